// What a Recorder holds back is replayed on the path that it would have taken at once.
const { execFile } = require("node:child_process");
const { promisify } = require("node:util");
const { createProject } = require("../support/project");
const { loadRuntime } = require("../support/runtime");
const { startSocketServer, until } = require("../support/socket-server");

let runtime, seen;
const recorder = (appender, options) => ({ type: "Recorder", appender, ...options });
const collect = (options) => ({ append: (entry, text) => void seen.push(text ?? entry.message), ...options });

beforeEach(() => {
  runtime = loadRuntime();
  seen = [];
});
afterEach(async () => {
  await runtime.shutdown();
  jest.restoreAllMocks();
});

// Each gives a logger that writes to `out` and to a Recorder of it. They also run as text in other processes.
const SHARED_TARGETS = {
  "by name": ({ configure, getLogger }, out) => {
    const appenders = [{ type: "Recorder", appender: "out" }, "out"];
    configure({ appenders: [{ ...out, name: "out" }], loggers: [{ name: "app", appenders }] });
    return getLogger("app");
  },
  "by one definition": ({ configure, getLogger }, out) => {
    configure({ loggers: [{ name: "app", appenders: [{ type: "Recorder", appender: out }, out] }] });
    return getLogger("app");
  },
  "with middleware that renames the logger": ({ configure, getLogger }, out) => {
    const appenders = [{ type: "Recorder", appender: "out" }, "out"];
    const middleware = [(entry, next) => next({ ...entry, logger: "other" })];
    configure({ appenders: [{ ...out, name: "out" }], loggers: [{ name: "app", appenders, middleware }] });
    return getLogger("app");
  },
  "with middleware that renames the logger in place": ({ configure, getLogger }, out) => {
    const appenders = [{ type: "Recorder", appender: "out" }, "out"];
    const middleware = [(entry, next) => next(Object.assign(entry, { logger: "other" }))];
    configure({ appenders: [{ ...out, name: "out" }], loggers: [{ name: "app", appenders, middleware }] });
    return getLogger("app");
  },
  "with the Recorder on a name above": ({ configure, getLogger }, out) => {
    const loggers = [
      { root: true, appenders: [{ type: "Recorder", appender: "out" }] },
      { name: "app", appenders: ["out"] },
    ];
    configure({ appenders: [{ ...out, name: "out" }], loggers });
    return getLogger("app");
  },
  "added by one to()": ({ getLogger }, out) => getLogger("app").to({ type: "Recorder", appender: out }, out),
  "added by two to()": ({ getLogger }, out) => getLogger("app").to({ type: "Recorder", appender: out }).to(out),
  "with the Recorder configured and the target added by to()": ({ configure, getLogger }, out) => {
    configure({ appenders: [{ type: "Recorder", appender: out }] });
    return getLogger("app").to(out);
  },
};

function logThree(log) {
  log.info("info");
  log.debug("debug");
  log.error("error");
}

describe.each(Object.entries(SHARED_TARGETS))("a target that the logger also writes to, %s", (_, setUp) => {
  test("gets each entry once, and is closed once", async () => {
    const close = jest.fn();
    logThree(setUp(runtime, collect({ level: "info", close })));
    await runtime.shutdown();
    expect(seen).toEqual(["info", "debug", "error"]);
    expect(close).toHaveBeenCalledTimes(1);
  });

  test("has one connection if it is a Socket", async () => {
    const server = await startSocketServer();
    const source = `
      const runtime = require("@mlog/runtime");
      (${logThree})((${setUp})(runtime, { type: "Socket", url: "${server.url}", level: "info" }));
      runtime.shutdown();`;
    await promisify(execFile)(process.execPath, ["-e", source], { cwd: __dirname, env: {} });
    await until(() => server.clients().length === 0);
    expect([server.connections, ...server.messages()]).toEqual([1, "info", "debug", "error"]);
  });
});

test("an entry that is renamed to a logger which writes to the target is still replayed", () => {
  const middleware = [(entry, next) => next({ ...entry, logger: "other" })];
  runtime.configure({
    appenders: [collect({ name: "out", level: "info" })],
    loggers: [
      { name: "app", appenders: [recorder("out")], middleware },
      { name: "other", appenders: ["out"] },
    ],
  });
  logThree(runtime.getLogger("app"));
  expect(seen).toEqual(["info", "error"]);
});

test("whether the target has had an entry is settled when it is logged", () => {
  const out = collect({ level: "info" });
  runtime.configure({ appenders: [recorder(out)] });
  const log = runtime.getLogger("app");
  log.info("held");
  log.to(out).info("written");
  log.error("error");
  expect(seen).toEqual(["written", "held", "error"]);
});

describe.each([
  ["an error", (log) => log.error("trigger")],
  ["dump()", () => runtime.dump()],
])("when %s in another context empties the ring", (_, empty) => {
  function replay(out, action) {
    runtime.configure({ appenders: [recorder(out)] });
    const log = runtime.getLogger("app");
    action(log);
    runtime.withContext({ id: "late", user: { name: "Late" } }, () => empty(log));
    return seen.filter((text) => !text.includes("trigger"));
  }

  test.each([
    ["%domain", ["a", "anonymous", "global"]],
    ["%domain{user.name}", ["Ada", "anonymous", "global"]],
  ])("%s is that of each entry", (layout, expected) => {
    const out = collect({ layout, suppress: ["error"] });
    const texts = replay(out, (log) => {
      runtime.withContext({ id: "a", user: { name: "Ada" } }, () => log.info("one", { id: "own" }));
      runtime.withContext({}, () => log.info("two"));
      log.info("three", { id: "own" });
    });
    expect(texts).toEqual(expected);
  });

  test.each([
    [{ match: "deny", mismatch: "neutral" }, ["card 2"]],
    [{ match: "accept", mismatch: "deny" }, ["card 1"]],
  ])("a useRawMsg filter with %j tests the template", (answers, expected) => {
    const filters = [{ type: "RegexFilter", regex: "^card %d$", useRawMsg: true, ...answers }];
    const texts = replay(collect({ filters }), (log) => {
      log.info("card %d", 1);
      log.info("%s 2", "card");
    });
    expect(texts).toEqual(expected);
  });
});

describe("a Recorder's layout", () => {
  test.each([["%p:%m"], [{ type: "PatternLayout", pattern: "%p:%m" }], [(entry) => `${entry.level}:${entry.message}`]])(
    "is used for a target that has none: %p",
    (layout) => {
      runtime.configure({ appenders: [recorder(collect(), { layout })] });
      logThree(runtime.getLogger("app"));
      expect(seen).toEqual(["info:info", "debug:debug", "error:error"]);
    },
  );

  test("is used for a file", async () => {
    const project = createProject();
    const file = { type: "File", fileName: project.path("app.log") };
    runtime.configure({ appenders: [recorder(file, { layout: "%p:%m%n" })] });
    logThree(runtime.getLogger("app"));
    await runtime.flush();
    expect(project.read("app.log")).toBe("info:info\ndebug:debug\nerror:error\n");
  });

  test("gives way to the target's own", () => {
    runtime.configure({ appenders: [recorder(collect({ layout: "own %m" }), { layout: "%p:%m" })] });
    runtime.getLogger("app").error("failed");
    expect(seen).toEqual(["own failed"]);
  });
});

describe.each([
  ["the configuration", (held) => runtime.configure({ appenders: [held] })],
  ["a logger's settings", (held) => runtime.configure({ loggers: [{ name: "app", appenders: [held] }] })],
  ["a library's defaults", (held) => runtime.configureDefaults("app", { level: "all", appenders: [held] })],
  ["a configurator", (held) => void runtime.configureLogger("app", () => ({ level: "all", appenders: [held] }))],
  ["to()", (held) => runtime.getLogger("app").to(held)],
])("a ring from %s", (_, install) => {
  test.each([
    ["configureDefaults", () => runtime.configureDefaults("lib", { level: "warn" })],
    ["configureDefaults above it", () => runtime.configureDefaults("", { decorators: [() => ({ version: 1 })] })],
    ["configureLogger and its removal", () => runtime.configureLogger("app", (settings) => settings)()],
    ["setLevel", () => runtime.setLevel("app=debug")],
    ["mute", () => runtime.getLogger("app").mute("silly")],
  ])("is kept through %s", (_, change) => {
    const log = install(recorder(collect())) ?? runtime.getLogger("app");
    log.debug("before");
    change();
    log.debug("after");
    log.error("error");
    expect(seen).toEqual(["before", "after", "error"]);
  });
});

test.each([
  ["configureDefaults", () => runtime.configureDefaults("lib", { level: "warn" })],
  ["configureDefaults for its own name", () => runtime.configureDefaults("app", { level: "warn" })],
  ["configureLogger for another name", () => runtime.configureLogger("lib", (settings) => settings)()],
  ["setLevel", () => runtime.setLevel("app=debug")],
])("a ring that a configurator defines anew each time it runs is kept through %s", (_, change) => {
  runtime.configureLogger("app", () => ({ level: "all", appenders: [recorder(collect())] }));
  const log = runtime.getLogger("app");
  log.debug("before");
  change();
  log.error("error");
  expect(seen).toEqual(["before", "error"]);
});

describe.each([
  ["a decorator", (fail) => ({ decorators: [fail] })],
  ["a filter", (fail) => ({ filters: [fail] })],
  ["middleware", (fail) => ({ middleware: [fail] })],
  ["another appender", (fail) => ({ appenders: [fail] })],
])("when the report of a fault in %s empties the ring", (_, settingsWith) => {
  const raise = (message) => () => {
    throw new Error(message);
  };

  test.each([
    ["throws", raise("the target is gone"), true],
    ["throws, with no onError", raise("the target is gone"), false],
    ["rejects", async () => raise("the target is gone")(), true],
  ])("a target that %s is reported", async (_, target, hasOnError) => {
    const reports = [];
    const hear = (...parts) => reports.push(parts.join(" "));
    jest.spyOn(console, "error").mockImplementation(hear);
    const append = jest.fn(target);
    runtime.configure({
      ...(hasOnError && { onError: hear }),
      loggers: [
        { root: true, appenders: [recorder({ append })] },
        { name: "faulty", ...settingsWith(raise("the first fault")) },
      ],
    });
    for (let count = 0; count < 50; count++) runtime.getLogger("app").debug("held");
    runtime.getLogger("faulty").info("cause");
    await runtime.flush();
    await new Promise(setImmediate);
    expect(reports).toContainEqual(expect.stringContaining("the first fault"));
    expect(reports).toContainEqual(expect.stringContaining("the target is gone"));
    // Reports of the target's failures must not feed on each other.
    expect(append.mock.calls.length).toBeLessThan(200);
  });
});
