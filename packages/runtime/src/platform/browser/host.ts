export function readFilterVariable(): string | undefined {
  try {
    return (globalThis as { MLOG?: string }).MLOG ?? localStorage.MLOG;
  } catch {
    // Workers have no localStorage, and sandboxed frames may not read it.
    return undefined;
  }
}

/** Browsers offer no way to tell. */
export const isProxy: (value: unknown) => boolean = () => false;

export const clock: { now(): number } = /* @__PURE__ */ (() => performance)();

export const readDate = (): number => Date.now();

export const random = (): number => Math.random();

/** It throws where there is no `crypto`. */
export const randomize = (bytes: Uint8Array): Uint8Array => crypto.getRandomValues(bytes);
