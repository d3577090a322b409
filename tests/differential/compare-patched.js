// Compares traced with untraced runs of programs that patch built-ins: node compare-patched.js SEED KIND [LABEL]
// It prints a line for each difference. With a part of a label, it runs just those programs, and prints them too.
const assert = require("node:assert/strict");
const { traceAll } = require("../support/traced");
const { generatePrograms } = require("./patched-programs");
const { observePatched } = require("./patched-world");

const [seed, kind, wanted] = process.argv.slice(2);

/** A new runtime for each run meets the patches in its first call, and keeps no harm from an earlier program. */
function loadRuntime() {
  for (const key of Object.getOwnPropertySymbols(globalThis))
    if (/^mlog\.\d/.test(Symbol.keyFor(key) ?? "")) delete globalThis[key];
  for (const path of Object.keys(require.cache)) if (/runtime[\\/]dist/.test(path)) delete require.cache[path];
  return { runtime: require("@mlog/runtime"), v1: require("@mlog/runtime/v1") };
}

async function observeTraced(files, level) {
  const { runtime, v1 } = loadRuntime();
  let phases = "";
  let faults = "";
  const onError = (fault) => void (faults += `${fault.message}\n`);
  console.error = onError;
  const append = ({ call }) => void (phases += call?.phase ? `${call.id} ${call.name} ${call.phase}\n` : "");
  // A layout and a rule make the runtime do more of its work while the patches are in place.
  const appenders = [append, { layout: { type: "JSONLayout" }, append() {} }];
  runtime.configure({ onError, redact: ["password"], loggers: [{ root: true, level, appenders }] });
  const observed = await observePatched(files, () => v1);

  const calls = new Map();
  for (const [, id, name, phase] of phases.matchAll(/^(\S*) (.*) (\S*)$/gm))
    calls.set(id, { name, phases: [...(calls.get(id)?.phases ?? []), phase] });
  return { ...observed, calls: [...calls.values()], faults };
}

const compiled = new Map();
function traceOnce(...args) {
  const key = JSON.stringify(args);
  if (!compiled.has(key)) compiled.set(key, traceAll(...args));
  return compiled.get(key);
}

async function check({ files, passesThrough }, settings) {
  const expected = await observePatched(files);
  const traced = files.map((source, index) => traceOnce(source, settings, `src/file${index}.js`));
  for (const level of ["all", "off"]) {
    const { effects, began, calls, faults } = await observeTraced(traced, level);
    assert.deepEqual(effects, expected.effects, `at level ${level}, it did ${effects}, not ${expected.effects}`);
    assert.equal(began, expected.began, `at level ${level}, ${began} functions began, not ${expected.began}`);
    assert.doesNotMatch(faults, /call stack/, `at level ${level}, the stack overflowed`);

    const logged = calls.filter(({ name }) => name === "patch").length;
    const counts = `${logged} calls of patches were logged, and the program made ${expected.reached}`;
    assert.ok(logged <= expected.reached, counts);
    if (!passesThrough) continue;
    assert.equal(faults, "", `at level ${level}, it reported ${faults}`);
    if (level === "off") continue;
    assert.equal(logged, expected.reached, counts);
    assert.equal(calls.length - logged, began, `${calls.length - logged} of ${began} other calls were logged`);
    for (const { name, phases } of calls) assert.deepEqual(phases, ["enter", "exit"], `${name} has ${phases}`);
  }
  return expected;
}

async function main() {
  process.setMaxListeners(0);
  const totals = { programs: 0, calls: 0 };
  for (const [index, program] of generatePrograms(kind, Number(seed)).entries()) {
    if (wanted && !program.label.includes(wanted)) continue;
    if (wanted) console.log(program.files.join("\n// The next file:\n"));
    try {
      const { began } = await check(program, index % 4 ? { args: true, result: true } : {});
      totals.programs++;
      totals.calls += began;
    } catch (error) {
      console.log(`${program.label}: ${wanted ? error.stack : error.message.split("\n")[0].slice(0, 200)}`);
      process.exitCode = 1;
    }
  }
  console.log(JSON.stringify(totals));
}

main();
