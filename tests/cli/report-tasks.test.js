const { createProject } = require("../support/project");
const { START, getReport, toLine, toLines, toLog } = require("../support/report");

const project = createProject();
const report = (lines) => getReport(project, [], { input: toLog(lines) });

const entry = (at, level, message, call, fields) =>
  JSON.stringify({ time: new Date(START + at), level, logger: "task", message, ...fields, call });
const exitOf = (id, name, at, ms, error) =>
  entry(at, error ? "error" : "info", `Exit ${name}`, { id, task: id, name, phase: "exit", ms }, { error });

describe("a traced program", () => {
  let result;
  beforeAll(() => {
    const traced = createProject({
      "app.js": `
        function* ids() { yield 1; yield 2; }
        function work() { for (const end = performance.now() + 40; performance.now() < end; ); }
        async function late() { await null; for (const end = performance.now() + 60; performance.now() < end; ); }
        async function early() { for (const end = performance.now() + 60; performance.now() < end; ); await null; }
        async function nap() { await new Promise((done) => setTimeout(done, 100)); }
        async function main() { for (const id of ids()) work(id); await late(); await early(); await nap(); }
        const app = { get: (route, handle) => handle() };
        app.get("/users/:id", () => {});
        app.get("/orders", () => {});
        app.get("hunter2", () => {});
        main();`,
    });
    expect(traced.mlog(["run", "--trace", "app.js", "--out", "app.log", "app.js"]).stderr).not.toMatch(/error/i);
    result = { ...getReport(traced, ["app.log"]), table: traced.mlog(["report", "--sort", "busy", "app.log"]).stdout };
  });

  test("a parked generator takes no time and no width", () => {
    const { fn, tree, functions } = result;
    expect(fn.ids.totalMs).toBeLessThan(fn.work.selfMs / 2);
    const main = tree.children.find((node) => functions[node.fn].name === "main");
    expect(main.children.find((node) => functions[node.fn].name === "ids").totalMs).toBe(fn.ids.totalMs);
  });

  test("busy time belongs to the function whose code ran, before or after its first wait", () => {
    const { fn } = result;
    for (const name of ["work", "late", "early"]) expect(fn[name].busyMs).toBeGreaterThanOrEqual(59);
    expect(fn.nap.busyMs).toBeLessThan(fn.nap.selfMs / 2);
    expect(fn.main.busyMs).toBeLessThan(fn.early.busyMs);
  });

  test("unnamed functions are told apart, and show no argument that could be a secret", () => {
    const handlers = result.functions.filter(({ label }) => label?.startsWith("app.get"));
    expect(handlers.sort((a, b) => a.line - b.line).map(({ name, label, line }) => [name, label, line])).toEqual([
      ["<Anon>", 'app.get("/users/:id")', 9],
      ["<Anon>", 'app.get("/orders")', 10],
      ["<Anon>", "app.get()", 11],
    ]);
    expect(result.table).toContain('app.get("/users/:id") app.js:9');
  });
});

test("an unfinished call counts only as far as the log shows it", () => {
  const { fn } = report(
    toLines([
      ["cut", 0, null, [["step", 1, 5]]],
      ["later", 60_000, 60_010],
    ]),
  );
  expect(fn.cut).toMatchObject({ unfinished: 1, totalMs: 5 });
});

test("a clock in whole seconds gets a note, unless the lines state durations", () => {
  const note = expect.stringContaining("whole seconds");
  expect(report(["10:00:01 Enter f: a.js", "10:00:02 Exit f: a.js"]).notes).toContainEqual(note);
  expect(report(["10:00:01.000 Enter f: a.js", "10:00:01.020 Exit f: a.js"]).notes).not.toContainEqual(note);
  expect(report([toLine("enter", 0, "f", "p-1"), toLine("exit", 0, "f", "p-1", undefined, { ms: 0.2 })]).notes).toEqual(
    [],
  );
});

test.each(["before", "after"])("tasks count by their final name, with held entries %s the Exit", (order) => {
  const error = { name: "Error", message: "declined" };
  const pay = { id: "p-4", parent: "p-3", task: "p-3", name: "pay" };
  const held = [
    entry(100, "debug", "", { id: "p-3", task: "p-3", name: "GET /7", phase: "enter" }),
    entry(101, "debug", "", { ...pay, phase: "enter" }),
    entry(120, "debug", "", { ...pay, phase: "exit", ms: 19, busyMs: 2 }, { error }),
  ];
  const exit = exitOf("p-3", "GET /:id", 130, 30, error);
  const { tasks, timelines, functions, errors, notes } = report([
    exitOf("p-1", "GET /:id", 10, 10),
    exitOf("p-2", "GET /:id", 20, 20),
    entry(110, "info", "paying", { id: "p-4", task: "p-3" }),
    ...(order === "before" ? [...held, exit] : [exit, ...held]),
    entry(
      900,
      "warn",
      "GET /stuck is still running after 500 ms",
      { id: "p-5", task: "p-5" },
      { data: { waiting: [] } },
    ),
  ]);
  expect(tasks).toEqual([
    { name: "GET /:id", count: 3, errors: 1, unfinished: 0, p50Ms: 20, p95Ms: 30, p99Ms: 30, maxMs: 30 },
    { name: "GET /stuck", count: 1, errors: 0, unfinished: 1 },
  ]);
  expect(timelines.map(({ outcome, rows }) => [outcome, rows[0].ms])).toEqual([
    ["failed", 30],
    ["unfinished", 500],
    ["done", 20],
    ["done", 10],
  ]);
  expect(timelines[0].rows).toMatchObject([
    { name: "GET /:id", depth: 0 },
    { name: "pay", depth: 1, atMs: 1, ms: 19, busyMs: 2, error: "Error: declined" },
    { message: "paying", depth: 2, atMs: 10 },
  ]);
  expect([functions.map(({ name }) => name), notes]).toEqual([["pay"], []]);
  expect(errors).toMatchObject([{ message: "declined", count: 1, path: [0] }]);
});

test("endless names and long tasks stay within the limits", () => {
  const error = { name: "Error", message: "no" };
  const { tasks, timelines, notes } = report([
    ...Array.from({ length: 1000 }, () => entry(0, "debug", "step", { id: "p-0", task: "p-0" })),
    ...Array.from({ length: 3000 }, (_, index) => exitOf(`p-${index}`, `GET /${index}`, 5000, index, error)),
  ]);
  expect(tasks).toHaveLength(1001);
  expect(tasks[0]).toMatchObject({ name: "(other)", count: 2000 });
  expect(timelines).toHaveLength(40);
  expect([timelines[0].rows.length, timelines[0].leftOut]).toEqual([301, 700]);
  expect(notes).toEqual([expect.stringContaining("1,000 task names")]);
});
