// Sends every case every way out. What does not go to stdout, stderr or the socket ends in a file in the folder "out".
const { EventEmitter, once } = require("node:events");
const fs = require("node:fs");
const { inspect } = require("node:util");
const { Worker } = require("node:worker_threads");
const { configure, flush, getLogger, shutdown } = require("@mlog/runtime");
const { evaluateTraced } = require("../../support/traced");
const { GROUPS } = require("./cases");
const { writeCases } = require("./write");

const [socketUrl, mode] = process.argv.slice(2);
const kept = {};
const keep = (name, value) => void (kept[name] ??= []).push(value);
const keepObject = (name, value) =>
  keep(name, inspect(value, { depth: null, maxStringLength: null, breakLength: Infinity }));
const toFile = (name, layout) => ({ type: "File", fileName: `out/${name}`, layout });

function createOtelAppender() {
  const api = require("@opentelemetry/api");
  const { TracerProvider } = require("@opentelemetry/sdk-trace");
  const { LoggerProvider } = require("@opentelemetry/sdk-logs");
  const idle = { onStart() {}, async forceFlush() {}, async shutdown() {} };
  const onEnd = ({ name, attributes, events, status }) => keepObject("spans", [name, attributes, events, status]);
  const onEmit = ({ body, attributes }) => keepObject("records", [body, attributes]);
  api.trace.setGlobalTracerProvider(new TracerProvider({ spanProcessors: [{ ...idle, onEnd }] }));
  api.logs.setGlobalLoggerProvider(new LoggerProvider({ processors: [{ ...idle, onEmit }] }));
  return require("@mlog/runtime/otel").createOtelAppender();
}

function createElectronLogAppender() {
  const log = require("electron-log/node");
  log.transports.console.level = log.transports.file.level = false;
  log.transports.test = ({ data }) => keepObject("electron-log", data);
  return require("@mlog/runtime/electron-log").createElectronLogAppender(log);
}

const appenders = [
  { type: "Console" },
  { type: "Socket", url: socketUrl, maxPendingEvents: 100_000 },
  toFile("file"),
  toFile("pattern", "%m %X{value} %error%n"),
  toFile("json", { type: "json", messageAsObject: true }),
  toFile("function-layout", (entry) => inspect(entry, { depth: null })),
  { type: "RollingFile", fileName: "out/rolling", triggeringPolicy: { size: 1e9 } },
  { type: "Recorder", appender: toFile("recorder") },
  { type: "Emitter", emitter: new EventEmitter().on("log", (entry) => keepObject("emitter", entry)) },
  (entry) => keepObject("function", entry),
  createOtelAppender(),
  createElectronLogAppender(),
];

const traced = evaluateTraced(
  "function pass(witness, value, fails) { if (fails) throw Error(witness, { cause: value }); return value; }",
  { args: true, result: true },
  require,
);

function trace(witness, value) {
  traced(witness, value);
  try {
    traced(witness, value, true);
  } catch {
    // The Exit entry has the error.
  }
}

function throwFromAppender(cases, config) {
  for (const { witness, create } of cases) {
    const broken = () => {
      throw Object.assign(Error(witness), { value: create() });
    };
    configure({
      ...config,
      loggers: [
        { name: "app", appenders: [broken] },
        { name: "mlog/errors", appenders: [toFile("faults")] },
      ],
    });
    getLogger("app").info("anything");
  }
}

async function main() {
  const worker = new Worker(require.resolve("./worker"));
  await once(worker, "message");
  for (const [index, { rule, cases }] of GROUPS.entries()) {
    const redact = mode === "without rules" ? [] : [rule];
    configure({ redact, loggers: [{ root: true, level: "all", appenders }] });
    writeCases(cases, trace);
    worker.postMessage(index);
    await Promise.all([once(worker, "message"), flush()]);
    // A file that is the only appender is written by a quicker path.
    configure({ redact, appenders: [toFile("lone-file")] });
    writeCases(cases, trace);
    throwFromAppender(cases, { redact });
  }
  await Promise.all([worker.terminate(), shutdown()]);
  for (const [name, texts] of Object.entries(kept)) fs.writeFileSync(`out/${name}`, texts.join("\n"));
}

main();
