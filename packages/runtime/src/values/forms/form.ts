// Some objects are mostly internals, which would fill an entry and may hold secrets. They are written in a short form.
import type { Data } from "../../core/entry";
import { REDACTED } from "../secrets/mark";

/** Reads a property of any value. Tracing has one that runs none of the program's getters. */
export type Peek = (owner: unknown, key: PropertyKey) => unknown;

/** Gives what to write in an object's place, or `undefined` if the object is not of its kind. */
export type Form = (value: object, peek: Peek) => unknown;

export const peekFreely: Peek = (owner, key) => (owner as Record<PropertyKey, unknown> | undefined)?.[key];

const SECRET_HEADERS = /^(authorization|proxy-authorization|cookie|set-cookie)$/i;

/** Headers as fields, with those masked that always hold credentials. */
export function toHeaders(pairs: Iterable<[string, unknown]>): Data {
  const headers: Data = Object.create(null);
  for (const [name, value] of pairs) headers[name.toLowerCase()] = SECRET_HEADERS.test(name) ? REDACTED : value;
  return headers;
}

/** The same for headers that are the fields of an object. */
export const fieldsToHeaders = (fields: unknown, peek: Peek): Data =>
  toHeaders(Object.keys(fields ?? {}).map((name) => [name, peek(fields, name)]));

/** The named properties of an object. */
export const pick = (owner: unknown, keys: string[], peek: Peek): Data =>
  Object.fromEntries(keys.map((key) => [key, peek(owner, key)]));

export function getClassName(value: unknown, peek: Peek): string {
  const name = peek(peek(value, "constructor"), "name");
  return typeof name === "string" && name ? name : "Object";
}
