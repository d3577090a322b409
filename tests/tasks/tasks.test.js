const { compile } = require("../support/compile");
const { createProject } = require("../support/project");
const { loadRuntime } = require("../support/runtime");

const APP = `const { mLog } = require("@mlog/runtime");
mLog.logFile("debug");
async function handle(id, wait) {
  mLog.debug("start %s", id);
  await query(id, wait);
  mLog.debug("end %s", id);
}
async function query(id, wait) {
  await wait;
}
function step(fn) { return fn?.(); }
async function work(ms, wait) { const end = performance.now() + ms; while (performance.now() < end); await wait; }
module.exports = { handle, step, work };`;

const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
const never = new Promise(() => {});
const fail = () => Promise.reject(Error("boom"));

let runtime, app, entries, log;
const messages = () => entries.map(({ message }) => message.replace(": src/app.cjs", ""));

function setUp(recorder) {
  runtime = loadRuntime();
  entries = [];
  const out = { append: (entry) => void entries.push(entry), level: recorder ? "info" : "all" };
  const appenders = recorder ? [{ type: "Recorder", per: "task", appender: out, ...recorder }, out] : [out];
  runtime.configure({ loggers: [{ root: true, level: "debug", appenders }] });
  const module = {};
  new Function("module", "require", compile(APP, {}, { file: "src/app.cjs" }))(module, require);
  app = module.exports;
  log = runtime.getLogger("app");
}

afterEach(() => runtime?.shutdown());

describe("withTask", () => {
  beforeEach(() => setUp());

  test("gives what fn gives, and ends with one line that has its context and annotations", async () => {
    expect(runtime.withTask("sum", { a: 1 }, () => (runtime.annotate({ b: 2 }), 3))).toBe(3);
    runtime.annotate({ outside: true });
    const { id } = entries[0].call;
    expect(entries).toMatchObject([
      { level: "debug", logger: "task", message: "Enter sum", data: { a: 1 }, call: { id, task: id, phase: "enter" } },
      { level: "info", logger: "task", message: "Exit sum", data: { a: 1, b: 2 }, call: { id, task: id, name: "sum" } },
    ]);
    expect(await runtime.withTask("later", {}, async () => 4)).toBe(4);
  });

  test("passes on a throw or a rejection, and ends at error", async () => {
    expect(() => runtime.withTask("a", {}, () => JSON.parse("{"))).toThrow("JSON");
    await expect(runtime.withTask("b", {}, () => Promise.reject("text"))).rejects.toBe("text");
    const exits = entries.filter(({ level }) => level === "error");
    expect(exits.map(({ error }) => error.name)).toEqual(["SyntaxError", "Thrown"]);
  });

  test("owns the calls and entries behind timers, then callbacks and untraced awaits", async () => {
    await runtime.withTask("job", {}, async () => {
      await sleep(1).then(app.step);
      await new Promise((resolve) => setTimeout(() => resolve(app.step(() => log.info("inner")))));
      log.info("outer");
    });
    const task = entries[0].call.id;
    expect(entries.filter(({ call }) => call.task !== task)).toEqual([]);
    expect(entries.filter(({ call }) => call.name === "step").map(({ call }) => call.parent)).toEqual(
      Array(4).fill(task),
    );
    expect(entries.find(({ message }) => message === "outer").call).toEqual({ id: task, task });
  });

  test("inside a call or a task is a root of its own, with the outer context", () => {
    runtime.withTask("outer", { a: 1 }, () => app.step(() => runtime.withTask("inner", { b: 2 }, app.step)));
    const [outer, , inner, innerStep] = entries;
    expect(inner).toMatchObject({ data: { a: 1, b: 2 }, call: { task: inner.call.id } });
    expect([inner.call.parent, innerStep.call.parent]).toEqual([undefined, inner.call.id]);
    expect(entries.at(-2).call.task).toBe(outer.call.id);
  });

  test("masks its name wherever that stands", () => {
    runtime.configure({ redact: [/hunter2/], appenders: [(entry) => void entries.push(entry)] });
    runtime.withTask("GET /reset/hunter2", {}, () => {});
    expect(entries.map(({ call }) => call.name)).toEqual(Array(2).fill("GET /reset/[Redacted]"));
  });

  test("gives busyMs to what paused, and to nothing else", async () => {
    await runtime.withTask("job", {}, () => app.step(() => app.work(15, sleep(80))));
    const [step, work, job] = entries.filter(({ call }) => call.phase === "exit").map(({ call }) => call);
    expect(step.busyMs).toBeUndefined();
    for (const { busyMs, ms } of [work, job]) expect([busyMs >= 15, busyMs < ms]).toEqual([true, true]);
  });
});

describe("a Recorder per task", () => {
  const TREE = ["Enter handle", "start 1", "Enter query", "Exit query"];

  test("leaves one line of a good task, and all of a failed one and nothing else", async () => {
    setUp({});
    log.debug("outside");
    const run = (id) => runtime.withTask("job", { id }, () => app.handle(id, sleep(2).then(id === 1 ? fail : null)));
    await Promise.allSettled([0, 1, 2].map(run));
    expect(entries.filter(({ data }) => data?.id !== 1).map(({ message }) => message)).toEqual([
      "Exit job",
      "Exit job",
    ]);
    entries = entries.filter(({ data }) => data.id === 1);
    expect(messages()).toEqual(["Enter job", ...TREE, "Exit handle", "Exit job"]);
  });

  test("says where a stuck task waits, once, and passes on what it logs afterwards", async () => {
    setUp({ slowMs: 20 });
    let resume;
    const stuck = runtime.withTask("job", {}, () => app.handle(1, new Promise((resolve) => (resume = resolve))));
    await sleep(100);
    expect(messages()).toEqual([
      "Enter job",
      ...TREE.slice(0, 3),
      expect.stringMatching(/^job is still running after/),
    ]);
    expect(entries.at(-1)).toMatchObject({ level: "warn" });
    expect(entries.splice(0).at(-1).data.waiting).toEqual([
      { name: "handle", file: "src/app.cjs", line: 5 },
      { name: "query", file: "src/app.cjs", line: 9 },
    ]);
    resume();
    await stuck;
    expect(messages()).toEqual(["Exit query", "end 1", "Exit handle", "Exit job"]);
  });

  test("delivers a task that was slow without ever waiting", () => {
    setUp({ slowMs: 5 });
    runtime.withTask("job", {}, () => void app.work(10));
    expect(messages()).toEqual(["Enter job", "Enter work", "Exit job"]);
  });

  test("delivers what keep chooses", () => {
    setUp({ keep: (exit) => exit.data.isVip });
    for (const isVip of [false, true]) runtime.withTask("job", {}, () => runtime.annotate({ isVip }));
    expect(messages()).toEqual(["Exit job", "Enter job", "Exit job"]);
  });

  test("keeps the start and the end of a task that logs too much, and marks the cut", () => {
    setUp({ size: 20 });
    runtime.withTask("job", {}, () => {
      for (let count = 0; count < 100_000; count++) log.debug("%d", count);
      log.error("failed");
    });
    expect(messages().slice(0, 4)).toEqual(["Enter job", "0", expect.stringContaining("99982 entries"), "99983"]);
    expect(entries).toHaveLength(22);
  });

  test("gives an error in work that outlives its task just what came after the end", async () => {
    setUp({});
    runtime.withTask("job", {}, () => {
      log.debug("before");
      setTimeout(() => (log.debug("after"), log.error("late")));
    });
    log.debug("outside");
    await sleep(20);
    expect(messages()).toEqual(["Exit job", "after", "late"]);
  });

  test("has dump() deliver the running tasks", () => {
    setUp({});
    runtime.withTask("job", {}, () => never);
    runtime.dump();
    expect(messages()).toEqual(["Enter job"]);
  });

  test("refuses slowMs without tasks", () => {
    expect(() => setUp({ per: undefined, slowMs: 1 })).toThrow('Add per: "task"');
  });
});

describe("in a process", () => {
  const PRELUDE = `const { configure, getLogger, mLog, withTask } = require("@mlog/runtime"), log = getLogger("app");
    const use = (out) => configure({ loggers: [{ level: "debug", appenders: [{ type: "Recorder", per: "task", slowMs: 1e6, appender: out }, out] }] });`;
  const STDOUT = `use({ type: "Stdout", level: "info", layout: "%m" });`;
  const run = (source, ...flags) => createProject({ "app.cjs": source }).node([...flags, "app.cjs"]);

  test("a crash leaves the task in which it happened, and no other", () => {
    const { stdout, status } = run(`${PRELUDE} ${STDOUT}
      withTask("other", {}, () => new Promise(() => {}));
      withTask("job", {}, () => new Promise(() => { log.debug("held"); setTimeout(() => { throw Error("crash"); }); }));`);
    expect([stdout, status]).toEqual(["Enter job\nheld\n", 1]);
  });

  test("a rejection that nobody handles still ends it", () => {
    expect(run(`${PRELUDE} ${STDOUT} withTask("job", {}, async () => { throw Error("boom"); });`).status).toBe(1);
  });

  test.each([
    ["a million tasks", 1e6, "() => log.debug('x')"],
    ["tasks that never end", 2e5, "() => new Promise(() => log.debug('x'))"],
  ])("memory is flat over %s", (_, count, fn) => {
    const { stdout } = run(
      `${PRELUDE} use({ append() {}, level: "off" });
      const measure = (count) => { for (let i = 0; i < count; i++) withTask("job" + i, { i }, ${fn}); gc(); return process.memoryUsage().heapUsed; };
      const before = measure(3e4);
      console.log(measure(${count}) - before);`,
      "--expose-gc",
    );
    expect(Number(stdout)).toBeLessThan(2e6);
  });

  test.each([
    ["info", 1],
    ["debug", 0],
  ])("a build at %s gets %d hints that the Recorder has nothing to hold", (level, count) => {
    const { stderr } = run(compile(`${PRELUDE} ${STDOUT} mLog.info("a"); ${STDOUT}`, { level }, { file: "app.cjs" }));
    expect(stderr.match(/a Recorder .* "level": "debug"/g) ?? []).toHaveLength(count);
  });
});
