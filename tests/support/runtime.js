/** Drops the loaded runtime and the state that its copies share, whatever the version of that state. */
function forgetRuntime() {
  for (const key of Object.getOwnPropertySymbols(globalThis))
    if (/^mlog\.\d/.test(Symbol.keyFor(key) ?? "")) delete globalThis[key];
  jest.resetModules();
}

/** A fresh runtime with nothing configured, as at the start of a program. */
function loadRuntime() {
  forgetRuntime();
  return require("@mlog/runtime");
}

module.exports = { forgetRuntime, loadRuntime };
