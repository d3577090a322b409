// Tracing must not change a program, so it copies values without running their getters, traps or `toJSON`.
import type { Data } from "../core/entry";
import type { Secrets } from "../core/facts";
import { merge } from "../core/merge";
import { isError, toError } from "./errors";
import { BEHIND_PROXY, findProperty } from "./find-property";
import { markCut, MAX_DEPTH } from "./limits";
import { toPlain, toText, type Reading } from "./plain";
import { isVastList } from "./vast-errors";

const MAX_TRACED_ITEMS = 100;
const ERROR_KEYS = ["name", "message", "stack", "cause", "errors"];

const VALUE_READING: Reading = { maxDepth: 6, maxLength: 20_000, standIn };
const ERROR_READING: Reading = { maxDepth: MAX_DEPTH, maxLength: 20_000, standIn };

const isNative = (fn: unknown): boolean => Function.prototype.toString.call(fn).includes("[native code]");

function readField(owner: object, key: string): unknown {
  // Even the descriptor of a stack has Node make text of the name and the message.
  if (key === "stack" && (isVastList(readField(owner, "name")) || isVastList(readField(owner, "message"))))
    return undefined;
  const found = findProperty(owner, key);
  if (!found?.get) return found?.value;
  // Some engines make an error's own stack a native accessor.
  return key === "stack" && isNative(found.get) ? found.get.call(owner) : "[Getter]";
}

function readItems(list: unknown[]): unknown[] {
  const items = Array.from({ length: Math.min(list.length, MAX_TRACED_ITEMS) }, (_, index) =>
    readField(list, String(index)),
  );
  return list.length > MAX_TRACED_ITEMS ? items.concat(markCut(list.length - MAX_TRACED_ITEMS)) : items;
}

/** Goes through the built-in prototypes, so that none of a subclass's overrides runs. */
function readBuiltIn(value: object): unknown {
  if (value instanceof Date)
    return isNaN(Date.prototype.getTime.call(value)) ? null : Date.prototype.toISOString.call(value);
  if (value instanceof Map) return new Map(Map.prototype.entries.call(value));
  if (value instanceof Set) return new Set(Set.prototype.values.call(value));
  if (value instanceof RegExp) return `/${Reflect.get(RegExp.prototype, "source", value)}/`;
  if (value instanceof URL) return Reflect.get(URL.prototype, "href", value);
  if (value instanceof Promise) return "[Promise]";
  if (ArrayBuffer.isView(value)) return "[Bytes]";
  return undefined;
}

function readFields(owner: object): Data {
  // `isError` would run a getter for the tag.
  const isAnError = findProperty(owner, Symbol.toStringTag)?.get ? owner instanceof Error : isError(owner);
  const keys = Object.keys(owner).filter((key) => key !== "toJSON");
  const fields: Data = Object.create(null);
  (isAnError ? ERROR_KEYS.concat(keys) : keys).forEach((key) => (fields[key] = readField(owner, key)));
  return fields;
}

/** Searching for a key that no object has visits the whole prototype chain. */
const hasProxyInChain = (value: object): boolean => findProperty(value, Symbol()) === BEHIND_PROXY;

function standIn(value: object): unknown {
  if (hasProxyInChain(value)) return "[Proxy]";
  if (typeof value === "function") return `[Function ${toText(readField(value, "name"), undefined, VALUE_READING)}]`;
  if (Array.isArray(value)) return readItems(value);
  const builtIn = readBuiltIn(value);
  return builtIn === undefined ? readFields(value) : builtIn;
}

/** A redacted copy of traced arguments or a result, as they are now. Each is bounded alone, so none hides another. */
export const snapshot = (values: Data, secrets: Secrets | undefined): Data =>
  Object.keys(values).reduce<Data>(
    (copy, name) => merge(copy, toPlain({ [name]: values[name] }, secrets, VALUE_READING) as Data),
    {},
  );

/** A copy of whatever a traced call threw, as an error. */
export function snapshotError(thrown: unknown, secrets: Secrets | undefined): Error {
  const plain = toPlain(thrown, secrets, ERROR_READING) as Data | undefined;
  const isErrorLike = typeof plain?.name === "string" && typeof plain.message === "string";
  return toError(isErrorLike ? plain : { name: "Thrown", message: toText(plain) });
}
