import { isProxy } from "#platform/host";

/** What is found where a proxy ends the search. It has neither a value nor a getter. */
export const BEHIND_PROXY: PropertyDescriptor = /* @__PURE__ */ Object.create(null);

/** Finds a property as a read would, but runs nothing. */
export function findProperty(value: unknown, key: PropertyKey): PropertyDescriptor | undefined {
  for (let owner = value; Object(owner) === owner; owner = Object.getPrototypeOf(owner)) {
    if (isProxy(owner)) return BEHIND_PROXY;
    const descriptor = Object.getOwnPropertyDescriptor(owner, key);
    // A descriptor would inherit a `get` or a `value` that the program has put on Object.prototype.
    if (descriptor) return "get" in Object.prototype || "value" in Object.prototype ? detach(descriptor) : descriptor;
  }
  return undefined;
}

const detach = (descriptor: PropertyDescriptor): PropertyDescriptor => Object.setPrototypeOf(descriptor, null);
