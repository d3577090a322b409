// Hot reload evaluates a file again and again, and drops the earlier copies.
const { compile } = require("../support/compile");
const { createProject } = require("../support/project");
const { traceAll } = require("../support/traced");

const withSites = (source) =>
  compile(`const { mLog } = require("@mlog/runtime"); ${source}`, { level: "all" }, { sourceType: "script" });
const MODULES = {
  traced: (length) =>
    traceAll(`const held = Array(${length}).fill(0.5); exports.run = function run() { return held.length; };`),
  logging: (length) =>
    withSites(`const held = Array(${length}).fill(0.5); exports.run = () => mLog.debug("n", held.length);`),
};

/** Runs `body` where `load()` gives a new copy of the module, and gives what it returns. */
function run(code, body) {
  const source = `
    const { setImmediate: nextTurn } = require("node:timers/promises");
    const { configure, setLevel } = require("@mlog/runtime");
    let entries = 0;
    configure({ appenders: [() => void entries++] });
    const evaluate = new Function("exports", "require", ${JSON.stringify(code)});
    function load() {
      const exports = {};
      evaluate(exports, require);
      exports.run();
      return exports;
    }
    // A WeakRef keeps its target until the job ends, and finalizers run in a later turn than the collection.
    async function collect() {
      for (let round = 0; round < 4; round++) {
        await nextTurn();
        gc();
      }
      return process.memoryUsage().heapUsed;
    }
    (async () => { ${body} })().then((result) => console.log(JSON.stringify(result)));`;
  const { stdout, stderr } = createProject({ "app.cjs": source }).node(["--expose-gc", "app.cjs"]);
  expect(stderr).toBe("");
  return JSON.parse(stdout);
}

describe.each([
  ["traced", 2],
  ["logging", 1],
])("a %s module", (kind, entriesPerRun) => {
  test.each([
    [200, 100_000, "in one turn"],
    [200, 100_000, "in a turn each"],
    [100_000, 1, "in one turn"],
    [100_000, 1, "in a turn each"],
  ])("leaves the heap flat when %d copies that hold %d numbers are dropped %s", (count, length, pace) => {
    const { growth, entries } = run(
      MODULES[kind](length),
      `load();
      const before = await collect();
      for (let index = 0; index < ${count}; index++) {
        load();
        ${pace === "in one turn" ? "" : "await nextTurn();"}
      }
      return { growth: (await collect()) - before, entries };`,
    );
    expect(entries).toBe((count + 1) * entriesPerRun);
    // That is 25 bytes for each small copy, or three of the large ones.
    expect(growth).toBeLessThan(2_500_000);
  });

  test.each(["off", "all"])("that was loaded at level %s follows each change after a collection", (first) => {
    const counts = run(
      MODULES[kind](1),
      `setLevel("${first}");
      const alive = [load(), load()];
      const counts = [];
      for (const level of ["all", "off", "src/app=debug", "src=info", "all"]) {
        for (let index = 0; index < 100; index++) load();
        await collect();
        setLevel(level);
        entries = 0;
        for (const copy of alive) copy.run();
        counts.push(entries);
      }
      return counts;`,
    );
    expect(counts).toEqual([2, 0, 2, 0, 2].map((runs) => runs * entriesPerRun));
  });
});
