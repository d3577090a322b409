// Switches on each of `count` names with a call of its own. With `code`, each name is that of a compiled file.
import assert from "node:assert";
import { createRequire } from "node:module";

const require = createRequire(import.meta.url);
const { configure, configureLogger, getLogger, setLevel } = require("@mlog/runtime");
const { change, code, count } = JSON.parse(process.argv[2]);

const switchOn = {
  setLevel: (name) => setLevel(`${name}=debug`),
  configureLogger: (name) => configureLogger(name, (settings) => ({ ...settings, level: "debug" })),
}[change];

function createRun(name) {
  if (!code) return () => getLogger(name).debug("on");
  const exports = {};
  new Function("exports", "require", code.replaceAll(/[\w/]*src\/NAME/g, name))(exports, require);
  return exports.run;
}

let entries = 0;
configure({ loggers: [{ root: true, level: "info", appenders: [() => void entries++] }] });
const names = Array.from({ length: count }, (_, index) => `src/file${index}`);
const runs = names.map(createRun);
for (const run of runs) run();

// One entry for each name is timed too, so that work which is only put off still counts.
const start = performance.now();
for (const name of names) switchOn(name);
for (const run of runs) run();
const ms = performance.now() - start;
assert.equal(entries, count);
process.send({ ms });
