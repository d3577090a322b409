const { EventEmitter } = require("node:events");
const { inspect } = require("node:util");
const { loadRuntime } = require("../support/runtime");
const { evaluateTraced } = require("../support/traced");

const MASK = "[Redacted]";
const SECRET = "hunter2";

function setUp(redact) {
  const { configure, getLogger } = loadRuntime();
  const lines = [];
  const faults = [];
  const appender = { layout: { type: "json", compact: true }, append: (_entry, text) => lines.push(text) };
  configure({
    redact,
    onError: (fault) => faults.push(fault.message),
    loggers: [{ root: true, level: "all", appenders: [appender] }],
  });
  function store(...args) {
    getLogger("app").info(...args);
    return JSON.parse(lines.at(-1));
  }
  return { store, faults, lines };
}

describe("spellings", () => {
  test.each([
    ['headers["x-api-key"]', (value) => ({ headers: { "x-api-key": value, host: "a" }, "x-api-key": "b" })],
    ['headers["a.b"]', (value) => ({ headers: { "a.b": value, b: "c" } })],
    [" password ", (value) => ({ password: value, passwords: 2 })],
    ["pass*", (value) => ({ pass: value, passphrase: value, bypass: 1 })],
    ["**.password", (value) => ({ password: value, a: { b: { password: value, name: "ann" } } })],
    ["users[*].pin", (value) => ({ users: [{ pin: value }, { pin: value, id: 1 }], pin: 1 })],
    ["users.*.pin", (value) => ({ users: [{ pin: value }, { pin: value, id: 1 }], pin: 1 })],
    ["users.*.pin", (value) => ({ users: { ann: { pin: value, id: 1 } }, pin: 1 })],
    ["users[0].pin", (value) => ({ users: [{ pin: value, id: 1 }], pin: 1 })],
    ["tokens[*]", (value) => ({ tokens: value, id: 1 })],
    ["password", (value) => ({ "user.password": value, "user.name": "ann" })],
    ["user.password", (value) => ({ "user.password": value, password: 1 })],
  ])("%j masks what it names and nothing else", (rule, create) => {
    const { store, faults } = setUp([rule]);
    expect(store(create(SECRET)).data).toEqual(create(MASK));
    expect(faults).toEqual([]);
  });

  test("two rules in one string both mask, and are reported", () => {
    const { store, faults } = setUp(["pin", "password,token"]);
    expect(store({ password: SECRET, token: SECRET }).data).toEqual({ password: MASK, token: MASK });
    expect(faults).toEqual([expect.stringMatching(/redact\[1].*"password".*"token"/)]);
  });

  test.each(["", " ", "a..b", "a[", "a]", 'a["b', "a.", ".a"])("%j is reported with its place", (rule) => {
    const { store, faults } = setUp(["password", rule]);
    expect(faults).toEqual([expect.stringContaining("redact[1]")]);
    expect(store({ password: SECRET, id: 1 }).data).toEqual({ password: MASK, id: 1 });
  });
});

describe("a RegExp", () => {
  test.each(["", "g", "y", "gy"])("with flags %j masks every match on every call", (flags) => {
    const rule = RegExp("sk_\\w+", flags);
    rule.lastIndex = 5;
    const { store } = setUp([rule]);
    for (let call = 0; call < 3; call++) expect(store("sk_a, then sk_b.").message).toBe(`${MASK}, then ${MASK}.`);
    expect(rule.lastIndex).toBe(5);
  });

  test("masks in the message, data, and an error's message and stack", () => {
    const { store } = setUp([/sk_\w+/]);
    const entry = store("key %s", "sk_one", { list: ["a sk_two"], sk_key: 1 }, Error("bad sk_three"));
    expect(entry).toMatchObject({
      message: `key ${MASK}`,
      data: { list: [`a ${MASK}`] },
      error: { message: `bad ${MASK}`, stack: expect.stringContaining(`bad ${MASK}`) },
    });
    expect(JSON.stringify(entry)).not.toContain("sk_");
  });

  test("that can match no characters leaves other text whole", () => {
    expect(setUp([/\d*/]).store("pin 1234").message).toBe(`pin ${MASK}`);
  });

  test("masks a secret that a limit would cut in two", () => {
    const { lines } = setUp([/sk_\w{40}/]);
    const take = evaluateTraced("function take(text) {}", { args: true }, require);
    take(`sk_${"Z".repeat(40)} `.repeat(1000));
    expect(lines[0]).toContain(MASK);
    expect(lines[0]).not.toContain("ZZ");
  });
});

describe("text and lists", () => {
  test.each([
    ["a repeated parameter", new URLSearchParams(`token=${SECRET}&token=${SECRET}&page=kept`)],
    ["a URL", new URL(`http://shop.test/?token=${SECRET}&page=kept`)],
    ["a path", `/orders?page=kept&TOKEN=${SECRET}`],
    ["a form's body", `token=${SECRET}&page=kept`],
    ["a sentence", `sent token=${SECRET} and kept`],
    ["a quoted value", `sent token="${SECRET}" and kept`],
    ["a value in single quotes", `sent token='a ${SECRET}' and kept`],
    ["an error", Error(`GET /?token=${SECRET}&page=kept`)],
    ["raw headers", { rawHeaders: ["Token", SECRET, "Page", "kept"] }],
    ["header pairs", { headers: Object.entries({ token: SECRET, page: "kept" }) }],
  ])("a rule holds in %s", (_title, value) => {
    const { store } = setUp(["token"]);
    for (const args of [[value], [{ value }], ["%s", value], ["%o", value]]) {
      const text = JSON.stringify(store(...args));
      expect(text).not.toContain(SECRET);
      expect(text).toContain("kept");
    }
  });

  test("a name that only ends like a rule is left alone", () => {
    expect(setUp(["pin"]).store("spin=3").message).toBe("spin=3");
  });
});

describe("with no rule", () => {
  class Key {
    id = "kept";
    material = SECRET;
    [inspect.custom]() {
      return { id: this.id };
    }
  }
  class TextKey extends Key {
    [inspect.custom]() {
      return `Key<${this.id}>`;
    }
  }
  class JsonClient extends EventEmitter {
    material = SECRET;
    toJSON() {
      return { id: "kept" };
    }
  }
  class InspectedClient extends EventEmitter {
    material = SECRET;
    [inspect.custom]() {
      return "Client<kept>";
    }
  }
  class KeyError extends Error {
    material = SECRET;
    toJSON() {
      return { message: this.message };
    }
  }

  test.each([
    ["the password of a URL", new URL(`postgres://ann:${SECRET}@shop.test/kept`)],
    ["what a custom inspect leaves out of its object", new Key()],
    ["what a custom inspect leaves out of its text", new TextKey()],
    ["what a plain object's custom inspect leaves out", { material: SECRET, [inspect.custom]: () => "kept" }],
    ["what an emitter's toJSON leaves out", new JsonClient()],
    ["what an emitter's custom inspect leaves out", new InspectedClient()],
    ["what an Error's toJSON leaves out", new KeyError("kept")],
  ])("%s stays hidden", (_title, value) => {
    const { store, lines } = setUp([]);
    for (const args of [[value], [{ value }], ["%s", value], ["%o", value], ["%j", value]]) {
      const text = JSON.stringify(store(...args));
      expect(text).not.toContain(SECRET);
      expect(text).toContain("kept");
    }
    evaluateTraced("function take(value) {}", { args: true }, require)(value);
    expect(lines.at(-2)).toContain("Enter take");
    expect(lines.at(-2)).not.toContain(SECRET);
  });
});
