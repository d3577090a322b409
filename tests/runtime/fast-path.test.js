const { readFileSync } = require("node:fs");
const fc = require("fast-check");
const { compile } = require("../support/compile");
const { createProject } = require("../support/project");
const { configure, getLogger, noop, shutdown, withContext } = require("@mlog/runtime");

const project = createProject();
const SEED = { seed: 20261221 };
afterEach(() => jest.useRealTimers());
afterAll(shutdown);

/** Logs through the File appender and the compact layout, which take the fast path, and through the general one. */
async function compare(config, settings, write) {
  const fileName = project.path(`${expect.getState().currentTestName.replace(/\W/g, "")}.log`);
  const lines = { general: "", layout: "" };
  const collect = (key, options) => ({
    layout: { type: "json", compact: true, ...options },
    append: (_, text) => void (lines[key] += text + "\n"),
  });
  // A stated depth keeps a layout on the general path.
  const general = { type: "File", fileName: fileName + ".general", layout: { type: "json", compact: true, depth: 12 } };
  const appenders = [{ type: "File", fileName }, general, collect("layout"), collect("general", { depth: 12 })];
  const faults = [];
  configure({ ...config, onError: (fault) => faults.push(fault), loggers: [{ ...settings, appenders }] });
  write();
  await shutdown();
  expect(faults).toEqual([]);
  const read = (name) => readFileSync(name, "utf8").split("\n");
  expect(read(fileName)).toEqual(read(general.fileName));
  expect(lines.layout).toBe(lines.general);
  return read(fileName).slice(0, -1).map(JSON.parse);
}

class Point {
  x = 1;
  pin = 2;
}
const key = fc.oneof(
  fc.constantFrom("a", "b", "pin", "PIN", "card", "number", "card.number", "7", "__proto__", "name", '"', "é\n"),
  fc.string({ unit: "binary", maxLength: 4 }),
);
const text = fc.oneof(
  fc.constant("two\nlines"),
  fc.string(),
  fc.string({ minLength: 17, maxLength: 40 }),
  fc.string({ unit: "binary" }),
);
const odd = fc.constantFrom(
  ...[NaN, -0, 1e21, 5n, Symbol("s"), compare, new Point(), new Map([["pin", 1]]), /a/, new Date(NaN), "\ud800\u202e"],
  ...[{ toJSON: () => 1 }, Object.create({ inherited: 1 }), Buffer.from("ab"), Object(1), Array(3), Promise.resolve()],
);
const { value, object } = fc.letrec((tie) => ({
  value: fc.oneof(
    { depthSize: "small" },
    { weight: 6, arbitrary: fc.oneof(text, fc.integer(), fc.double(), fc.constantFrom(true, false, null, undefined)) },
    { weight: 4, arbitrary: tie("object") },
    { weight: 2, arbitrary: fc.array(tie("value"), { maxLength: 3 }) },
    fc.tuple(text, tie("value"), tie("object")).map(([message, cause, fields]) => {
      const error = Object.assign(new Error(message, { cause }), { stack: "Error\n    at f (a.js:1:1)" });
      // The redacted copy that a layout gets would inherit a name again.
      if (fields.name === undefined) delete fields.name;
      return Object.defineProperties(error, Object.getOwnPropertyDescriptors(fields));
    }),
    fc.date(),
    odd,
  ),
  object: fc.dictionary(key, tie("value"), { maxKeys: 4 }),
}));

const log = getLogger("app");

test.each([[undefined], [["pin", "card.number"]], [["a.*", "*.b.name"]]])("any call, redacting %j", async (redact) => {
  const calls = fc.sample(fc.tuple(fc.oneof(fc.constant("same"), text), object, value), { ...SEED, numRuns: 1500 });
  const entries = await compare({ redact }, {}, () => calls.forEach((args) => log.info(...args)));
  expect(entries).toHaveLength(calls.length);
  expect(JSON.stringify(entries).includes("[Redacted]")).toBe(!!redact);
});

test("whatever middleware puts in any field", async () => {
  const field = fc.constantFrom("time", "level", "logger", "message", "data", "error", "file", "line", "call");
  const call = fc.record(
    { id: text, parent: value, task: value, name: value, phase: value, ms: value, busyMs: value },
    { requiredKeys: [] },
  );
  const queue = fc.sample(fc.tuple(field, fc.oneof(value, call)), { ...SEED, numRuns: 1500 });
  // A time that is no time is replaced by the present, so every appender must read the same one.
  jest.useFakeTimers();
  const middleware = (entry, next) => next({ ...entry, ...Object.fromEntries([queue.pop()]) });
  const { length } = queue;
  const entries = await compare({}, { middleware: [middleware] }, () => Array.from({ length }, () => log.info("same")));
  expect(entries).toHaveLength(length);
});

test("values on both sides of every limit", async () => {
  const nest = (depth) => Array.from({ length: depth }).reduce((next) => ({ next }), 1);
  const wide = (length) => Object.fromEntries(Array.from({ length }, (_, index) => ["k" + index, index]));
  const cycle = {};
  cycle.self = [cycle, cycle];
  const values = [
    cycle,
    ...Array.from({ length: 15 }, (_, depth) => nest(depth)),
    ...[499, 500, 501, 999, 1000, 1001, 5000].flatMap((length) => [wide(length), Array(length).fill(0)]),
    ...[99, 101, 1001].map((length) => ({ ["k".repeat(length)]: 1 })),
    ...[99_999, 199_000, 200_001, 1_000_001].map((length) => "x".repeat(length)),
    Array(400).fill(Array(400).fill(0)),
  ];
  await compare({}, {}, () => values.forEach((value) => log.info(typeof value === "string" ? value : "m", { value })));
});

test("a getter that logs leaves the outer entry redacted", async () => {
  const card = {
    get first() {
      inner.info("inner", { a: { b: 1 } });
      return 1;
    },
    number: 4111,
  };
  const inner = noop.to({ type: "File", fileName: project.path("inner.log") });
  const [entry] = await compare({ redact: ["card.number"] }, {}, () => log.info("outer", { card }));
  expect(entry.data).toEqual({ card: { first: 1, number: "[Redacted]" } });
});

test("traced calls give the same entries with and without their shortcut, and ids count on past 1,000", async () => {
  const source = `function f() { mLog.logFunc("info"); mLog.info("in"); } module.exports = f;`;
  const module = {};
  new Function("module", "require", compile(source, { backend: "runtime" }))(module, require);
  const entries = await compare({}, {}, () => {
    for (let count = 0; count < 2100; count++) module.exports();
    withContext({ request: 1 }, module.exports);
  });
  const shape = ({ call, ...entry }) => ({ ...entry, time: 0, data: 0, call: Object.keys(call) });
  expect(entries.slice(0, 3).map(shape)).toEqual(entries.slice(-3).map(shape));
  const counts = entries.filter(({ call }) => call.phase === "enter").map(({ call }) => call.id.split("-")[1]);
  expect(counts).toEqual(counts.map((_, index) => String(+counts[0] + index)));
  const times = entries.map(({ time }) => time);
  expect(times).toEqual(times.toSorted());
});
