const { mkdtempSync, readFileSync, rmSync, truncateSync } = require("node:fs");
const { tmpdir } = require("node:os");
const { join } = require("node:path");
const { transformSync } = require("@babel/core");
const fc = require("fast-check");
const { configure, getLogger, shutdown, withContext } = require("@mlog/runtime");
const { render } = require("../support/layouts");

const folder = mkdtempSync(join(tmpdir(), "mlog-values-"));
const log = getLogger("app");
// eslint-disable-next-line no-control-regex
const UNSAFE = /[\0-\x08\v-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069]/;

afterAll(async () => {
  await shutdown();
  rmSync(folder, { recursive: true });
});

/** Logs to a real file in stored format 1, and through a pattern. */
function createOutputs(config) {
  const fileName = join(mkdtempSync(join(folder, "log-")), "app.log");
  const faults = [];
  let pattern;
  const appenders = [
    { type: "File", fileName, sync: true },
    { append: (entry, text) => (pattern += text), layout: "%logger %domain{pin} %X{a.b} %message%n" },
  ];
  configure({ ...config, onError: (fault) => faults.push(fault), loggers: [{ level: "all", appenders }] });
  return (write) => {
    pattern = "";
    write();
    expect(faults).toEqual([]);
    const json = readFileSync(fileName, "utf8");
    truncateSync(fileName);
    return { json, pattern };
  };
}
const output = (write, config) => createOutputs(config)(write);
const store = (...args) => JSON.parse(output(() => log.info(...args)).json);

function createRevoked(target = {}) {
  const { proxy, revoke } = Proxy.revocable(target, {});
  revoke();
  return proxy;
}
const throwing = (thrown) => () => {
  throw thrown;
};
const withGetter = (get) => Object.defineProperty({ kept: 1 }, "bad", { get, enumerable: true });
const nest = (depth, leaf) => Array.from({ length: depth }).reduce((next) => ({ next }), leaf);

test.each([
  [["info %s %d %j", "message", 1, { a: 2 }], { message: 'info message 1 {"a":2}' }],
  [["%i %f %o %c%% %s", "7.5", "7.5x", [1], "color: red"], { message: "7 7.5 [1] % %s" }],
  [["100%% %s"], { message: "100%% %s" }],
  [["a", { x: 1 }, 2, { x: 3, y: 4 }, [5], null], { message: 'a {"x":1} 2 [5] null', data: { x: 3, y: 4 } }],
  [[{ x: 1 }], { message: "", data: { x: 1 } }],
])("the arguments %j", (args, expected) => {
  const { message, data } = store(...args);
  expect({ message, data }).toEqual(expected);
});

describe("odd values", () => {
  const shared = { n: 1 };
  const cycle = { shared };
  cycle.self = cycle;

  test.each([
    ["a cycle", cycle, { shared, self: "[Circular]" }],
    ["a value used twice", [shared, shared], [shared, shared]],
    ["a BigInt", 2n ** 64n, "18446744073709551616n"],
    ["numbers that JSON lacks", [NaN, -Infinity], ["NaN", "-Infinity"]],
    ["a throwing getter", withGetter(throwing(new Error("no"))), { kept: 1, bad: "[Threw: no]" }],
    ["a getter that throws text", withGetter(throwing("no")), { kept: 1, bad: "[Threw: no]" }],
    [
      "a function whose name is no text",
      class {
        static name = Array(2 ** 32 - 1);
      },
      "[Function ]",
    ],
    ["a revoked Proxy", createRevoked(), expect.stringMatching(/^\[Threw: .*revoked/)],
    [
      "a Map",
      new Map([
        ["a", 1],
        [2, shared],
        ["2", 3],
      ]),
      { a: 1, 2: shared, "2 #2": 3 },
    ],
    ["a Set", new Set([1, "b"]), [1, "b"]],
    ["a URL", new URL("http://localhost/a?b"), "http://localhost/a?b"],
    ["a Date", new Date(0), "1970-01-01T00:00:00.000Z"],
    ["a symbol, a function, a RegExp", [Symbol("s"), nest, /a/g], ["Symbol(s)", "[Function nest]", "/a/g"]],
    ["a __proto__ key", JSON.parse('{"__proto__":1}'), { "[__proto__]": 1 }],
  ])("%s", (_, value, plain) => {
    expect(store("m", { value }).data).toEqual({ value: plain });
  });

  test("a throwing getter on the argument itself loses nothing else", () => {
    expect(store("m", withGetter(throwing(new Error("no")))).data).toEqual({ kept: 1, bad: "[Threw: no]" });
  });
});

describe("each limit is marked where it cuts", () => {
  const zeros = (length) => Array(length).fill(0);

  test("a 100 MB Buffer", () => {
    expect(store({ value: Buffer.alloc(1e8) }).data.value).toEqual([...zeros(63), "[+99999937 more]"]);
  });

  test("a vast list in a placeholder for a number", () => {
    expect(store("%d", Object.assign(Array(2 ** 32 - 1), [1])).message).toMatch(/,null,"\[\+4294966296 more\]"\]$/);
  });

  test("depth", () => {
    expect(store(nest(12, 1)).data).toEqual(nest(12, 1));
    expect(store(nest(1e5, 1)).data).toEqual(nest(12, "[Too deep]"));
  });

  test("items and fields", () => {
    const { data } = store({ full: zeros(1000), list: zeros(1001), fields: { ...zeros(1001) } });
    expect(data.full).toEqual(zeros(1000));
    expect(data.list).toEqual([...zeros(999), "[+2 more]"]);
    expect(data.fields).toEqual({ ...zeros(999), "...": "[+2 more]" });
  });

  test("text", () => {
    const { message, data } = store("x".repeat(3e6), { text: "y".repeat(3e6), after: 1 });
    for (const text of [message, data.text]) {
      const mark = text.slice(text.indexOf("["));
      expect(text.length).toBeLessThanOrEqual(1e6);
      expect(mark).toBe(`[+${3e6 - text.length + mark.length} more]`);
    }
    expect(data["..."]).toBe("[+1 more]");
  });

  test("a small object whose shared parts multiply", () => {
    const wide = zeros(10).reduce((part) => Array(100).fill(part), "leaf");
    const { json } = output(() => log.info({ wide }));
    expect(json.length).toBeLessThan(1e6);
    expect(json).toMatch(/"\[\+99 more\]"\]\}\}\n$/);
  });
});

describe("nested errors", () => {
  const makeInner = () => Object.assign(new TypeError("inner"), { code: "E_INNER" });
  const makeMiddle = () => new AggregateError([makeInner()], "middle");
  const makeTop = () => new Error("top", { cause: makeMiddle() });

  test.each([
    ["as the error", (error) => ["m", error]],
    ["in the data", (e) => ["m", { e }]],
    ["as a second error", (error) => ["m", new Error("first"), error]],
    ["in %o", (error) => ["%o", error]],
  ])("every message and stack appears %s", (_, toArguments) => {
    for (const text of Object.values(output(() => log.error(...toArguments(makeTop())))))
      for (const part of [
        /Error: top.*at makeTop/s,
        /AggregateError: middle.*at makeMiddle/s,
        /TypeError: inner.*at makeInner/s,
        /E_INNER/,
      ])
        expect(text).toMatch(part);
  });

  test("the stored error keeps its structure", () => {
    const stack = expect.stringContaining("values.test.js");
    const inner = { name: "TypeError", message: "inner", stack, code: "E_INNER" };
    const cause = { name: "AggregateError", message: "middle", stack, errors: [inner] };
    expect(store(makeTop()).error).toEqual({ name: "Error", message: "top", stack, cause });
  });

  test("a cause need not be an error, and may be the error itself", () => {
    const loop = new Error("loop");
    loop.cause = loop;
    expect(render("%m", (logger) => logger.error(loop))).toMatch(/caused by "\[Circular\]"$/);
    const error = new Error("top", { cause: { message: "plain", stack: { toString: 1 } } });
    expect(render("%m", (logger) => logger.error(error))).toMatch(/caused by \{"message":"plain"/);
  });
});

describe("redaction", () => {
  const PIN = "s3cr3t";
  class Card {
    pin = PIN;
  }
  const config = { redact: ["pin", "card.number"] };
  const expectRedacted = (outputs) => {
    for (const text of Object.values(outputs)) {
      expect(text).not.toContain(PIN);
      expect(text).toContain("[Redacted]");
    }
  };

  describe.each([
    ["three levels down", () => ({ a: { b: { c: { pin: PIN } } } })],
    ["in a list", () => [[{ pin: PIN }]]],
    ["by path", () => ({ order: { card: { number: PIN } } })],
    ["in an instance", () => new Card()],
    ["in a Map", () => new Map([["pin", PIN]])],
    ["in a Map's key", () => new Map([[new Card(), 1]])],
    ["in a Set", () => new Set([new Card()])],
    ["in an error", () => Object.assign(new Error("e"), { pin: PIN })],
    ["in a cause", () => new Error("e", { cause: new AggregateError([{ pin: PIN }]) })],
    ["from toJSON", () => ({ toJSON: () => ({ pin: PIN }) })],
  ])("%s", (_, create) => {
    test.each([
      ["as an argument", (value) => log.info("m", value)],
      ["in data", (value) => log.info("m", { value })],
      ["in %o", (value) => log.info("%o", value)],
      ["in %j", (value) => log.info("%j", value)],
      ["in the context", (value) => withContext({ value, pin: PIN }, () => log.info("m"))],
    ])("%s", (_, write) => {
      const value = create();
      expectRedacted(output(() => write(value), config));
      expect(value).toEqual(value.toJSON ? { toJSON: expect.any(Function) } : create());
    });
  });

  test("a path leaves the same key alone elsewhere", () => {
    expect(JSON.parse(output(() => log.info({ number: 1 }), config).json).data).toEqual({ number: 1 });
  });

  test("in traced arguments", () => {
    const source = `const { mLog } = require("@mlog/runtime");
      module.exports = function pay(order) { mLog.logFunc("info", { args: true }); return order.a.b.pin; };`;
    const plugins = [[require.resolve("@mlog/babel-plugin"), { configFile: false }]];
    const { code } = transformSync(source, { filename: "pay.cjs", sourceType: "script", configFile: false, plugins });
    const compiled = {};
    new Function("module", "require", code)(compiled, require);
    expectRedacted(output(() => expect(compiled.exports({ a: { b: { pin: PIN } } })).toBe(PIN), config));
  });
});

test("line breaks and escapes cannot forge an entry or drive the terminal", () => {
  const text = "a\r\n12:00:00.000 INFO  forged\x1b[2J\x9b2J\x85\u2028\u202e\n    at forged (x.js:1:1)";
  const error = Object.assign(new Error(text), { name: text, [text]: text });
  const { json, pattern } = output(() => getLogger(text).info(text, { [text]: text, a: { b: text } }, error));
  expect(json + pattern).not.toMatch(UNSAFE);
  expect(json).toMatch(/^[^\n]+\n$/);
  expect(JSON.parse(json)).toMatchObject({ message: text, data: { [text]: text }, error: { message: text } });
  expect(pattern.match(/^\S/gm)).toHaveLength(1);
  expect(pattern).not.toMatch(/^\s*at forged/m);
});

test("any value logs without a throw, as one valid JSON line within the limits", () => {
  const key = fc.oneof(
    fc.string({ unit: "binary" }),
    fc.constantFrom("toJSON", "toString", "constructor", "__proto__", "name", "message", "stack", "cause", "errors"),
  );
  const define = (target, name, value) =>
    Object.defineProperty(target, name, { value, enumerable: true, configurable: true });
  const wrappers = [
    (value, name) => define({}, name, value),
    (value, name) => define(Object.create(null), name, value),
    (value, name) => define(new Error("e"), name, value),
    (value, name) => define(() => {}, name, value),
    (value) => new AggregateError([value], "many", { cause: value }),
    (value) => new Map([[value, value]]),
    (value) => new Set([value]),
    (value) => Object(value),
    (value) => [value, value],
    (value) => nest(15, value),
    (value) => withGetter(throwing(value)),
    (value) => ({ toJSON: () => value }),
    (value) => ({ toJSON: throwing(value), toString: throwing(value) }),
    (value) => new Proxy({}, new Proxy({}, { get: () => throwing(value) })),
    (value) => createRevoked(Object(value)),
    (value) => Object.assign(Array(2 ** 32 - 1), [value]),
    (value, name) => {
      const cycle = { value };
      return define(cycle, name, cycle);
    },
    function endless(value) {
      return withGetter(() => endless(value));
    },
    (_, name) => Symbol(name),
    (_, name) => ({ [Symbol.toStringTag]: name.length % 2 ? "Map" : "Error", constructor: 1 }),
    () => new WeakMap(),
  ];
  const leaf = fc.anything({
    key,
    stringUnit: "binary",
    maxDepth: 2,
    withBigInt: true,
    withBoxedValues: true,
    withDate: true,
    withMap: true,
    withSet: true,
    withNullPrototype: true,
    withSparseArray: true,
    withTypedArray: true,
  });
  const steps = fc.array(fc.tuple(fc.nat(wrappers.length - 1), key), { maxLength: 4 });
  const formats = fc.constantFrom([], ["m"], ["%s"], ["%d %j"], ["%o %i %f"], ["\ud800%c"]);
  const getDepth = (value) =>
    value && typeof value === "object" ? 1 + Math.max(0, ...Object.values(value).map(getDepth)) : 0;

  for (const config of [{}, { redact: ["name"] }]) {
    const capture = createOutputs(config);
    const property = fc.property(formats, fc.array(fc.tuple(leaf, steps), { maxLength: 3 }), (format, recipes) => {
      const values = recipes.map(([start, list]) =>
        list.reduce((value, [index, name]) => wrappers[index](value, name), start),
      );
      const { json, pattern } = capture(() => log.info(...format, ...values));
      expect(json.indexOf("\n")).toBe(json.length - 1);
      expect(json + pattern).not.toMatch(UNSAFE);
      expect(pattern.match(/^\S/gm)).toHaveLength(1);
      const stored = JSON.parse(json);
      expect(stored).toMatchObject({ level: "info", logger: "app" });
      expect(stored.message.length).toBeLessThanOrEqual(1e6);
      expect(getDepth(stored)).toBeLessThanOrEqual(13);
    });
    fc.assert(property, { seed: 3, numRuns: 600, endOnFailure: true });
  }
});
