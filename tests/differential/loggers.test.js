// Generated programs that mix mLog's loggers with lookalikes. Compiling may only take away mLog's own debug entries.
const fc = require("fast-check");
const { compile } = require("../support/compile");
const { loadRuntime } = require("../support/runtime");

const pick = (...choices) => fc.oneof(...choices.map((one) => (typeof one === "string" ? fc.constant(one) : one)));
const join = (parts, ...holes) => fc.tuple(...holes).map((values) => String.raw({ raw: parts }, ...values));

const name = pick("log", "mLog", "a");
const level = pick("debug", "info");
const { logger, block } = fc.letrec((tie) => ({
  logger: fc.oneof(
    { depthSize: "small" },
    name,
    pick("other", "getLogger('§')", "mLog.with({ k§: 1 })"),
    join`${tie("logger")}.with({ k§: 2 })`,
    join`pass(${tie("logger")})`,
  ),
  statement: fc.oneof(
    { depthSize: "small" },
    { weight: 3, arbitrary: join`${tie("logger")}.${level}("m§", { own: § });` },
    join`${name}.${level}.call(${name}, \`m${fc.constant("${§}")}\`);`,
    join`use(${name});`,
    join`{ const next = ${tie("logger")}; { ${pick("const", "let")} ${name} = next.with({}); ${tie("block")} } }`,
    join`{ const b = ${tie("logger")}; b.${level}("m§"); ${pick("", "use(b);", "b.info('m§');")} }`,
    join`{ let b = ${tie("logger")}; b.${level}("m§"); b = other; b.debug("m§"); }`,
    join`((${name}) => { ${tie("block")} })(${tie("logger")});`,
    join`new (class { f = ${tie("logger")}; run() { ${pick("", "this.f = other;")} this.f.${level}("m§"); } })().run();`,
  ),
  block: fc.array(tie("statement"), { minLength: 1, maxLength: 3 }).map((statements) => statements.join("\n")),
}));

const programs = join`const { getLogger, mLog } = require("@mlog/runtime");
  const log = mLog.with({ top: 1 }), a = ${logger.filter((text) => !/\ba\b/.test(text))};
  ${block}`.map((text) => {
  let count = 0;
  return text.replaceAll("§", () => ++count);
});

/** What a program gives to the lookalike and to mLog, in order. */
function observe(code) {
  const seen = [];
  const note = ({ level, message, data }) => void seen.push({ by: "mLog", level, message, data });
  loadRuntime().configure({ appenders: [note] });
  const hear = (level) => (message) => void seen.push({ by: "other", level, message });
  const other = { debug: hear("debug"), info: hear("info"), with: () => other };
  const use = (value) => value.info("passed on");
  new Function("require", "other", "pass", "use", code)(require, other, (value) => value, use);
  return seen;
}

test("generated programs do the same compiled, but for the debug entries that the build removes", () => {
  let removed = 0;
  const build = (source, level) => compile(source, { level, loggers: ["getLogger"] }, { file: "src/app.cjs" });
  const mustStay = ({ by, level }) => by === "other" || level === "info";
  jest.spyOn(console, "warn").mockImplementation(() => {});
  fc.assert(
    fc.property(programs, (source) => {
      const expected = observe(source);
      expect(observe(build(source, "all"))).toEqual(expected);
      const stripped = observe(build(source, "info"));
      expect(stripped.filter(mustStay)).toEqual(expected.filter(mustStay));
      removed += expected.length - stripped.length;
    }),
    { seed: 14, numRuns: 150 },
  );
  expect(removed).toBeGreaterThan(30);
});
