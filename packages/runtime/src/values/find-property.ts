import { isProxy } from "#platform/host";

/** Finds a property as a read would, but runs nothing. A proxy on the way ends the search with `null`. */
export function findProperty(value: unknown, key: PropertyKey): PropertyDescriptor | undefined | null {
  for (let owner = value; Object(owner) === owner; owner = Object.getPrototypeOf(owner)) {
    if (isProxy(owner)) return null;
    const descriptor = Object.getOwnPropertyDescriptor(owner, key);
    // A descriptor would inherit a `get` or a `value` that the program has put on Object.prototype.
    if (descriptor) return "get" in Object.prototype || "value" in Object.prototype ? detach(descriptor) : descriptor;
  }
  return undefined;
}

const detach = (descriptor: PropertyDescriptor): PropertyDescriptor => Object.setPrototypeOf(descriptor, null);
