// A traced call whose entries only go to a Recorder makes their envelopes when they are delivered, not before.
const { compile } = require("../support/compile");
const { createProject } = require("../support/project");

const APP = `const { mLog, withContext } = require("@mlog/runtime");
mLog.logFile("debug", { args: true, result: true });
function add(cart, pin) { cart.items++; mLog.debug("added", { pin }); return cart; }
function* count() { yield 1; }
function refuse() { throw Object.assign(new Error("no funds"), { stack: "" }); }
async function pay(cart, wait) {
  withContext({ step: "add" }, () => add(cart, "s3cret"));
  await wait();
  [...count()];
  try { refuse(); } catch {}
  return add(cart, "s3cret");
}
module.exports = pay;`;

// The clocks move only when the program says so, and so read the same in every run.
const MAIN = `const { configure, dump, withContext, withTask } = require("@mlog/runtime");
let now = 0;
performance.now = () => now;
Date.now = () => 1e12 + Math.floor(now);
const { recorder, inTask, waits = [2.5], layout } = JSON.parse(process.argv[2]);
const out = { type: "Stdout", layout };
const appender = recorder ? { type: "Recorder", trigger: "off", appender: out, ...recorder } : out;
configure({ redact: ["pin"], loggers: [{ root: true, level: "debug", appenders: [appender] }] });
const pay = require("./app.cjs");
async function run() {
  for (const ms of waits) await pay({ items: 0 }, async () => void (await null, (now += ms)));
  now += 5000;
  withContext({ step: "late" }, dump);
}
inTask ? withTask("job", { job: 1 }, run).then(dump) : run();`;

const project = createProject({ "app.cjs": compile(APP, {}, { file: "app.cjs" }), "main.cjs": MAIN });

function run(settings) {
  const { stdout, stderr } = project.node(["main.cjs", JSON.stringify(settings)]);
  expect(stderr).toBe("");
  return stdout.replace(/"[a-z\d]{8}-(\d+)"/g, '"$1"').split("\n");
}

test.each([
  ["one ring", {}, false],
  ["one ring, in a task", {}, true],
  ["a Recorder for tasks, outside a task", { per: "task" }, false],
  ["a Recorder for tasks", { per: "task" }, true],
  ["a Recorder with a layout of its own", { layout: "json" }, true],
])("traced calls give the same lines directly and behind %s", (_, recorder, inTask) => {
  const direct = run({ inTask });
  expect(direct.filter((line) => line.includes('"phase":"exit"')).length).toBeGreaterThanOrEqual(5);
  expect(direct.join()).toMatch(/"step":"add".*"no funds".*"items":2/);
  expect(direct.join()).not.toMatch(/s3cret|late/);
  expect(run({ recorder, inTask })).toEqual(direct);
});

test("a Recorder's filters still see each Enter and Exit", () => {
  const filters = [{ type: "RegexFilter", regex: "^Enter", match: "deny", mismatch: "neutral" }];
  const expected = run({}).filter((line) => !line.includes('"message":"Enter'));
  expect(run({ recorder: { filters } })).toEqual(expected);
});

test("an Enter at the trigger's level still triggers", () => {
  const lines = run({ recorder: { trigger: "debug", size: 1 } });
  expect(lines).toEqual(run({}));
});

test("durations are written as the general path writes them", () => {
  const waits = [0, 0.001, 0.01, 0.1, 0.999, 1, 1.005, 12.34, 999_999.999, 1e6, 123_456_789.012, -0.5];
  const quick = run({ waits });
  expect(quick.join()).toContain('"ms":12.34,');
  // A stated depth keeps a layout on the general path.
  expect(quick).toEqual(run({ waits, layout: { type: "json", compact: true, depth: 12 } }));
});
