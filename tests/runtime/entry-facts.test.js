// Each step goes by what is true of the entry in hand: its level, its secrets, its error's class and its context.
const { EventEmitter } = require("node:events");
const { createProject } = require("../support/project");
const { forgetRuntime, loadRuntime } = require("../support/runtime");
const { evaluateTraced } = require("../support/traced");

let runtime, seen;
const keep = (entry) => void seen.push(entry);
const exits = () => seen.filter((entry) => entry.call?.phase === "exit");

beforeEach(() => {
  runtime = loadRuntime();
  seen = [];
});
afterEach(() => runtime.shutdown());

describe.each([
  ["a copy", (level) => (entry, next) => next({ ...entry, level })],
  ["the entry itself", (level) => (entry, next) => next(Object.assign(entry, { level }))],
])("when middleware changes the level of %s", (_, changeTo) => {
  const use = (level, ...appenders) =>
    runtime.configure({ loggers: [{ root: true, appenders, middleware: [changeTo(level)] }] });

  test.each([
    [{ level: "warn" }, "info", "error", ["error"]],
    [{ level: "warn" }, "error", "info", []],
    [{ allow: ["error"] }, "info", "error", ["error"]],
    [{ allow: ["error"] }, "error", "info", []],
    [{ suppress: ["info"] }, "info", "error", ["error"]],
    [{ suppress: ["info"] }, "error", "info", []],
  ])("an appender with %j goes by the new one, from %s to %s", (options, from, to, expected) => {
    for (const others of [[() => {}], []]) {
      use(to, { append: keep, ...options }, ...others);
      runtime.getLogger("app")[from]("changed");
      expect(seen.splice(0).map((entry) => entry.level)).toEqual(expected);
    }
  });

  test.each([
    ["info", "error", 1],
    ["error", "info", 0],
  ])("a Recorder's trigger goes by the new one, from %s to %s", (from, to, count) => {
    use(to, { type: "Recorder", appender: keep });
    runtime.getLogger("app")[from]("changed");
    expect(seen).toHaveLength(count);
  });

  test("the console picks its stream by the new one, and a file stores it", () => {
    const project = createProject({
      "app.cjs": `
        const { configure, getLogger } = require("@mlog/runtime");
        const changeTo = ${changeTo};
        configure({ loggers: [
          { root: true, appenders: [{ type: "Console", layout: "%p %m" }, { type: "File", fileName: "app.log" }] },
          { name: "up", middleware: [changeTo("error")] },
          { name: "down", middleware: [changeTo("info")] },
        ] });
        getLogger("up").info("raised");
        getLogger("down").error("lowered");`,
    });
    expect(project.node("app.cjs")).toMatchObject({ stdout: "info lowered\n", stderr: "error raised\n" });
    expect(project.read("app.log").match(/(?<="level":")\w+/g)).toEqual(["error", "info"]);
  });
});

describe.each([
  ["returns", "function (change, value) { change(); return value; }"],
  ["resolves", "async function (change, value) { await null; change(); return value; }"],
  ["returns a promise", "async function (change, value) { change(); return Promise.resolve(value); }"],
  ["throws", "function (change, value) { change(); throw Object.assign(new Error('no'), value); }"],
  ["rejects", "async function (change, value) { await null; change(); throw Object.assign(new Error('no'), value); }"],
])("when configure changes redact while a call is open, and the call %s", (_, source) => {
  test.each([
    ["other rules", ["pin"], { redact: ["token"] }, ["1111", "2222"]],
    ["no rules", ["pin"], {}, ["1111"]],
    ["the first rules", undefined, { redact: ["token"] }, ["2222"]],
    [
      "other rules, and a level that is above the call's",
      ["pin"],
      { redact: ["token"], level: "fatal" },
      ["1111", "2222"],
    ],
  ])("its Exit is masked by the old and the new: %s", async (_, before, { redact, level = "all" }, secrets) => {
    const texts = [];
    const appenders = [keep, { layout: { type: "JSONLayout" }, append: (_, text) => void texts.push(text) }];
    runtime.configure({ redact: before, appenders });
    const change = () => runtime.configure({ redact, loggers: [{ root: true, level, appenders }] });
    const traced = evaluateTraced(source, { result: true }, require);
    await (async () => traced(change, { pin: "s1111s", token: "s2222s", plain: "shown" }))().catch(() => {});
    await new Promise(setImmediate);
    expect(exits()).toHaveLength(1);
    const [{ data, error }] = exits();
    for (const text of [JSON.stringify({ ...data, ...error }), texts.at(-1)]) {
      expect(text).toContain("shown");
      for (const secret of secrets) expect(text).not.toContain(`s${secret}s`);
    }
  });
});

describe.each([[["pin"]], [["unrelated"]]])("with redact %j, an appender's filter knows an error's class", (redact) => {
  class PayError extends Error {}
  class CardError extends PayError {
    #brand = "visa";
    get brand() {
      return this.#brand;
    }
  }

  function emitter(options) {
    return { type: "Emitter", emitter: new EventEmitter().on("log", keep), ...options };
  }

  test.each([
    ["an object", (options) => ({ append: keep, ...options })],
    ["an object with a layout", (options) => ({ append: keep, layout: "%m", ...options })],
    ["an Emitter", emitter],
    ["a Recorder", (options) => ({ type: "Recorder", appender: keep, ...options })],
    ["a Recorder's target", (options) => ({ type: "Recorder", appender: { append: keep, ...options } })],
  ])("on %s", (_, createAppender) => {
    const onError = jest.fn();
    const filters = [({ error }) => error instanceof PayError || error instanceof RangeError];
    runtime.configure({ redact, onError, appenders: [createAppender({ filters })] });
    for (const Class of [PayError, Error, CardError, TypeError, RangeError])
      runtime.getLogger("app").error(Class.name, Object.assign(new Class("no"), { pin: 1234 }));
    const pin = redact.includes("pin") ? "[Redacted]" : 1234;
    expect(seen.map(({ message, error }) => [message, error.message, error.pin])).toEqual([
      ["PayError", "no", pin],
      ["CardError", "no", pin],
      ["RangeError", "no", pin],
    ]);
    expect(onError).not.toHaveBeenCalled();
  });
});

describe.each([
  ["Node", (name) => require(name)],
  ["the browser build", (name) => require(`../../packages/runtime/dist/browser/${name.split("/")[2] ?? "index"}.cjs`)],
])("in %s, the Exit of a call in withContext has its data", (_, load) => {
  test.each([
    ["returns at once", "function () {}"],
    ["awaits", "async function () { await null; }"],
    ["rejects", "async function () { await null; throw new Error('no'); }"],
    ["awaits a rejection", "async function () { await Promise.reject(new Error('no')); }"],
    ["returns a promise", "async function () { return Promise.resolve().then(); }"],
    ["returns a rejection", "async function () { await null; return Promise.reject(new Error('no')); }"],
    ["awaits another call", "async function () { await null; await (async function inner() { await null; })(); }"],
    ["loops with for await", "async function () { for await (const item of [1, 2]); }"],
  ])("when it %s", async (_, source) => {
    // The two builds have different ways to keep a context, so they must not share their state here.
    forgetRuntime();
    const { configure, getLogger, withContext } = load("@mlog/runtime");
    configure({ appenders: [keep] });
    const traced = evaluateTraced(source, {}, load);
    await Promise.allSettled([withContext({ id: "a" }, traced), withContext({ id: "b" }, traced), traced()]);
    await new Promise(setImmediate);
    getLogger("app").info("outside");

    const idsOf = (phase) =>
      Object.fromEntries(seen.filter(({ call }) => call?.phase === phase).map(({ call, data }) => [call.id, data?.id]));
    expect(new Set(Object.values(idsOf("enter")))).toEqual(new Set(["a", "b", undefined]));
    expect(idsOf("exit")).toStrictEqual(idsOf("enter"));
    expect(seen.at(-1).data).toBeUndefined();
  });
});
