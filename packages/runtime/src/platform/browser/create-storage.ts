import type { AsyncStorage } from "../storage";

/** Browsers cannot follow asynchronous work. workerd can if it has Node's modules, and an import would fail if not. */
export function createStorage<Value>(): AsyncStorage<Value> | undefined {
  if (!IS_WORKERD) return undefined;
  const hooks = globalThis.process?.getBuiltinModule?.("node:async_hooks");
  return hooks && new hooks.AsyncLocalStorage<Value>();
}
