// What a program that patches built-ins can call. While patches are in place, nothing here may reach one, so it
// records in strings and counters, and calls only the built-ins that it took at load.
const { apply, defineProperty, deleteProperty, getOwnPropertyDescriptor, setPrototypeOf } = Reflect;
const { isNativeError } = require("node:util").types;
const { createContext, runInContext } = require("node:vm");

const TICKS = 60;
// A runtime that catches an overflow and goes on can take for ever to get out of it.
const HANG_MS = 3000;
const sandbox = createContext();

function show(value) {
  // Messages quote source text, which tracing is allowed to change.
  if (isNativeError(value)) return value.name;
  return typeof value === "object" || typeof value === "function" ? typeof value : `${value}`;
}

/**
 * Runs a program's files, and takes its patches off again before Node's own code runs.
 * Gives its effects, each with its tick, and how often its patches and its other functions began.
 */
async function observePatched(files, require) {
  let effects = "";
  let tick = 0;
  let began = 0;
  let reached = 0;
  let restore = () => {};
  let last = () => {};

  const note = (value, how = "noted") => void (effects += `${tick}: ${how} ${show(value)}\n`);
  const world = {
    require,
    apply,
    note,
    begin: () => void began++,
    reach: () => void reached++,
    afterwards: (action) => void (last = action),
    define: (owner, key, value) =>
      defineProperty(owner, key, { __proto__: null, value, writable: true, enumerable: true, configurable: true }),
    /** Without a descriptor, it deletes the property. */
    install(owner, key, descriptor) {
      const original = getOwnPropertyDescriptor(owner, key);
      if (original) setPrototypeOf(original, null);
      const restoreEarlier = restore;
      restore = () => {
        if (original) defineProperty(owner, key, original);
        else deleteProperty(owner, key);
        // An index on Array.prototype has made it longer.
        if (owner === Array.prototype) owner.length = 0;
        restoreEarlier();
      };
      if (descriptor) defineProperty(owner, key, { __proto__: null, configurable: true, ...descriptor });
      else deleteProperty(owner, key);
    },
    async follow(action) {
      try {
        note(await action(), "gave");
      } catch (error) {
        note(error, "failed with");
      }
    },
  };

  const values = Object.values(world);
  const scripts = files.map((code) => new Function(...Object.keys(world), code));
  const onUnhandled = (error) => note(error, "left unhandled");
  process.on("unhandledRejection", onUnhandled);
  await new Promise(setImmediate);
  function start() {
    for (let index = 0; index < scripts.length; index++) apply(scripts[index], undefined, values);
  }
  try {
    sandbox.start = start;
    runInContext("start()", sandbox, { timeout: HANG_MS });
  } catch (error) {
    note(error, "threw");
  }
  for (; tick < TICKS; tick++) await null;
  restore();
  last();
  await new Promise(setImmediate);
  process.off("unhandledRejection", onUnhandled);
  return { effects: effects.split("\n"), began, reached };
}

module.exports = { observePatched };
