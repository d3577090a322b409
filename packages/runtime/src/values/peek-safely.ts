import { isProxy } from "#platform/host";
import { findProperty } from "./find-property";
import type { Peek } from "./forms/form";

/** The classes of Node's whose getters and methods a short form needs. */
const TRUSTED_CLASSES = /^(IncomingMessage|OutgoingMessage|Http2Server(Request|Response)|Socket|Server)$/;
const WEB_TAGS = /^(URL|Request|Response|Headers|Blob|File|\w*Event)$/;

const readOwnValue = (owner: unknown, key: PropertyKey): unknown =>
  Object(owner) === owner && !isProxy(owner) && Object.hasOwn(owner as object, key)
    ? findProperty(owner, key)?.value
    : undefined;

function isPlatformPrototype(prototype: object): boolean {
  const tag = readOwnValue(prototype, Symbol.toStringTag);
  if (typeof tag === "string") return WEB_TAGS.test(tag);
  const name = readOwnValue(readOwnValue(prototype, "constructor"), "name");
  return IS_NODE && typeof name === "string" && TRUSTED_CLASSES.test(name);
}

/** Reads a property for tracing. It runs only the platform's getters, and gives only the platform's methods. */
export const peekSafely: Peek = (value, key) => {
  for (let owner = value; Object(owner) === owner && !isProxy(owner); owner = Object.getPrototypeOf(owner)) {
    if (!Object.hasOwn(owner as object, key)) continue;
    const found = findProperty(owner, key)!;
    const isCode = found.get !== undefined || (typeof found.value === "function" && key !== "constructor");
    if (isCode && !isPlatformPrototype(owner as object)) return undefined;
    return found.get ? found.get.call(value) : found.value;
  }
  return undefined;
};
