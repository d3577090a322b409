import { findProperty } from "./find-property";
import { hasVastHead } from "./vast-errors";

/** The built-in kind of a value, such as `Map`. Unlike `instanceof`, it works across realms. */
export const getTag = (value: unknown): string => Object.prototype.toString.call(value).slice("[object ".length, -1);

/** The tag finds errors from other realms, such as Node's own under Jest. */
export const isError = (value: unknown): value is Error => value instanceof Error || getTag(value) === "Error";

const FIRST_KEYS = ["name", "message", "stack"];
const LAST_KEYS = ["cause", "errors", "error", "suppressed"];

/** The fields of an error that are written. Its standard ones are not enumerable. */
export function getErrorKeys(error: object): string[] {
  const keys = IS_NODE && hasVastHead(error) ? ["name", "message"] : ["name", "message", "stack"];
  const own = Object.keys(error);
  own.forEach((key) => {
    if (!FIRST_KEYS.includes(key)) keys.push(key);
  });
  LAST_KEYS.forEach((key) => {
    if (key in error && !own.includes(key)) keys.push(key);
  });
  return keys;
}

/** A minifier's name for a class says less than the name that the class inherits. */
const MIN_CLASS_NAME = 3;

/** The name of an error's class, if the class sets no `name` and would pass for the one that it extends. */
export function findUnsaidClassName(error: object): string | undefined {
  const prototype: object | null = Object.getPrototypeOf(error);
  if (!prototype || Object.hasOwn(prototype, "name") || Object.hasOwn(error, "name")) return undefined;
  const name: unknown = findProperty(findProperty(prototype, "constructor")?.value, "name")?.value;
  // A name that comes from a getter, as a DOMException's does, is the error's own.
  const inheritsName = typeof findProperty(prototype, "name")?.value === "string";
  return inheritsName && typeof name === "string" && name.length >= MIN_CLASS_NAME ? name : undefined;
}

/** An error with the fields of a plain copy, for those who test with `instanceof Error`. */
export const toError = (fields: unknown): Error =>
  Object.setPrototypeOf(Object.assign(Object.create(null), fields), Error.prototype);
