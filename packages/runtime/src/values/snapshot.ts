// Tracing must not change a program, so it copies values without running their getters, traps or `toJSON`.
import type { Data } from "../core/entry";
import type { Key, Secrets } from "../core/facts";
import { merge } from "../core/merge";
import { findUnsaidClassName, isError, toError } from "./errors";
import { BEHIND_PROXY, findProperty } from "./find-property";
import { getClassName } from "./forms/form";
import { INSPECT } from "./forms/inspected";
import { shortenErrorFields } from "./forms/node-errors";
import { toShortForm } from "./forms/short-form";
import { markCut, MAX_DEPTH } from "./limits";
import { peekSafely } from "./peek-safely";
import { toPlain, toText, type Reading } from "./plain";
import { REDACTED } from "./secrets/mark";
import { isVastList } from "./vast-errors";

/** For each logged name that is not the caller's own key, the keys under which the caller gave the value. */
export type CallerKeys = Record<string, Key[]>;

/** The plugin writes this for a key that is computed, and so may be any secret's. */
const UNKNOWN_KEY = "*";

const MAX_TRACED_ITEMS = 100;
const ERROR_KEYS = ["name", "message", "stack", "cause", "errors"];

const VALUE_READING: Reading = { maxDepth: 5, maxLength: 20_000, standIn, path: [] };
const THROWN_READING: Reading = { maxDepth: MAX_DEPTH, maxLength: 20_000, standIn, path: ["error"] };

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
  if (value instanceof URLSearchParams) return new URLSearchParams(URLSearchParams.prototype.toString.call(value));
  if (value instanceof Promise) return "[Promise]";
  if (ArrayBuffer.isView(value)) return "[Bytes]";
  return undefined;
}

function readFields(owner: object, keys: string[]): Data {
  const fields: Data = Object.create(null);
  keys.forEach((key) => (fields[key] = readField(owner, key)));
  return fields;
}

const hasMethod = (owner: object, key: PropertyKey): boolean => typeof findProperty(owner, key)?.value === "function";

const listOwnKeys = (owner: object): string[] => Object.keys(owner).filter((key) => key !== "toJSON");

function readError(error: object): Data {
  // Its author chooses which fields may be shown, and cannot be asked without running the program's code.
  const isGuarded = hasMethod(error, "toJSON") || hasMethod(error, INSPECT);
  const keys = isGuarded ? ERROR_KEYS : ERROR_KEYS.concat(listOwnKeys(error));
  const fields = readFields(error, keys);
  fields.name = findUnsaidClassName(error) ?? fields.name;
  return (IS_NODE ? shortenErrorFields(fields, keys, peekSafely) : undefined) ?? fields;
}

function readObject(owner: object): unknown {
  // `isError` would run a getter for the tag.
  const isAnError = findProperty(owner, Symbol.toStringTag)?.get ? owner instanceof Error : isError(owner);
  if (isAnError) return readError(owner);
  const isGuarded = hasMethod(owner, INSPECT) || (hasMethod(owner, "toJSON") && hasMethod(owner, "emit"));
  return isGuarded ? `[${getClassName(owner, peekSafely)}]` : readFields(owner, listOwnKeys(owner));
}

/** Searching for a key that no object has visits the whole prototype chain. */
const hasProxyInChain = (value: object): boolean => findProperty(value, Symbol()) === BEHIND_PROXY;

function standIn(value: object): unknown {
  if (hasProxyInChain(value)) return "[Proxy]";
  if (typeof value === "function") return `[Function ${toText(readField(value, "name"), undefined, VALUE_READING)}]`;
  if (Array.isArray(value)) return readItems(value);
  const builtIn = readBuiltIn(value);
  if (builtIn !== undefined) return builtIn;
  return toShortForm(value, peekSafely) ?? readObject(value);
}

function copyNamed(name: string, value: unknown, secrets: Secrets | undefined, callerKeys: Key[]): unknown {
  const isHidden = (key: Key, index: number): boolean =>
    key === UNKNOWN_KEY || secrets!.hides(key, callerKeys.slice(0, index));
  if (secrets && (secrets.hides(name, []) || callerKeys.some(isHidden))) return REDACTED;
  const copy = toPlain(value, secrets, { ...VALUE_READING, path: [name] });
  return secrets && callerKeys.length ? toPlain(copy, secrets, { ...VALUE_READING, path: callerKeys }) : copy;
}

/** A redacted copy of traced arguments or a result, as they are now. Each is bounded alone, so none hides another. */
export const snapshot = (values: Data, secrets: Secrets | undefined, callerKeys: CallerKeys | undefined): Data =>
  Object.keys(values).reduce<Data>((all, name) => {
    const keys = callerKeys && Object.hasOwn(callerKeys, name) ? callerKeys[name]! : [];
    const copy = copyNamed(name, values[name], secrets, keys);
    return copy === undefined ? all : merge(all, { [name]: copy });
  }, {});

/** A copy of whatever a traced call threw, as an error. */
export function snapshotError(thrown: unknown, secrets: Secrets | undefined): Error {
  const plain = toPlain(thrown, secrets, THROWN_READING) as Data | undefined;
  const isErrorLike = typeof plain?.name === "string" && typeof plain.message === "string";
  return toError(isErrorLike ? plain : { name: "Thrown", message: toText(plain) });
}
