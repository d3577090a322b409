const { once } = require("node:events");
const http = require("node:http");
const { createProject } = require("../support/project");
const { loadRuntime } = require("../support/runtime");

function setUp(level = "info") {
  const runtime = loadRuntime();
  const entries = [];
  const faults = [];
  runtime.configure({
    redact: ["password"],
    onError: (fault) => faults.push(fault.message),
    loggers: [{ name: "web", level, appenders: [(entry) => void entries.push(entry)] }],
  });
  return { ...runtime, entries, faults, log: require("@mlog/runtime/pino").asPino(runtime.getLogger("web")) };
}

test("Fastify logs through it, with its serializers and each route's level", async () => {
  const { log, entries, faults } = setUp();
  const app = require("fastify")({ loggerInstance: log, forceCloseConnections: true });
  app.get("/pay", async (request) => {
    request.log.info({ password: "hunter2" }, "paying %d", 5);
    throw Object.assign(TypeError("declined"), { code: "E_CARD" });
  });
  app.get("/health", { logLevel: "warn" }, async () => "ok");
  const url = await app.listen({ host: "127.0.0.1", port: 0 });
  await fetch(url + "/health");
  await fetch(url + "/pay");
  await app.close();
  expect(entries.map(({ level, message, data }) => [level, message, data?.reqId])).toEqual([
    ["info", `Server listening at ${url}`, undefined],
    ["info", "incoming request", "req-2"],
    ["info", "paying 5", "req-2"],
    ["error", "declined", "req-2"],
    ["info", "request completed", "req-2"],
  ]);
  expect(entries[1].data.req).toMatchObject({ method: "GET", url: "/pay" });
  expect(entries[2].data.password).toBe("[Redacted]");
  expect(entries[3].error).toMatchObject({ name: "TypeError", message: "declined", code: "E_CARD" });
  expect(entries[4].data.res).toEqual({ statusCode: 500 });
  expect(faults).toEqual([]);
});

test("pino-http logs through it, also with customProps, and credentials stay masked", async () => {
  const { log, entries, faults } = setUp();
  const middleware = require("pino-http")({ logger: log, customProps: (request) => ({ user: request.user }) });
  const server = http.createServer((request, response) => {
    middleware(request, response);
    request.user = "ada";
    response.setHeader("set-cookie", "session=hunter2").end();
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  await fetch(`http://127.0.0.1:${server.address().port}/a`, { headers: { authorization: "Bearer hunter2" } });
  server.closeAllConnections();
  await once(server.close(), "close");
  expect(entries).toMatchObject([
    { message: "request completed", data: { user: "ada", req: { id: 1, url: "/a" }, res: { statusCode: 200 } } },
  ]);
  expect(JSON.stringify(entries)).not.toContain("hunter2");
  expect(faults).toEqual([]);
});

test("it reads arguments as pino does", () => {
  const { log, entries } = setUp();
  const child = log.child({ a: 1 }, { msgPrefix: "[db] " });
  log.info("100%% of /a%sb");
  child.info("/a%sb");
  child.info({ a: 2, msg: "from a field" });
  log.info(undefined, "%s and %d", "one", 2);
  log.error(Error("alone"));
  log.error(Error("cause"), "with words");
  expect(entries.map(({ message, data, error }) => [message, data, error?.message])).toEqual([
    ["100%% of /a%sb", undefined, undefined],
    ["[db] /a%sb", { a: 1 }, undefined],
    ["[db] from a field", { a: 2 }, undefined],
    ["one and 2", undefined, undefined],
    ["alone", undefined, "alone"],
    ["with words", undefined, "cause"],
  ]);
  expect([log.bindings(), child.child({ b: 2 }).bindings()]).toEqual([{}, { a: 1, b: 2 }]);
});

test("its level follows mLog's, and can only narrow it", async () => {
  const { log, entries, setLevel } = setUp("debug");
  expect([log.level, log.isLevelEnabled("debug"), log.isLevelEnabled("trace")]).toEqual(["debug", true, false]);
  expect([log.levels.values.warn, log.levels.labels[40]]).toEqual([40, "warn"]);
  const child = log.child({}, { level: "silent" });
  child.fatal("left out");
  log.silent("left out");
  child.level = "trace";
  child.trace("left out");
  child.debug("kept");
  setLevel("web=error");
  expect(child.level).toBe("error");
  expect(() => (log.level = "loud")).toThrow('unknown pino level "loud"');
  await new Promise((resolve) => log.flush(resolve));
  expect(entries.map(({ message }) => message)).toEqual(["kept"]);
});

test("what a serializer hides stays hidden, even if it throws, and pino's redact is not ignored in silence", () => {
  const { log, entries, faults } = setUp();
  const serializers = { err: ({ message }) => ({ message }), card: (card) => card.missing.digits };
  const err = Object.assign(Error("declined"), { pin: "hunter2" });
  log.child({}, { serializers, redact: ["card"] }).error({ err, card: { number: "hunter2" } });
  expect(entries).toMatchObject([{ message: "declined", data: { card: "[Serializer failed]" } }]);
  expect(JSON.stringify(entries)).not.toContain("hunter2");
  expect(faults).toEqual([expect.stringContaining("configure({ redact })"), expect.stringContaining('of "card"')]);
});

test("the default logger prints before anything is configured", () => {
  const { stdout } = createProject().node(["-e", `require("@mlog/runtime/pino").asPino().info("listening")`]);
  expect(stdout).toMatch(/pino.* listening\n$/);
});
