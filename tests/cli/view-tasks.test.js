const { spawn } = require("node:child_process");
const { once } = require("node:events");
const { createProject, MLOG } = require("../support/project");

const project = createProject();
const line = (ms, level, message, call, rest) =>
  JSON.stringify({ time: new Date(1.7e12 + ms), level, logger: "", message, call, ...rest }) + "\n";
const at = (task, id = task, more = {}) => ({ id, task, ...(id !== task && { parent: task }), ...more });
const exit = (task, ms, level, data) =>
  line(ms, level, `Exit ${task}`, at(task, task, { phase: "exit", ms }), { data });
const warn = (task) => line(50, "warn", `${task} waits`, at(task), { data: { waiting: [] } });

const LOG = [
  line(3, "info", "charging", { id: "pay", task: "bad" }),
  exit("good", 5, "info", { user: { id: 7 } }),
  exit("bad", 9, "error", { status: 500 }),
  line(0, "debug", "Enter bad", at("bad", "bad", { phase: "enter" })),
  line(1, "debug", "Enter pay", at("bad", "pay", { phase: "enter" })),
  line(4, "debug", "Exit pay", at("bad", "pay", { phase: "exit" })),
  warn("slow"),
  warn("stuck"),
  exit("slow", 80, "info"),
].join("");
const BAD = ["#1   Enter bad", "#1     Enter pay", "#1       charging", "#1     Exit pay"];

function view(input, ...args) {
  const { stdout, stderr } = project.mlog(["view", ...args], { input });
  return [...stdout.split("\n").map((text) => text.replace(/^\d\S+ \w+ +| [({].*/g, "")), stderr].filter(Boolean);
}

test("--failed shows failed and stuck tasks whole, but no slow one", () => {
  expect(view(LOG, "--failed")).toEqual([...BAD, "#1   Exit bad", "#2   stuck waits"]);
});

test("--failed shows a stuck request whose client left", () => {
  expect(view(warn("hung") + exit("hung", 90, "warn") + exit("left", 1, "warn"), "--failed")).toEqual([
    "#1     hung waits",
    "#1   Exit hung",
  ]);
});

test("--slowest ranks tasks, and --where narrows them down", () => {
  expect(view(LOG, "--slowest", "2", "-l", "info").filter((text) => /Exit/.test(text))).toEqual([
    "#1   Exit slow",
    "#2   Exit bad",
  ]);
  expect(view(LOG, "--where", "user.id=7")).toEqual(["#1   Exit good"]);
  expect(view(LOG, "--where", "status=500", "--where", "message=charging")).toEqual([...BAD, "#1   Exit bad"]);
  expect(view(LOG, "--failed", "--where", "user.id=7")).toEqual(["mlog: No task or call tree matches.\n"]);
});

test("without tasks, a call tree is picked if its root failed", () => {
  const error = { name: "Error", message: "no" };
  const tree = (id, outcome) =>
    line(2, "info", "inside", { id: id + 2 }) +
    line(0, "debug", "Enter " + id, { id, phase: "enter" }) +
    line(1, "debug", "Enter inner", { id: id + 2, parent: id, phase: "enter" }) +
    line(3, "debug", "Exit inner", { id: id + 2, parent: id, phase: "exit" }, { error }) +
    line(4, "debug", "Exit " + id, { id, phase: "exit" }, outcome);
  expect(view(tree("caught") + tree("thrown", { error }), "--failed").filter((text) => text[0] === "#")).toEqual([
    "#1   Enter thrown",
    "#1     Enter inner",
    "#1       inside",
    "#1     Exit inner",
    "#1   Exit thrown",
  ]);
});

describe("a request that throws in a handler, and whose error another handler logs", () => {
  const app = createProject({
    "app.js": `
      const { configure, mLog, withTask } = require("@mlog/runtime");
      configure({ loggers: [{ root: true, level: "debug", appenders: [{ type: "File", fileName: "app.log" }] }] });
      const app = { get: (route, handle) => handle() };
      function rate() { mLog.debug("looking", { requestId: "other", country: "fr" }); throw new TypeError("no rate"); }
      function onError(error) { mLog.error("failed", error); }
      withTask("GET /orders", { requestId: "r1" }, () => {
        try {
          app.get("/orders", () => rate());
        } catch (error) {
          onError(error);
        }
      });
      withTask("GET /rates", {}, () => onError(new TypeError("no rate")));`,
  });
  const show = (...args) => app.mlog([...args, "app.log"]).stdout;
  beforeAll(() => expect(app.mlog(["run", "--trace", "app.js", "app.js"]).status).toBe(0));

  test("its tree names the unnamed handler, and shows the stack and the context once", () => {
    const text = show("view", "--where", "requestId=r1");
    expect(text).toContain('Enter app.get("/orders"): app.js:9\n');
    expect(text).toContain('looking {"requestId":"other","country":"fr"}');
    expect(text.match(/^.*"r1".*$/gm)).toEqual([/Enter GET/, /Exit GET/].map(expect.stringMatching));
    expect(text.match(/TypeError: no rate/g)).toHaveLength(4);
    expect(text.match(/at rate /g)).toHaveLength(1);
  });

  test("the report counts its error once, and the same text in another task apart", () => {
    const { errors, functions } = JSON.parse(show("report", "--json"));
    expect(errors.map(({ count, path }) => [count, functions[path.at(-1)].name])).toEqual([
      [1, "rate"],
      [1, "onError"],
    ]);
  });
});

test("work that long outlives a shown task follows under its number", () => {
  const others = Array.from({ length: 7000 }, (_, index) => exit("t" + index, 1, "info")).join("");
  const input = exit("bad", 1, "error") + others + line(9, "info", "late", at("bad"));
  expect(view(input, "--failed")).toEqual(["#1   Exit bad", "--- #1 goes on ---", "#1   late"]);
});

test("a task that is too large to hold says what was left out", () => {
  const input = line(0, "debug", "x".repeat(1 << 20), at("big")).repeat(33) + exit("big", 1, "error");
  expect(view(input, "--failed", "-l", "info")).toEqual([
    expect.stringMatching(/^--- 3\d lines of this task did not fit in memory ---$/),
    "#1   Exit big",
  ]);
});

test("--follow shows failed and stuck tasks while the log is open", async () => {
  project.write("live.log", LOG);
  const child = spawn(process.execPath, [MLOG, "view", "-f", "--failed", project.path("live.log")]);
  let output = "";
  child.stdout.on("data", (bytes) => (output += bytes));
  while (!output.includes("stuck waits")) await once(child.stdout, "data");
  child.kill();
  expect(output).toContain("Exit bad");
  expect(output).not.toMatch(/good|slow/);
});

test.each([["--slowest=0"], ["--where=status"], ["--slowest=1", "-f"]])("%s is refused", (...args) => {
  expect(project.mlog(["view", ...args], { input: LOG })).toMatchObject({ status: 2, stdout: "" });
});
