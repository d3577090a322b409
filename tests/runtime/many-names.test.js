// Work is counted here, not timed: V8's coverage says how often each block of the runtime ran. It cannot see work
// inside a built-in, such as copying a Map, so bench/suites/names.mjs times the same calls.
const { createProject } = require("../support/project");
const { loadRuntime } = require("../support/runtime");
const { traceAll } = require("../support/traced");

const FEW = 30;
const MOST_FOR_TEN_TIMES = 15;

const CHANGES = {
  setLevel: `setLevel(name + "=debug")`,
  configureLogger: `configureLogger(name, (settings) => ({ ...settings, level: "debug" }))`,
};

function countBlocks(change, count, hasSites) {
  const code = traceAll("exports.run = function run() {};", {}, "src/NAME.js");
  const source = `
    const session = new (require("node:inspector").Session)();
    session.connect();
    session.post("Profiler.enable");
    session.post("Profiler.startPreciseCoverage", { callCount: true, detailed: true });
    function takeBlocks() {
      let blocks = 0;
      session.post("Profiler.takePreciseCoverage", (error, { result }) => {
        for (const { functions } of result.filter(({ url }) => url.includes("/runtime/dist/")))
          for (const { ranges } of functions) for (const { count } of ranges) blocks += count;
      });
      return blocks;
    }

    const { configure, configureLogger, getLogger, setLevel } = require("@mlog/runtime");
    let entries = 0;
    configure({ loggers: [{ root: true, level: "info", appenders: [() => void entries++] }] });
    const names = Array.from({ length: ${count} }, (_, index) => "src/file" + index);
    const runs = names.map((name) => {
      if (!${hasSites}) return () => getLogger(name).debug("on");
      const exports = {};
      new Function("exports", "require", ${JSON.stringify(code)}.replaceAll("src/NAME", name))(exports, require);
      return exports.run;
    });
    for (const run of runs) run();
    takeBlocks();
    for (const name of names) ${change};
    for (const run of runs) run();
    console.log(JSON.stringify({ blocks: takeBlocks(), entries }));`;
  const { stdout, stderr } = createProject({ "app.cjs": source }).node("app.cjs");
  expect(stderr).toBe("");
  const { blocks, entries } = JSON.parse(stdout);
  expect(entries).toBe(hasSites ? count * 2 : count);
  expect(blocks).toBeGreaterThan(count);
  return blocks;
}

describe.each(Object.entries(CHANGES))("%s for ten times as many names", (_, change) => {
  test.each([
    ["without", false],
    ["with", true],
  ])("is about ten times the work, %s a compiled file for each", (_, hasSites) => {
    const ratio = countBlocks(change, FEW * 10, hasSites) / countBlocks(change, FEW, hasSites);
    expect(ratio).toBeLessThan(MOST_FOR_TEN_TIMES);
  });
});

test("ten times as many configurators are called about ten times as often", () => {
  function countCalls(count) {
    const { configure, configureLogger, getLogger } = loadRuntime();
    configure({ loggers: [{ root: true, level: "info", appenders: [() => {}] }] });
    const configurator = jest.fn((settings) => ({ ...settings, level: "debug" }));
    const names = Array.from({ length: count }, (_, index) => `src/file${index}`);
    for (const name of names) configureLogger(name, configurator);
    expect(names.filter((name) => getLogger(name).enabled("debug"))).toEqual(names);
    return configurator.mock.calls.length;
  }
  expect(countCalls(FEW * 10) / countCalls(FEW)).toBeLessThan(MOST_FOR_TEN_TIMES);
});
