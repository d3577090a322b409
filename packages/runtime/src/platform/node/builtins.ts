// An `import` of one of Node's modules reads all its exports. Some are getters that load more modules, such as the
// streams behind `node:fs`, and asking for the module itself runs none of them. The CommonJS build has `require` in
// place of each `loadBuiltin`, so that a test runner's mocks apply.
import { createRequire } from "node:module";

/** Node 22 has `getBuiltinModule` only from 22.3 on. webpack would warn of a plain call of `createRequire`. */
const loadBuiltin = (name: string): unknown =>
  process.getBuiltinModule?.(name) ?? Reflect.apply(createRequire, undefined, [process.execPath])(name);

// Node has loaded these before any program starts, so they cost nothing.
export const asyncHooks = /* @__PURE__ */ loadBuiltin("node:async_hooks") as typeof import("node:async_hooks");
export const fs = /* @__PURE__ */ loadBuiltin("node:fs") as typeof import("node:fs");
export const path = /* @__PURE__ */ loadBuiltin("node:path") as typeof import("node:path");
export const timers = /* @__PURE__ */ loadBuiltin("node:timers") as typeof import("node:timers");
export const url = /* @__PURE__ */ loadBuiltin("node:url") as typeof import("node:url");
export const util = /* @__PURE__ */ loadBuiltin("node:util") as typeof import("node:util");

export const loadOs = (): typeof import("node:os") => loadBuiltin("node:os") as typeof import("node:os");
