import { timers } from "./builtins";

/**
 * Node's own timers, as they were when mLog loaded. The globals have no `unref` under jsdom and in an Electron renderer,
 * and a test's fake timers, which may patch this module too, would hold entries back.
 */
export const realTimers: Pick<typeof timers, "setTimeout" | "clearTimeout" | "setImmediate"> = /* @__PURE__ */ (() => {
  const { setTimeout, clearTimeout, setImmediate } = timers;
  return { setTimeout, clearTimeout, setImmediate };
})();
