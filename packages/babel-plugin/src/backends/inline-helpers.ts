// The code that files without the runtime carry to trace their functions and to make child loggers. It reaches built-ins through
// `globalThis`, because the file may have names of its own such as `Object` or `Symbol`.

/**
 * A flag shared by all files keeps a log function that is itself traced from logging its own calls.
 * A log function that throws is reported, and the traced function goes on.
 */
export const getEnterHelper = (name: string): string => `
  function ${name}(enter, exit) {
    var busy = globalThis.Symbol.for("mlog.busy");
    var say = function (log) {
      var wasBusy = globalThis[busy];
      globalThis[busy] = true;
      try { log(); }
      catch (error) { globalThis.console.error("mLog: a log function failed", error); }
      finally { globalThis[busy] = wasBusy; }
    };
    if (globalThis[busy]) return;
    say(enter);
    return { exit: function () { say(exit); } };
  }`;

/** Classic scripts share one scope, where the last helper of a name wins. So a name always has the same code. */
export const getAsyncEnterHelper = (name: string, enter: string, follow: string): string => `
  function ${name}(enter, exit) {
    var call = ${enter}(enter, exit), failed;
    return call && {
      exit: call.exit,
      fail: function () { failed = true; },
      settle: function (result) { return ${follow}(failed ? void 0 : result, call.exit); }
    };
  }`;

/** The same rules as the runtime's `followResult`, which explains them. */
export const getFollowHelper = (name: string): string => `
  function ${name}(value, exit) {
    var Object = globalThis.Object, util = globalThis.process?.getBuiltinModule?.("util"), found, owner, done;
    for (owner = value; !found && Object(owner) === owner && !util?.types.isProxy(owner); owner = found ? owner : Object.getPrototypeOf(owner)) {
      found = Object.getOwnPropertyDescriptor(owner, "then");
    }
    if (typeof found?.value !== "function") return exit();
    var watch = async function (promise) { if (promise) { try { await promise; } catch (error) {} exit(); } };
    if (owner === Object.getPrototypeOf(watch()) && owner === Object.getPrototypeOf(value) && !Object.getOwnPropertyDescriptor(value, "constructor")) {
      return void watch(value);
    }
    return { then: function (resolve, reject) {
      var finish = function (failed, outcome) {
        if (done) return;
        done = true;
        if (failed) { exit(); reject(outcome); }
        else resolve(${name}(outcome, exit) || outcome);
      };
      try { globalThis.Reflect.apply(found.value, value, [function (result) { finish(false, result); }, function (error) { finish(true, error); }]); }
      catch (error) { finish(true, error); }
    } };
  }`;

/** The method by which compiled calls get a child's data. */
export const CHILD_DATA = "_mlogData";

/** A child logger with these methods. Each that is `kept` has a placeholder of its name for the function to call. */
export function getChildHelper(name: string, methods: readonly string[], kept: readonly string[]): string {
  const bodies = methods.map((level) =>
    kept.includes(level)
      ? `${level}: function (...args) { %%${level}%%(...args, get()); },`
      : `${level}: function () {},`,
  );
  const enabled = `enabled: function (level) { return ${JSON.stringify(kept)}.includes(level.toLowerCase()); },`;
  return `
  function ${name}(data, getEarlier) {
    var get = function () { return { ...getEarlier?.(), ...(typeof data === "function" ? data({}) : data) }; };
    return {
      ${bodies.join("")} ${methods.length ? enabled : ""}
      with: function (more) { return ${name}(more, get); },
      ${CHILD_DATA}: get
    };
  }`;
}
