const { createProject } = require("../support/project");

const SECRET = "hunter2";
const PRELUDE = `
  const { Worker, parentPort } = require("node:worker_threads");
  const { configure, getLogger } = require("@mlog/runtime");
  const log = getLogger("app");
`;

function run(main, worker = "") {
  const project = createProject({ "main.js": PRELUDE + main, "worker.js": PRELUDE + worker });
  const { status, stdout, stderr } = project.node("main.js");
  expect({ status, stderr }).toMatchObject({ status: 0 });
  return { stdout, stderr };
}

describe("faults", () => {
  test.each([
    ["throws", "() => { throw error; }"],
    ["rejects", "async () => { throw error; }"],
  ])("the error of an appender that %s is masked on stderr", (_title, appender) => {
    const { stderr } = run(`
      const error = Object.assign(Error("refused sk_live"), { password: "${SECRET}" });
      configure({ redact: ["password", /sk_\\w+/], appenders: [${appender}] });
      log.info("anything");
    `);
    expect(stderr).toContain("refused");
    expect(stderr).not.toMatch(/hunter2|sk_live/);
  });

  test.each(["wss//", "htp://", "ws://"])("a Socket URL that starts with %s keeps its password", (start) => {
    const { stderr } = run(`
      try {
        configure({ appenders: [{ type: "Socket", url: "${start}ann:${SECRET}@127.0.0.1:99999" }] });
      } catch (error) {
        console.error(error);
      }
    `);
    expect(stderr).toMatch(/url/i);
    expect(stderr).not.toContain(SECRET);
  });
});

describe("a worker", () => {
  const WRITE = `log.info("in", { password: "${SECRET}", pin: 1234 });`;

  test("follows the main thread's rules beside its own", () => {
    const { stdout } = run(
      `configure({ redact: ["password"] }); new Worker("./worker.js");`,
      `configure({ redact: ["pin"], appenders: [{ type: "Console", layout: "%X{password} %X{pin}" }] }); ${WRITE}`,
    );
    expect(stdout).toBe("[Redacted] [Redacted]\n");
  });

  test("follows them when it only has a level", () => {
    const { stdout } = run(
      `configure({ redact: ["password"] }); new Worker("./worker.js");`,
      `require("@mlog/runtime").setLevel("info"); ${WRITE}`,
    );
    expect(stdout).toContain("1234");
    expect(stdout).not.toContain(SECRET);
  });

  test("follows rules that change after it started", () => {
    const { stdout } = run(
      `configure({ redact: ["pin"] });
      const worker = new Worker("./worker.js").once("message", () => {
        configure({ redact: ["pin", /hunter\\d/] });
        worker.postMessage("changed");
      });`,
      `configure("console %X{password} %X{pin}");
      ${WRITE}
      parentPort.once("message", () => { ${WRITE} }).postMessage("ready");`,
    );
    expect(stdout).toBe(`${SECRET} [Redacted]\n[Redacted] [Redacted]\n`);
  });

  test("gets one hint if its entries go nowhere", () => {
    const { stdout, stderr } = run(`configure("console"); new Worker("./worker.js");`, WRITE + WRITE);
    expect(stdout).toBe("");
    expect(stderr).toMatch(/^mLog: .*worker.*\n$/);
  });
});

test("OpenTelemetry's exception.type is the class of an error that sets no name", () => {
  const { stdout } = run(`
    const { LoggerProvider } = require("@opentelemetry/sdk-logs");
    const onEmit = ({ attributes }) => console.log(attributes["exception.type"]);
    const processors = [{ onEmit, async forceFlush() {}, async shutdown() {} }];
    require("@opentelemetry/api").logs.setGlobalLoggerProvider(new LoggerProvider({ processors }));
    configure({ appenders: [require("@mlog/runtime/otel").createOtelAppender()] });
    log.error(new (class PayError extends Error {})("declined"));
  `);
  expect(stdout).toBe("PayError\n");
});
