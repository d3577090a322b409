// Child loggers, loggers that are values, and the other ways in which people call a level.
const { minify_sync } = require("terser");
const { compile, transform } = require("../support/compile");
const { loadRuntime } = require("../support/runtime");

const IMPORT = `import { getLogger, mLog } from "@mlog/runtime";\n`;
const WITH_GET_LOGGER = { loggers: ["getLogger"] };
const TYPESCRIPT = { file: "src/app.ts", presets: ["@babel/preset-typescript"] };

/** Runs a program, compiled unless `options` is false, and gives its entries, its exports and its console calls. */
function run(source, options = {}, config = {}) {
  const runtime = loadRuntime();
  const entries = [];
  runtime.configure({
    loggers: [{ root: true, level: config.level ?? "all", appenders: [(entry) => void entries.push(entry)] }],
    redact: config.redact,
  });
  const plugins = ["@babel/plugin-transform-modules-commonjs"];
  const code = options
    ? compile(IMPORT + source, options, { plugins })
    : require("@babel/core").transformSync(IMPORT + source, { plugins, configFile: false }).code;
  const printed = [];
  const console = new Proxy(
    {},
    {
      get:
        (_, method) =>
        (...args) =>
          void printed.push([method, ...args]),
    },
  );
  const exports = {};
  new Function("require", "exports", "console", code)(require, exports, console);
  return { entries, exports, printed };
}

const minify = (code) => minify_sync(code, { module: true }).code;
const brief = ({ logger, message, data, file, line }) => ({ logger, message, data, file, line });

describe("a stripped file equals the file without logs", () => {
  test.each([
    ["const log = mLog.with({ id }); log.debug(x);"],
    ["mLog.with({ id }).debug(x);"],
    ["const log = mLog.with({ id }), inner = log.with({ x }); inner.with({ y: 1 }).silly(x);"],
    ["if (x) { const log = mLog.with({ id }); log.debug(x); }"],
    [`const log = mLog.with({ id }); if (log.enabled("debug")) use(id);`],
    ["mLog.debug.call(mLog, x); mLog.debug.apply(mLog, [x]); mLog.debug.apply(null, arguments);"],
    [`const log = getLogger("a").fork("b"); log.debug(x); getLogger("c").with({ id }).trace(x);`],
    [`let log = getLogger("a"); if (log.enabled("silly")) use(id); log.debug.call(log, x);`],
  ])("%s", (logs) => {
    const program = (body) => `export function work(id, x) { ${body} return use(x); }`;
    const { code, metadata } = transform(IMPORT + program(logs), { level: "info", ...WITH_GET_LOGGER });
    expect(metadata.mlog.warnings).toEqual([]);
    expect(code).not.toMatch(/mLog|getLogger|\bif\b/);
    expect(minify(code)).toBe(minify(program("")));
  });

  test.each(["#log", "private log"])("with the field %s", (field) => {
    const use = `this.${field.split(" ").at(-1)}.debug("x");`;
    const source = `${IMPORT} export class A { ${field} = getLogger("a"); run() { ${use} return 1; } }`;
    const code = compile(source, { level: "info", ...WITH_GET_LOGGER }, TYPESCRIPT);
    expect(minify(code)).toBe(minify("export class A { run() { return 1; } }"));
  });
});

describe("a child logger", () => {
  test("adds its data to a site of the file", () => {
    const { entries } = run(`const log = mLog.with({ a: 1, b: 1 });
      log.with({ b: 2 }).info("one %d", 1, { c: 3 });
      mLog.with(() => ({ d: 4 })).warn("two");`);
    expect(entries.map(brief)).toEqual([
      { logger: "src/app", message: "one 1", data: { a: 1, b: 2, c: 3 }, file: "src/app.js", line: 3 },
      { logger: "src/app", message: "two", data: { d: 4 }, file: "src/app.js", line: 4 },
    ]);
  });

  test("that is passed on is a logger under the file's name", () => {
    const { entries, exports } = run(`export const log = mLog.with({ a: 1 }); log.debug("gone");`, { level: "info" });
    exports.log.fork("db").debug("kept");
    expect(entries).toMatchObject([{ logger: "src/app/db", message: "kept", data: { a: 1 } }]);
  });

  test("works without the plugin", () => {
    const { entries } = run(`mLog.with({ a: 1 }).with({ b: 2 }).info("x");`, false);
    expect(entries).toMatchObject([{ logger: "", data: { a: 1, b: 2 } }]);
  });

  test("has its data as the last argument on another backend", () => {
    const source = `const log = mLog.with({ a: 1 }); log.info("x"); log.with({ b: 2 }).warn("y");
      export const passed = mLog.with({ c: 3 });`;
    const { printed, exports } = run(source, { backend: "console", level: "info" });
    exports.passed.error("z");
    exports.passed.debug("gone");
    expect(printed).toEqual([
      ["info", "x", { a: 1 }],
      ["warn", "y", { a: 1, b: 2 }],
      ["error", "z", { c: 3 }],
    ]);
    expect([exports.passed.enabled("info"), exports.passed.enabled("debug")]).toEqual([true, false]);
    expect(compile(IMPORT + source, { backend: "console" })).not.toMatch(/runtime\/v1/);
  });

  test("has it so for the levels that logFns sends elsewhere", () => {
    const source = `const log = mLog.with({ a: 1 }); log.info("x"); log.error("y");`;
    const { printed, entries } = run(source, { logFns: { error: "console.error" } });
    expect(printed).toEqual([["error", "y", { a: 1 }]]);
    expect(entries).toMatchObject([{ message: "x", data: { a: 1 } }]);
  });
});

describe("a logger that is a value", () => {
  test.each([
    [`const log = getLogger("db").with({ a: 1 });\nlog.info("x");`],
    [`\ngetLogger("db").with({ a: 1 }).info("x");`],
    [`class A { log = getLogger("db").with({ a: 1 });\nrun = () => this.log?.info("x"); } new A().run();`],
    [`class A { static log = getLogger("db").with({ a: 1 }); }\nA.log.info("x");`],
    [
      `class A { constructor() { this.log = getLogger("db").with({ a: 1 }); }\nrun() { this.log.info("x"); } } new A().run();`,
    ],
  ])("keeps its name and data, and gains a place: %s", (source) => {
    expect(run(source, WITH_GET_LOGGER).entries.map(brief)).toEqual([
      { logger: "db", message: "x", data: { a: 1 }, file: "src/app.js", line: 3 },
    ]);
    expect(run(source, { ...WITH_GET_LOGGER, level: "warn" }).entries).toEqual([]);
  });

  test("is followed in what tsc writes", () => {
    const source = `const runtime_1 = require("@mlog/runtime"); exports.log = void 0;
      exports.log = (0, runtime_1.getLogger)("a"); exports.log.debug("secret text");`;
    expect(compile(source, { ...WITH_GET_LOGGER, level: "info" }, { file: "src/app.cjs" })).not.toContain(
      "secret text",
    );
  });

  test("that mutes or opens an appender still does", () => {
    const source = `getLogger("a").mute("info").debug("x"); getLogger("a").info("muted");`;
    expect(run(source, { ...WITH_GET_LOGGER, level: "info" }).entries).toEqual([]);
  });
});

test.each([
  "mLog.with({ a: count() }).debug(count());",
  "const log = mLog.with({}); log.debug(count());",
  `getLogger("a").debug(count());`,
  "mLog.debug.call(mLog, count());",
  "mLog.debug(`${count()}`, 1);",
])("arguments are not evaluated while off: %s", (call) => {
  const source = `export let calls = 0; const count = () => ++calls; ${call}`;
  expect(run(source, WITH_GET_LOGGER, { level: "info" }).exports.calls).toBe(0);
  expect(run(source, WITH_GET_LOGGER).exports.calls).toBeGreaterThan(0);
});

test.each([
  ["a parameter", "const log = mLog.with({}); ((log) => log.debug(1))(other);"],
  ["a variable that is assigned again", "let log = mLog.with({}); log = other; log.debug(1);"],
  ["a replaced method", "const log = mLog.with({}); log.debug = other.debug; log.debug(1);"],
  ["someone else's with", "other.with({}).debug(1);"],
  [
    "a field that is assigned again",
    `class A { log = getLogger(); run() { this.log = other; this.log.debug(1); } } new A().run();`,
  ],
  [
    "a field that is set from outside",
    `class A { log = getLogger(); run() { this.log.debug(1); } } const a = new A(); a.log = other; a.run();`,
  ],
  [
    "another this",
    `class A { log = getLogger(); run() { (function () { this.log.debug(1); }).call({ log: other }); } } new A().run();`,
  ],
])("%s is left alone", (_, body) => {
  const source = `export const seen = []; const other = { debug: (x) => seen.push(x), with: () => other }; ${body}`;
  for (const level of ["all", "info"]) expect(run(source, { ...WITH_GET_LOGGER, level }).exports.seen).toEqual([1]);
});

test("a spy on a logger that is a value sees the calls", () => {
  const { exports, entries } = run(
    `export const log = getLogger("a"); export const work = () => log.warn("x");`,
    WITH_GET_LOGGER,
  );
  const spy = jest.spyOn(exports.log, "warn").mockImplementation(() => {});
  exports.work();
  expect([spy.mock.calls, entries]).toEqual([[["x"]], []]);
});

test("call, apply and bind log as a plain call does", () => {
  const source = `mLog.info.call(mLog, "a %d", 1); mLog.info.apply(mLog, ["b %d", 2]);
    mLog.info.apply(null, { length: 1, 0: "c" }); mLog.info.bind(mLog)("d");`;
  expect(run(source).entries.map(({ message }) => message)).toEqual(["a 1", "b 2", "c", "d"]);
  expect(transform(IMPORT + source).metadata.mlog.warnings).toEqual([]);
});

describe("a template literal", () => {
  const VALUES = `const user = { name: "%s ada", token: "t0k" }, password = "hunter2", users = [user], none = [];`;
  const getMessage = (call, options) =>
    run(VALUES + call, options, { redact: ["password", "user.token", "users.token"] }).entries[0].message;

  test.each([
    ["mLog.info(`login ${user.name} with ${password}`)", "login %s ada with [Redacted]"],
    ["mLog.info(`${user.name}: %d`, 5)", "%s ada: 5"],
    [
      "mLog.info(`${user?.token} ${users[0].token} ${password.trim()} ${String(password)}`)",
      Array(4).fill("[Redacted]").join(" "),
    ],
    ["mLog.info(`100%${'s'}`, 'next')", "100%s next"],
    ["mLog.info(`${user.name}`, ...none)", "%s ada"],
    ["mLog.info({ a: 1 }, `${user.name} %s`, `${password}`)", "%s ada [Redacted]"],
    ["mLog.with({}).info(`${password ? 'set' : 'unset'}`)", "set"],
    ["getLogger().info(`${password}`)", "[Redacted]"],
  ])("%s", (call, message) => {
    expect(getMessage(call, WITH_GET_LOGGER)).toBe(message);
  });

  test("is no format on the console either", () => {
    const [[, ...args]] = run(VALUES + "mLog.info(`${user.name}:`, 5)", { backend: "console" }).printed;
    expect(require("node:util").format(...args)).toBe("%s ada: 5");
  });
});

test.each([
  [`logger.log("error", "x")`, true],
  [`logger.log("crit", "x")`, true],
  [`logger.log({ level: "warn", message: "x" })`, true],
  [`logger.log(level, "x")`, true],
  [`logger.info("a").debug("x")`, true],
  [`logger.debug("x").info("a")`, true],
  [`logger.log("debug", "x")`, false],
  [`logger.log("x")`, false],
  [`logger.log({ level: "silly", message: "x" })`, false],
  [`this.logger.child({ id }).debug("x")`, false],
  [`console.log("error", "x")`, false],
])("alsoStrip on %s keeps it: %s", (call, isKept) => {
  const code = compile(`function f() { ${call}; }`, { level: "info", alsoStrip: ["logger", "this.logger", "console"] });
  expect(code.includes('"x"')).toBe(isKept);
});

test.each([{}, { level: "info" }, { backend: "console" }, { trace: { barriers: [] }, backend: "console" }])(
  "a second pass with %j changes nothing",
  (options) => {
    const source = `${IMPORT} const log = mLog.with({ a: 1 }); export const passed = log.with({}), db = getLogger("db");
      log.info(\`\${a} %s\`, 1); log.debug(2); db.warn(\`\${b}\`, ...c); mLog.with({}).error(3);`;
    const once = compile(source, { ...options, ...WITH_GET_LOGGER });
    expect(minify(compile(once, { ...options, ...WITH_GET_LOGGER }))).toBe(minify(once));
  },
);
