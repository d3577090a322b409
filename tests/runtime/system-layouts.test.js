const { spawnSync } = require("node:child_process");
const { hostname } = require("node:os");
const { runInNewContext } = require("node:vm");
const { buildSync } = require("esbuild");
const fc = require("fast-check");
const { createLogProject, toLines } = require("../support/log-files");
const { configure, getLogger, shutdown, withContext } = require("@mlog/runtime");

const SYSTEMS = ["pino", "ecs", "gcp", "datadog"];
const LEVELS = ["fatal", "error", "warn", "info", "verbose", "debug", "silly"];
const GCP = "logging.googleapis.com/";
const [traceId, spanId] = ["4bf92f3577b34da6a3ce929d0e0e4736", "00f067aa0ba902b7"];
const TIME = "2021-03-04T05:06:07.089Z";
const log = getLogger("app");
afterAll(shutdown);

/** The lines that each layout gives, from an appender that leaves redacting to the layout. */
function capture(layouts, write, { redact, middleware } = {}) {
  const project = createLogProject();
  const appenders = layouts.map((layout, index) => ({ type: "File", fileName: project.path(`logs/${index}`), layout }));
  const faults = [];
  configure({ redact, onError: (fault) => faults.push(fault), loggers: [{ level: "all", appenders, middleware }] });
  write();
  return shutdown().then(() => {
    expect(faults).toEqual([]);
    return layouts.map((_, index) => project.lines(String(index)));
  });
}
const parse = async (layout, ...rest) => (await capture([layout], ...rest))[0].map((line) => JSON.parse(line));

describe("the documented fields", () => {
  const call = { id: "a-2", parent: "a-1", task: "a-1", name: "pay", phase: "exit", ms: 3, busyMs: 1 };
  const place = { file: "src/pay.js", line: 7 };
  const middleware = [(entry, next) => next({ ...entry, time: Date.parse(TIME), ...place, call })];
  const error = Object.assign(new TypeError("no funds"), { code: "E_FUNDS" });
  const { message, stack, code } = error;
  const data = { requestId: 12, traceId, spanId, total: 3 };
  const ids = { trace_id: traceId, span_id: spanId };
  const expected = {
    json: {
      time: TIME,
      level: "error",
      logger: "app",
      message: "declined",
      data,
      error: { name: "TypeError", message, stack, code },
      ...place,
    },
    pino: {
      level: 50,
      time: Date.parse(TIME),
      pid: process.pid,
      hostname: hostname(),
      name: "app",
      msg: "declined",
      err: { type: "TypeError", message, stack, code },
      ...place,
      reqId: "12",
      ...ids,
      ...data,
    },
    ecs: {
      "@timestamp": TIME,
      "log.level": "error",
      message: "declined",
      "ecs.version": "8.11.0",
      "log.logger": "app",
      error: { type: "TypeError", message, stack_trace: stack, code },
      "log.origin.file.name": place.file,
      "log.origin.file.line": 7,
      "http.request.id": "12",
      "trace.id": traceId,
      "span.id": spanId,
      ...data,
    },
    gcp: {
      time: TIME,
      severity: "ERROR",
      message: "declined",
      logger: "app",
      stack_trace: stack,
      error: { name: "TypeError", message, code },
      [GCP + "sourceLocation"]: { file: place.file, line: "7" },
      [GCP + "labels"]: { request_id: "12" },
      [GCP + "trace"]: `projects/shop/traces/${traceId}`,
      [GCP + "spanId"]: spanId,
      ...data,
    },
    datadog: {
      timestamp: TIME,
      status: "error",
      message: "declined",
      "logger.name": "app",
      error: { kind: "TypeError", message, stack, code },
      ...place,
      "http.request_id": "12",
      ...ids,
      ...data,
    },
  };
  beforeAll(() => void (process.env.GOOGLE_CLOUD_PROJECT = "shop"));
  afterAll(() => void delete process.env.GOOGLE_CLOUD_PROJECT);

  test.each(Object.keys(expected))("of %s, however it is named", async (name) => {
    const layouts = [name, name.toUpperCase(), { type: name, ...(name === "json" && { compact: true, depth: 12 }) }];
    const lines = await capture(layouts, () => log.error("declined", error, data), { middleware });
    expect(lines).toEqual(Array(3).fill([JSON.stringify({ ...expected[name], call })]));
  });
});

test.each([
  ["pino", "level", [60, 50, 40, 30, 20, 20, 10], ["verbose"]],
  ["ecs", "log.level", LEVELS, []],
  ["gcp", "severity", ["CRITICAL", "ERROR", "WARNING", "INFO", "DEBUG", "DEBUG", "DEBUG"], ["verbose", "silly"]],
  ["datadog", "status", ["critical", "error", "warn", "info", "debug", "debug", "debug"], ["verbose", "silly"]],
])("%s has its own levels, and keeps the exact one", async (layout, key, values, inexact) => {
  const lines = await parse(layout, () => LEVELS.forEach((level) => log[level]("m")));
  expect(lines.map((line) => line[key])).toEqual(values);
  expect(lines.flatMap((line) => line.mlog?.level ?? [])).toEqual(inexact);
});

describe.each(SYSTEMS)("%s", (layout) => {
  test("an empty message becomes the error's, and no field of the error is lost", async () => {
    const fields = { type: "own", kind: "own" };
    const [line] = await parse(layout, () => log.error("", Object.assign(new Error("boom"), fields)));
    expect([line.msg ?? line.message, line.mlog.message]).toEqual(["boom", ""]);
    expect({ ...(line.err ?? line.error), ...line.mlog.error }).toMatchObject(fields);
  });

  test("data neither overwrites a key nor is lost", async () => {
    const middleware = [(entry, next) => next({ ...entry, time: 5 })];
    const [plain] = await parse(layout, () => log.info("m"), { middleware });
    const data = Object.fromEntries([...Object.keys(plain), "data", "call", "mlog"].map((key) => [key, "mine"]));
    const [line] = await parse(layout, () => log.info("m", { ...data, free: 1 }), { middleware });
    expect(line).toEqual({ ...plain, free: 1, data });
  });

  test("what is redacted comes out under no key", async () => {
    const write = () => log.error("", new Error("a s3cret"), { requestId: "r-77", traceId, time: { pin: "p-88" } });
    const [[line]] = await capture([layout], write, { redact: ["requestId", "traceId", "time.pin", /s3cret/] });
    expect(line).toContain("a [Redacted]");
    expect(line).not.toMatch(new RegExp(`s3cret|r-77|p-88|${traceId}`));
  });
});

describe("the quick path equals the general one", () => {
  const key = fc.oneof(
    fc.constantFrom(
      "a",
      "pin",
      "time",
      "message",
      "name",
      "status",
      "data",
      "type",
      "requestId",
      "trace_id",
      "7",
      "__proto__",
    ),
    fc.string({ unit: "binary", maxLength: 3 }),
  );
  const text = fc.oneof(fc.constantFrom("", traceId, "s3cret"), fc.string({ unit: "binary" }));
  const odd = fc.constantFrom(NaN, -0, 5n, null, undefined, capture, new Map([["pin", 1]]), { toJSON: () => 1 });
  const { value, object } = fc.letrec((tie) => ({
    value: fc.oneof(
      { depthSize: "small" },
      text,
      fc.double(),
      tie("object"),
      fc.array(tie("value"), { maxLength: 2 }),
      fc.date(),
      odd,
    ),
    object: fc.dictionary(key, tie("value"), { maxKeys: 4 }),
  }));
  const error = fc
    .tuple(text, value)
    .map(([message, type]) => Object.assign(new Error(message), { type, stack: "at f" }));
  const call = fc.record({ id: text, task: value, ms: value, busyMs: value }, { requiredKeys: [] });
  const field = fc.constantFrom("level", "logger", "message", "data", "error", "file", "line", "call");
  const usual = fc.record(
    { level: fc.constantFrom(...LEVELS), message: text, data: object, error, call },
    { requiredKeys: [] },
  );

  async function compare(arbitrary, redact) {
    const changes = fc.sample(arbitrary, { seed: 20261224, numRuns: 600 });
    const { length } = changes;
    function twice(entry, next) {
      const changed = { ...entry, ...changes.pop() };
      next(changed);
      // Only the general path reads a time that is no number.
      next({ ...changed, time: new Date(entry.time) });
    }
    const write = () => Array.from({ length }, () => log.info("m"));
    for (const lines of await capture(SYSTEMS, write, { redact, middleware: [twice] })) {
      expect(lines.map((line) => JSON.parse(line))).toHaveLength(2 * length);
      expect(lines.filter((_, index) => index % 2 === 0)).toEqual(lines.filter((_, index) => index % 2));
    }
  }

  test.each([[undefined], [["pin", "requestId", "time.a", /s3cret/]]])("redacting %j", (redact) =>
    compare(usual, redact),
  );
  test("whatever middleware puts in any field", () => compare(fc.dictionary(field, value, { maxKeys: 2 })));
});

test("pino-pretty reads the pino layout", async () => {
  const [lines] = await capture(["pino"], () => {
    LEVELS.forEach((level) => log[level]("hello"));
    log.error(new RangeError("too far"), { level: "mine", total: 3 });
  });
  const args = [require.resolve("pino-pretty/bin.js"), "--no-colorize"];
  const { stdout } = spawnSync(process.execPath, args, { input: lines.join("\n") + "\n", encoding: "utf8" });
  const heads = [...stdout.matchAll(/^\[\d\d:\d\d:\d\d\.\d{3}\] (\w+) \(app\/\d+\): (.*)$/gm)];
  expect(heads.map(([, level, message]) => `${level} ${message}`)).toEqual([
    ...["FATAL", "ERROR", "WARN", "INFO", "DEBUG", "DEBUG", "TRACE"].map((level) => `${level} hello`),
    "ERROR too far",
  ]);
  expect(stdout).toMatch(/"type": "RangeError",[^]*RangeError: too far\n\s+at /);
  expect(stdout).toContain("total: 3");
});

test.each([
  ["json", "level", "error"],
  ["pino", "level", 50],
  ["ecs", "log.level", "error"],
  ["gcp", "severity", "ERROR"],
  ["datadog", "status", "error"],
])("the preset %s sends info and above to stdout", (name, key, value) => {
  const { stdout, stderr } = createLogProject().exec(
    `configure("${name}"); log.verbose("a"); log.info("b"); log.error("c");`,
  );
  const lines = toLines(stdout).map((line) => JSON.parse(line));
  expect([stderr, lines.map((line) => line.msg ?? line.message), lines[1][key]]).toEqual(["", ["b", "c"], value]);
});

test("a task's trace comes before the data's, unless it is redacted", async () => {
  const task = { id: 1, trace: { traceId, spanId, isSampled: true } };
  const write = () =>
    withContext({}, () => {
      globalThis[Symbol.for("mlog.2.state")].value.storage.getStore().task = { ...task, adopt: (call) => call };
      log.info("m", { traceId: "a".repeat(32) });
    });
  const [line] = await parse("gcp", write);
  expect([line[GCP + "trace"], line[GCP + "spanId"], line[GCP + "trace_sampled"]]).toEqual([traceId, spanId, true]);
  expect(JSON.stringify(await parse("gcp", write, { redact: [/4bf92f/] }))).not.toContain("4bf92f");
});

test("a page's build has the four layouts", () => {
  const source = `import { configure, getLogger } from "@mlog/runtime";
    const appenders = ${JSON.stringify(SYSTEMS)}.map((layout) => ({ layout, append: (_, text) => lines.push(text) }));
    configure({ loggers: [{ level: "all", appenders }] });
    getLogger("app").warn("m", { data: 1 });`;
  const { outputFiles } = buildSync({
    stdin: { contents: source, resolveDir: __dirname },
    bundle: true,
    platform: "browser",
    tsconfigRaw: "{}",
    write: false,
    logLevel: "silent",
  });
  const lines = [];
  runInNewContext(outputFiles[0].text, { lines, console, performance, setTimeout, queueMicrotask });
  const common = { message: "m", data: { data: 1 } };
  expect(lines.map((line) => JSON.parse(line))).toEqual([
    { level: 40, time: expect.any(Number), name: "app", msg: "m", data: common.data },
    expect.objectContaining({ "log.level": "warn", ...common }),
    expect.objectContaining({ severity: "WARNING", ...common }),
    expect.objectContaining({ status: "warn", ...common }),
  ]);
});
