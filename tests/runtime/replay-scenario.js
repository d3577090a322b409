// Runs the cases of replay-property.test.js: node replay-scenario.js CASES_FILE direct|recorded
// It has a process to itself, so that the console's streams and the sockets are real. Each case leaves its output
// after a mark on the streams, or in the files of the current folder.
const { EventEmitter } = require("node:events");
const fs = require("node:fs");
const { configure, dump, getLogger, shutdown, withContext } = require("@mlog/runtime");

class PayError extends Error {}

let now;

const LAYOUTS = {
  none: undefined,
  domain: "%d %p [%c] %domain %domain{user.name} %m%n",
  data: "%X{id} %X{user.pin} %X %file:%line %m %error%n",
  "compact pattern": { type: "PatternLayout", pattern: "%-5p %domain %m%n", compactObjects: true },
  json: { type: "JSONLayout" },
  "compact json": { type: "JSONLayout", compact: true },
  "message as object": { type: "JSONLayout", messageAsObject: true, depth: 1 },
  function: (entry) => `${describe(entry)}\n`,
};
const FILTERS = {
  "raw deny": { type: "RegexFilter", regex: "%s", useRawMsg: true, match: "deny", mismatch: "neutral" },
  "raw accept": { type: "RegexFilter", regex: "%[sdo]", useRawMsg: true, match: "accept", mismatch: "neutral" },
  "raw only": { type: "RegexFilter", regex: "%|plain", useRawMsg: true },
  filled: { type: "RegexFilter", regex: "tea", match: "deny", mismatch: "neutral" },
  "by context": ({ data }) => data?.id !== "a",
  "by secret": ({ data }) => (data?.pin === "s3cret" ? "deny" : "neutral"),
  "by class": ({ error }) => !(error instanceof PayError),
};
const MIDDLEWARE = {
  rename: (entry, next) => next({ ...entry, logger: "renamed" }),
  relevel: (entry, next) => next({ ...entry, level: entry.level === "debug" ? "error" : "debug" }),
  reword: (entry, next) => next({ ...entry, message: `${entry.message}!`, data: { ...entry.data, pin: "s3cret" } }),
  twice: (entry, next) => [entry, { ...entry, message: "again" }].forEach((each) => next(each)),
  "in a context": (entry, next) => withContext({ id: "middleware" }, () => next(entry)),
};
const ARGUMENTS = {
  plain: () => ["plain"],
  template: () => ["added %s", "tea"],
  data: () => ["paid %d", 3, { id: "own", pin: "s3cret", list: [1, new Map([["pin", "s3cret"]])] }],
  placeholder: () => ["card %o", { pin: "s3cret" }],
  error: () => ["declined", Object.assign(new PayError("no funds"), { pin: "s3cret" })],
  "error alone": () => [new TypeError("bad", { cause: { pin: "s3cret" } })],
};
const CONTEXTS = { none: undefined, a: { id: "a" }, b: { id: "b", user: { name: "Bo", pin: "s3cret" } }, empty: {} };

function describe(entry) {
  const { error } = entry;
  return JSON.stringify([entry, error?.message, error instanceof PayError], (_, value) =>
    value instanceof Map ? [...value] : value,
  );
}

const print = (entry, text) => void process.stdout.write(`${describe(entry)} ${text}\n`);
const APPENDERS = {
  function: () => print,
  object: (fields) => ({ ...fields, append: print }),
  Emitter: (fields) => ({ ...fields, type: "Emitter", emitter: new EventEmitter().on("log", print) }),
  Console: (fields) => ({ ...fields, type: "Console" }),
  File: (fields, { id }) => ({ ...fields, type: "File", fileName: `${id}.log` }),
  RollingFile: (fields, { id }) => ({
    ...fields,
    type: "RollingFile",
    fileName: `${id}.log`,
    triggeringPolicy: { size: 1e6 },
  }),
  Socket: (fields, { url }) => ({ ...fields, type: "Socket", url }),
};

async function run(testCase, isRecorded) {
  const { id, type, layout, filters, levels, redact, middleware, place, calls } = testCase;
  for (const stream of [process.stdout, process.stderr]) stream.write(`#case ${id}\n`);
  now = 1e12;
  const fields = { ...levels, layout: LAYOUTS[layout], filters: filters.map((name) => FILTERS[name]) };
  if (!filters.length) delete fields.filters;
  const target = APPENDERS[type](fields, testCase);
  const appender = isRecorded ? { type: "Recorder", appender: target, trigger: "off" } : target;
  configure({
    redact: redact ? ["pin"] : undefined,
    onError: (fault) => process.stdout.write(`#fault ${fault.message}\n`),
    loggers: [
      {
        name: "app",
        level: "all",
        appenders: place === "configure" ? [appender] : [],
        middleware: middleware.map((name) => MIDDLEWARE[name]),
      },
    ],
  });

  const base = place === "to" ? getLogger("app").to(appender) : getLogger("app");
  for (const call of calls) {
    now += 1000;
    let log = call.with ? base.with({ region: "eu", user: { pin: "s3cret" } }) : base;
    if (call.as) log = log.as(LAYOUTS[call.as]);
    const write = () => log[call.method](...ARGUMENTS[call.args]());
    if (CONTEXTS[call.context]) withContext(CONTEXTS[call.context], write);
    else write();
  }
  now += 1000;
  withContext({ id: "late", user: { name: "Late" } }, dump);
  await shutdown();
}

async function main([file, mode]) {
  Date.now = () => now;
  Error.stackTraceLimit = 0;
  for (const testCase of JSON.parse(fs.readFileSync(file, "utf8"))) await run(testCase, mode === "recorded");
}

if (require.main === module) main(process.argv.slice(2));
else module.exports = { APPENDERS, ARGUMENTS, CONTEXTS, FILTERS, LAYOUTS, MIDDLEWARE };
