// An `import` of one of Node's modules reads all its exports. Some are getters that load more modules, such as the
// streams behind `node:fs`, and asking for the module itself runs none of them.

// Node has loaded these before any program starts, so they cost nothing.
export const asyncHooks: typeof import("node:async_hooks") =
  /* @__PURE__ */ process.getBuiltinModule("node:async_hooks");
export const fs: typeof import("node:fs") = /* @__PURE__ */ process.getBuiltinModule("node:fs");
export const path: typeof import("node:path") = /* @__PURE__ */ process.getBuiltinModule("node:path");
export const timers: typeof import("node:timers") = /* @__PURE__ */ process.getBuiltinModule("node:timers");
export const url: typeof import("node:url") = /* @__PURE__ */ process.getBuiltinModule("node:url");
export const util: typeof import("node:util") = /* @__PURE__ */ process.getBuiltinModule("node:util");

export const loadOs = (): typeof import("node:os") => process.getBuiltinModule("node:os");
