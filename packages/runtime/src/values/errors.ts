import { hasVastHead } from "./vast-errors";

/** The built-in kind of a value, such as `Map`. Unlike `instanceof`, it works across realms. */
export const getTag = (value: unknown): string => Object.prototype.toString.call(value).slice("[object ".length, -1);

/** The tag finds errors from other realms, such as Node's own under Jest. */
export const isError = (value: unknown): value is Error => value instanceof Error || getTag(value) === "Error";

const FIRST_KEYS = ["name", "message", "stack"];
const LAST_KEYS = ["cause", "errors", "error", "suppressed"];

/** The fields of an error that are written. Its standard ones are not enumerable. */
export function getErrorKeys(error: object): string[] {
  const own = Object.keys(error).filter((key) => !FIRST_KEYS.includes(key));
  const first = IS_NODE && hasVastHead(error) ? ["name", "message"] : FIRST_KEYS;
  return first.concat(
    own,
    LAST_KEYS.filter((key) => !own.includes(key)),
  );
}

/** An error with the fields of a plain copy, for those who test with `instanceof Error`. */
export const toError = (fields: unknown): Error =>
  Object.setPrototypeOf(Object.assign(Object.create(null), fields), Error.prototype);
