const { compile } = require("../support/compile");
const { loadRuntime } = require("../support/runtime");
const { getSample } = require("./samples");

const toCommonJs = (source) => compile(source, {}, { plugins: ["@babel/plugin-transform-modules-commonjs"] });
const APP = toCommonJs(`
  import { mLog } from "@mlog/runtime";
  mLog.logFile("debug");
  export function outer(fn) { return fn(); }
  export function inner(fn) { return fn?.(); }
  export async function order(id, wait, last) {
    mLog.logFunc("debug", { args: true });
    await wait;
    inner(() => mLog.info("in %s", id));
    await null;
    return last?.();
  }
`);

function run(code) {
  const exports = {};
  new Function("require", "exports", code)(require, exports);
  return exports;
}

let api;
afterEach(() => ["context", "trace", "logs"].forEach((name) => api[name].disable()));

function setUp({ wrap, logger = (otel) => ({ appenders: [otel] }), ...options } = {}) {
  const runtime = loadRuntime();
  api = require("@opentelemetry/api");
  const traces = require("@opentelemetry/sdk-trace");
  const logs = require("@opentelemetry/sdk-logs");
  const { AsyncLocalStorageContextManager } = require("@opentelemetry/context-async-hooks");
  const spanExporter = new traces.InMemorySpanExporter();
  const recordExporter = new logs.InMemoryLogRecordExporter();
  // Made before the providers are registered, as happens when modules load in that order.
  const otel = require("@mlog/runtime/otel").createOtelAppender(options);
  const spanProcessors = [new traces.BatchSpanProcessor({ exporter: spanExporter })];
  const processors = [new logs.BatchLogRecordProcessor({ exporter: recordExporter })];
  api.trace.setGlobalTracerProvider(new traces.TracerProvider({ spanProcessors }));
  api.logs.setGlobalLoggerProvider(new logs.LoggerProvider({ processors }));
  const manager = new AsyncLocalStorageContextManager();
  api.context.setGlobalContextManager((wrap ? otel.wrapContextManager(manager) : manager).enable());
  const faults = [];
  runtime.configure({
    redact: ["password"],
    onError: (fault) => faults.push(fault.message),
    loggers: [{ root: true, level: "all", ...logger(otel) }],
  });

  const inSpan = (name, fn) =>
    api.trace.getTracer("test").startActiveSpan(name, async (span) => {
      await fn?.();
      span.end();
    });

  async function collect() {
    await runtime.flush();
    const spans = spanExporter.getFinishedSpans();
    const records = recordExporter.getFinishedLogRecords();
    const find = (context) => spans.find((span) => span.spanContext().spanId === context.spanId);
    const toPath = (context) => {
      const span = find(context);
      return span ? (span.parentSpanContext ? toPath(span.parentSpanContext) + ">" : "") + span.name : "?";
    };
    const paths = spans.map((span) => toPath(span.spanContext())).sort();
    const places = Object.fromEntries(
      records.map(({ body, spanContext }) => [body, spanContext && toPath(spanContext)]),
    );
    return { spans, records, paths, places, find };
  }
  return { ...runtime, ...run(APP), inSpan, collect, faults };
}

const toNanos = ([seconds, nanos]) => BigInt(seconds) * 1_000_000_000n + BigInt(nanos);

function expectNesting({ spans, find }) {
  const ours = (span) => span?.attributes["mlog.call.id"];
  const pairs = spans.map((span) => [span, span.parentSpanContext && find(span.parentSpanContext)]);
  const nested = pairs.filter((pair) => pair.every(ours));
  expect(nested.length).toBeGreaterThan(0);
  const outside = ([child, parent]) =>
    toNanos(child.startTime) < toNanos(parent.startTime) || toNanos(child.endTime) > toNanos(parent.endTime);
  expect(nested.filter(outside).length).toBe(0);
}

const tick = (ms = 2) => new Promise((resolve) => setTimeout(resolve, ms));

test("levels become severities", async () => {
  const { getLogger, collect } = setUp();
  const severities = { fatal: 21, error: 17, warn: 13, info: 9, verbose: 7, debug: 5, silly: 1 };
  for (const level in severities) getLogger("app")[level]("hi");
  const { records } = await collect();
  expect(Object.fromEntries(records.map((record) => [record.severityText, record.severityNumber]))).toEqual(severities);
});

test("a record has the entry's time, scope, data and error, redacted", async () => {
  const { getLogger, collect } = setUp();
  const error = TypeError("outer", { cause: Object.assign(Error("inner"), { password: "hunter2" }) });
  const data = { user: { id: 1, password: "hunter2" }, ids: [1, 2], mixed: [1, {}], none: null, "mlog.logger": "x" };
  const before = Date.now();
  getLogger("src/db").error("failed", data, error);
  const after = Date.now();
  const [record] = (await collect()).records;
  expect(record).toMatchObject({ body: "failed", instrumentationScope: { name: "src/db" } });
  const time = Number(toNanos(record.hrTime) / 1000n) / 1000;
  expect(time).toBeGreaterThan(before - 0.01);
  expect(time).toBeLessThan(after + 1);
  expect(record.attributes).toEqual({
    "mlog.logger": "src/db",
    "exception.type": "TypeError",
    "exception.message": "outer",
    "exception.stacktrace": expect.stringMatching(/^TypeError: outer\n +at .*caused by Error: inner .*\[Redacted]/s),
    "user.id": 1,
    "user.password": "[Redacted]",
    ids: [1, 2],
    mixed: "[1,{}]",
    none: "null",
  });
});

test("scopes are bounded", async () => {
  const { getLogger, collect } = setUp();
  for (let n = 0; n < 1100; n++) getLogger(`request/${n}`).info("hi");
  const { records } = await collect();
  expect(new Set(records.map((record) => record.instrumentationScope.name)).size).toBe(1001);
  expect(new Set(records.map((record) => record.attributes["mlog.logger"])).size).toBe(1100);
});

test("a span has its site, its redacted arguments and its error", async () => {
  const { order, collect } = setUp();
  await expect(order({ password: "hunter2" }, Promise.reject(RangeError("declined")))).rejects.toThrow("declined");
  const { spans, records } = await collect();
  expect(records).toEqual([]);
  expect(spans).toHaveLength(1);
  expect(spans[0].attributes).toMatchObject({
    "code.function.name": "order",
    "code.file.path": "src/app.js",
    "code.line.number": expect.any(Number),
    "args.id.password": "[Redacted]",
    "error.type": "RangeError",
  });
  expect(spans[0].status).toEqual({ code: api.SpanStatusCode.ERROR, message: "declined" });
  expect(spans[0].events).toMatchObject([{ name: "exception", attributes: { "exception.message": "declined" } }]);
});

test("times are finer than a millisecond, and children lie within parents", async () => {
  const { outer, inner, collect } = setUp();
  for (let n = 0; n < 200; n++) outer(() => inner(inner));
  const result = await collect();
  expectNesting(result);
  expect(new Set(result.spans.map((span) => toNanos(span.startTime))).size).toBe(600);
});

test("a pause while the clocks are read does not make later times stick", async () => {
  const { getLogger, collect } = setUp();
  const start = Date.now();
  const origin = Math.ceil(performance.now());
  let elapsed = 0;
  let pause = 0;
  jest.spyOn(performance, "now").mockImplementation(() => origin + elapsed);
  jest.spyOn(Date, "now").mockImplementation(() => start + Math.floor((elapsed += pause)));
  try {
    for (let n = 0; n < 40; n++, elapsed += 0.125) {
      pause = n === 10 ? 3 : 0;
      getLogger("app").info("hi");
    }
  } finally {
    jest.restoreAllMocks();
  }
  const times = (await collect()).records.map((record) => Number(toNanos(record.hrTime) - BigInt(start) * 1_000_000n));
  expect(new Set(times).size).toBe(40);
  expect(times).toEqual(times.toSorted((a, b) => a - b));
});

test.each([false, true])("interleaved calls join their own requests (wrapped manager: %s)", async (wrap) => {
  const { order, inSpan, collect } = setUp({ wrap });
  await Promise.all([inSpan("A", () => order("a", tick(6))), inSpan("B", () => order("b", tick())), order("c")]);
  const result = await collect();
  expect(result.places).toEqual({ "in a": "A>order>inner", "in b": "B>order>inner", "in c": "order>inner" });
  expect(result.paths).toHaveLength(8);
  expectNesting(result);
});

test.each([
  [false, "A>http>inner"],
  [true, "A>order>http>inner"],
])("someone's span between two calls (wrapped manager: %s)", async (wrap, path) => {
  const { order, inner, inSpan, collect } = setUp({ wrap });
  await inSpan("A", () => order("a", tick(), () => inSpan("http", () => tick().then(() => inner()))));
  expect((await collect()).paths).toContain(path);
});

test("`spans: false` sends Enter and Exit as records", async () => {
  const { inner, inSpan, collect } = setUp({ spans: false });
  await inSpan("A", inner);
  expect(await collect()).toMatchObject({
    paths: ["A"],
    places: { "Enter inner: src/app.js": "A", "Exit inner: src/app.js": "A" },
  });
});

test("open spans are bounded, and each call still has one span", async () => {
  const { order, collect, faults } = setUp({ maxOpenSpans: 4 });
  await Promise.all([1, 2, 3, 4, 5].map((id) => order(id, tick())));
  const { spans, records } = await collect();
  expect(records.map((record) => record.body)).toContain(faults[0]);
  const orders = spans.filter((span) => span.name === "order");
  expect(orders.map(({ attributes }) => [attributes["args.id"], !!attributes["mlog.unfinished"]]).sort()).toEqual(
    [1, 2, 3, 4, 5].map((id) => [id, id < 3]),
  );
  expect(faults).toEqual(["mLog: ended 2 OpenTelemetry spans early, because more than 4 were open (maxOpenSpans)"]);
});

test("shutdown exports and reports the spans that are open", async () => {
  const { order, shutdown, collect, faults } = setUp();
  order(1, new Promise(() => {}));
  await shutdown();
  expect((await collect()).spans.map((span) => span.attributes["mlog.unfinished"])).toEqual([true]);
  expect(faults).toEqual([expect.stringContaining("ended 1 OpenTelemetry span early")]);
});

test("given providers are used, and a failed flush is reported", async () => {
  const emit = jest.fn();
  const loggerProvider = { getLogger: () => ({ emit }), forceFlush: () => Promise.reject(Error("timed out")) };
  const { getLogger, collect, faults } = setUp({ loggerProvider });
  getLogger("app").info("hi");
  expect((await collect()).records).toEqual([]);
  expect(emit.mock.calls[0][0].body).toBe("hi");
  expect(faults).toEqual(["mLog: an appender failed to flush: timed out"]);
});

test("bad options are refused", () => {
  setUp();
  const { createOtelAppender } = require("@mlog/runtime/otel");
  expect(() => createOtelAppender({ maxOpenSpans: 0 })).toThrow("maxOpenSpans must be a whole number above 0");
  expect(() => createOtelAppender({ loggerProvider: {} })).toThrow("found no logger provider");
});

describe("behind a Recorder", () => {
  test.each(["no middleware", "the middleware"])("with %s, each entry stays in its own request", async (listed) => {
    const { order, inSpan, collect, getLogger, dump } = setUp({
      logger: (appender) => ({
        middleware: listed === "the middleware" ? [appender.middleware] : [],
        appenders: [{ type: "Recorder", appender }],
      }),
    });
    const fail = () => getLogger("app").error("failed");
    const b = inSpan("B", () => order("b", tick()));
    await inSpan("A", () => order("a", b, fail));
    const result = await collect();
    expect(result.places).toEqual({ "in a": "A>order>inner", "in b": "B>order>inner", failed: "A>order" });
    expectNesting(result);
    dump();
    expect((await collect()).paths).toEqual(["A", "A>order", "A>order>inner", "B", "B>order", "B>order>inner"]);
  });

  test("callers that have left the ring are restored", async () => {
    const { outer, inner, collect, getLogger } = setUp({
      logger: (appender) => ({
        middleware: [appender.middleware],
        appenders: [{ type: "Recorder", size: 4, appender }],
      }),
    });
    outer(() => {
      for (let n = 0; n < 5; n++) inner();
      getLogger("app").error("failed");
    });
    const result = await collect();
    expect(result).toMatchObject({ paths: ["outer", "outer>inner", "outer>inner"], places: { failed: "outer" } });
    expectNesting(result);
  });

  test("so are those of an error that is alone in the ring", async () => {
    const { outer, inner, collect, getLogger } = setUp({
      logger: (appender) => ({
        middleware: [appender.middleware],
        appenders: [{ type: "Recorder", size: 1, appender }],
      }),
    });
    outer(() => inner(() => getLogger("app").error("failed")));
    expect(await collect()).toMatchObject({ paths: ["outer", "outer>inner"], places: { failed: "outer>inner" } });
  });

  test("without the middleware, held calls nest and stay out of the failing request", async () => {
    const { outer, inner, inSpan, collect, getLogger } = setUp({
      logger: (appender) => ({ appenders: [{ type: "Recorder", appender }] }),
    });
    for (let n = 0; n < 50; n++) outer(() => inner(inner));
    await tick(3);
    await inSpan("A", () => getLogger("app").error("failed"));
    const result = await collect();
    expect([...new Set(result.paths)]).toEqual(["A", "outer", "outer>inner", "outer>inner>inner"]);
    expect(result.places).toEqual({ failed: "A" });
    expectNesting(result);
  });
});

describe("tasks", () => {
  test("with the manual's sample, a good task is one span and a failed one has its own tree", async () => {
    const { outer, inner, withTask, collect, getLogger, dump } = setUp();
    run(toCommonJs(getSample("// recorder.mjs")));
    const work = (name, last) =>
      withTask(name, {}, async () => {
        outer(() => inner(() => getLogger("app").debug("in %s", name)));
        await tick();
        outer(last);
      });
    const fail = () => {
      throw Error("declined");
    };
    await Promise.allSettled([work("good", inner), work("bad", fail), work("good", inner)]);
    dump();
    const result = await collect();
    expect(result.paths).toEqual(["bad", "bad>outer", "bad>outer", "bad>outer>inner", "good", "good"]);
    expect(result.places).toEqual({ "in bad": "bad>outer>inner" });
    expect(result.spans.find(({ name }) => name === "bad").status.message).toBe("declined");
    expectNesting(result);
  });

  test("dropped tasks leave no span, open or ended", async () => {
    const { order, withTask, shutdown, collect, faults } = setUp({
      maxOpenSpans: 4,
      logger: (appender) => ({ appenders: [{ type: "Recorder", per: "task", appender }] }),
    });
    for (let n = 0; n < 20; n++) await withTask("job", {}, () => order(n));
    await shutdown();
    expect(await collect()).toMatchObject({ spans: [], records: [] });
    expect(faults).toEqual([]);
  });

  test("work that outlives its task stays below the task's span", async () => {
    const { inner, withTask, collect } = setUp();
    await withTask("job", {}, () => ({ later: tick().then(() => inner()) })).later;
    expect((await collect()).paths).toEqual(["job", "job>inner"]);
  });

  test("a secret in a task's name stays out of its span, finished or not", async () => {
    const { withTask, shutdown, collect } = setUp();
    withTask("reset password=hunter2", {}, () => {});
    withTask("stuck password=hunter2", {}, () => new Promise(() => {}));
    await shutdown();
    expect((await collect()).paths).toEqual(["reset password=[Redacted]", "stuck password=[Redacted]"]);
  });

  const TRACE_ID = "4bf92f3577b34da6a3ce929d0e0e4736";
  const CALLER_ID = "00f067aa0ba902b7";
  const requestWith = (flags) =>
    new Request("http://localhost/orders/7?token=1", {
      headers: { traceparent: `00-${TRACE_ID}-${CALLER_ID}-${flags}` },
    });
  const held = (appender) => [{ type: "Recorder", per: "task", appender }];

  test.each([
    ["directly", (appender) => ({ appenders: [appender] })],
    ["behind a Recorder", (appender) => ({ appenders: held(appender) })],
    ["with the middleware", (appender) => ({ middleware: [appender.middleware], appenders: held(appender) })],
  ])("a request is a server span under its traceparent: %s", async (_, logger) => {
    const { order, collect } = setUp({ logger });
    const handle = require("@mlog/runtime/http").withRequestLog(() =>
      order(7, tick(), () => new Response("", { status: 502 })),
    );
    await Promise.all([handle(requestWith("01")), handle(requestWith("00"))]);
    const { spans, paths } = await collect();
    expect(paths).toEqual(["?>GET /orders/7", "?>GET /orders/7>order", "?>GET /orders/7>order>inner"]);
    expect(spans.map((span) => span.spanContext().traceId)).toEqual([TRACE_ID, TRACE_ID, TRACE_ID]);
    expect(spans.filter(({ kind }) => kind === api.SpanKind.SERVER)).toMatchObject([
      {
        parentSpanContext: { spanId: CALLER_ID, isRemote: true },
        status: { code: api.SpanStatusCode.ERROR },
        attributes: { "http.request.method": "GET", "url.path": "/orders/7", "http.response.status_code": 502 },
      },
    ]);
  });

  test("a request's span is named by its route, and goes below an instrumentation's span", async () => {
    const { inSpan, collect } = setUp();
    const stop = require("@mlog/runtime/http").logRequests();
    const app = require("express")().get("/orders/:id", (request, response) => response.end());
    const server = await new Promise((resolve) => {
      const listening = app.listen(0, "127.0.0.1", () => resolve(listening));
    });
    await fetch(`http://127.0.0.1:${server.address().port}/orders/7`);
    server.closeAllConnections();
    await new Promise((resolve) => server.close(resolve));
    stop();
    const handle = require("@mlog/runtime/http").withRequestLog(() => new Response());
    await inSpan("server", () => handle(new Request("http://localhost/a")));
    const { spans, paths } = await collect();
    expect(paths).toEqual(["GET /orders/:id", "server", "server>GET /a"]);
    expect(spans[0].attributes["http.route"]).toBe("/orders/:id");
    expect(spans[1].kind).toBe(api.SpanKind.INTERNAL);
  });
});

describe("a context that the program chooses inside a traced call", () => {
  const startSpan = (name) => api.trace.getTracer("test").startSpan(name).end();

  test.each(["with", "bind", "an earlier bind"])("ROOT_CONTEXT makes roots, by %s", async (way) => {
    const { outer, inner, mLog, collect } = setUp({ wrap: true });
    function work() {
      startSpan("job");
      mLog.info("detached");
      inner(() => startSpan("query"));
    }
    const ways = {
      with: () => api.context.with(api.ROOT_CONTEXT, work),
      bind: () => api.context.bind(api.ROOT_CONTEXT, work)(),
      "an earlier bind": api.context.bind(api.ROOT_CONTEXT, work),
    };
    outer(() => {
      ways[way]();
      startSpan("after");
    });
    const { paths, places } = await collect();
    expect(paths).toEqual(["inner", "inner>query", "job", "outer", "outer>after"]);
    expect(places).toEqual({ detached: undefined });
  });

  test("the context from around the call leaves the call out, and one made from the active one keeps it", async () => {
    const { outer, inSpan, collect } = setUp({ wrap: true });
    await inSpan("request", () => {
      const around = api.context.active();
      outer(() => {
        api.context.with(around, () => startSpan("beside"));
        api.context.with(api.context.active().setValue(Symbol(), 1), () => startSpan("within"));
      });
    });
    expect((await collect()).paths).toEqual(["request", "request>beside", "request>outer", "request>outer>within"]);
  });
});
