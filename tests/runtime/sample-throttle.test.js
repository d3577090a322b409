const { createProject } = require("../support/project");
const { loadRuntime } = require("../support/runtime");
const { until } = require("../support/socket-server");
const { evaluateTraced } = require("../support/traced");

const THROTTLE = { type: "Throttle", max: 2, perMs: 1e6 };
const HALF = { type: "Sample", rate: 0.5 };

let runtime, log, entries;
beforeEach(() => {
  runtime = loadRuntime();
  log = runtime.getLogger("app");
  entries = [];
});
afterEach(() => runtime.shutdown());

const append = (entry) => entries.push(entry);
const messages = () => entries.map(({ message }) => message);
const kept = () => entries.filter(({ data }) => !data?.leftOut);
const sumLeftOut = () => entries.reduce((sum, { data }) => sum + (data?.leftOut ?? 0), 0);
const repeat = (times, run) => Array.from({ length: times }, (_, index) => run(index));

const PLACES = {
  "the configuration": (filters) => ({ filters, appenders: [append] }),
  "a logger": (filters) => ({ loggers: [{ root: true, filters, appenders: [append] }] }),
  "an appender": (filters) => ({ appenders: [{ append, filters }] }),
  "a Recorder's target": (filters) => ({
    appenders: [{ type: "Recorder", size: 1e4, appender: { append, filters } }],
  }),
};

describe.each(Object.entries(PLACES))("on %s", (_, place) => {
  test("Throttle's count arrives though nothing else is logged", async () => {
    runtime.configure(place([{ ...THROTTLE, perMs: 300 }]));
    runtime.withContext({ id: 1 }, () => repeat(5, (index) => log.warn("slow " + index)));
    log.warn("other");
    runtime.dump();
    await until(sumLeftOut);
    expect(messages()).toEqual(["slow 0", "slow 1", "other", "Throttle left out 3 entries like: slow 2"]);
    expect(entries[3]).toMatchObject({ level: "warn", logger: "app" });
    expect(entries[3].data).toEqual({ leftOut: 3 });
  });

  test("Sample keeps its share and all warnings, and counts the rest", async () => {
    runtime.configure(place([{ type: "Sample", rate: 0.25 }]));
    repeat(4000, () => log.info("a"));
    repeat(50, () => log.warn("b"));
    runtime.dump();
    await runtime.flush();
    expect(messages().filter((message) => message === "b")).toHaveLength(50);
    // That is seven standard deviations.
    expect(Math.abs(sumLeftOut() - 3000)).toBeLessThan(200);
    expect(kept().length + sumLeftOut()).toBe(4050);
  });

  test.each([THROTTLE, HALF])("$type keeps an Enter and its Exit together", async (filter) => {
    runtime.configure(place([filter]));
    const work = evaluateTraced("async function work() { await null; }", {}, require);
    await Promise.all(repeat(100, work));
    runtime.dump();
    await runtime.flush();
    const ids = (phase) => entries.filter(({ call }) => call?.phase === phase).map(({ call }) => call.id);
    expect(ids("exit")).toEqual(ids("enter"));
    expect(ids("enter").length).toBeGreaterThan(0);
    expect(sumLeftOut()).toBeGreaterThan(0);
    expect(kept().length + sumLeftOut()).toBe(200);
  });
});

/** Each row runs a function as the task with that number. */
test("Sample keeps or leaves out a task whole", () => {
  runtime.configure(PLACES["a logger"]([HALF]));
  const sizes = repeat(100, () => {
    runtime.withTask("job", {}, () => repeat(5, () => log.info("a")));
    return entries.splice(0).filter(({ message }) => message === "a").length;
  });
  expect(new Set(sizes)).toEqual(new Set([0, 5]));
});

test.each([
  ["flush", () => runtime.flush()],
  ["shutdown", () => runtime.shutdown()],
  ["a new configuration", () => runtime.configure({ appenders: [() => {}] })],
])("the count comes at %s, once, and before the appender closes", async (_, end) => {
  runtime.configure({ filters: [THROTTLE], appenders: [{ append, close: () => append({ message: "closed" }) }] });
  repeat(3, () => log.info("a"));
  await end();
  expect(sumLeftOut()).toBe(1);
  await runtime.shutdown();
  expect(messages()).toEqual(["a", "a", "Throttle left out 1 entry like: a", "closed"]);
});

test.each(["", "process.exit()", "throw Error()"])("the count reaches a file when a program ends: %s", (ending) => {
  const project = createProject({
    "main.cjs": `
      const { configure, getLogger } = require("@mlog/runtime");
      configure({ filters: [${JSON.stringify(THROTTLE)}], appenders: [{ type: "File", fileName: "log" }] });
      for (let index = 0; index < 5; index++) getLogger("app").info("a");
      ${ending}`,
  });
  expect(project.node("main.cjs").signal).toBeNull();
  const lines = project.read("log").trim().split("\n");
  expect(lines.map((line) => JSON.parse(line).message)).toEqual(["a", "a", "Throttle left out 3 entries like: a"]);
});

test("a count goes where its entries would have gone, and is redacted", async () => {
  const others = [];
  runtime.configure({
    redact: [/hunter/],
    filters: [{ ...THROTTLE, max: 0 }],
    appenders: [
      { append, filters: [{ type: "RegexFilter", regex: "^pay" }, THROTTLE] },
      { append: (entry) => others.push(entry), filters: [{ type: "RegexFilter", regex: "^ship" }] },
    ],
  });
  log.info("pay hunter");
  await runtime.flush();
  expect(messages()).toEqual([expect.stringMatching(/^Throttle left out 1 entry like: pay (?!hunter)/)]);
  expect(others).toEqual([]);
});

test("fault reports are never left out", () => {
  const broken = () => {
    throw Error("broken");
  };
  runtime.configure({ onError() {}, appenders: [broken, { append, filters: [{ ...THROTTLE, max: 0 }] }] });
  repeat(3, () => log.info("a"));
  expect(entries.map(({ logger }) => logger)).toEqual(repeat(3, () => "mlog/errors"));
});

test.each([
  { ...THROTTLE, max: 0 },
  { ...HALF, rate: 0 },
])("$type holds a bounded number of counts, and loses none", async (filter) => {
  runtime.configure(PLACES["a logger"]([filter]));
  repeat(2500, (index) => log.fork("user" + index).info("a"));
  expect(sumLeftOut()).toBe(500);
  await runtime.flush();
  expect(sumLeftOut()).toBe(2500);
});

test.each([
  [{ ...HALF, rate: 10 }, "filters[0].rate must be a number from 0 to 1"],
  [{ ...THROTTLE, perMs: 0 }, "filters[0].perMs must be a number above 0"],
  [{ type: "Throttle", perMs: 1 }, "filters[0].max is required"],
])("%j is refused", (filter, message) => {
  expect(() => runtime.configure({ filters: [filter] })).toThrow(message);
});
