const { createProject } = require("../support/project");
const { loadRuntime } = require("../support/runtime");

const APP = `
  require("reflect-metadata");
  const { Injectable, Logger, Module } = require("@nestjs/common");
  const { NestFactory } = require("@nestjs/core");
  const { asNest } = require("@mlog/runtime/nest");
  class Orders {
    onModuleInit() {
      const log = new Logger("Orders");
      log.log("100%s ready", { count: 2 });
      log.error("no stack");
      log.error("failed", TypeError("declined").stack);
      log.error(RangeError("too many"));
      log.verbose("chatter");
    }
  }
  class App {}
  Injectable()(Orders);
  const start = (provider) => {
    Module({ providers: [provider] })(App);
    return NestFactory.createApplicationContext(App, { logger: asNest() });
  };
`;

test("a Nest app logs through it, with contexts as names and stacks as errors", () => {
  const source = `${APP}
    require("@mlog/runtime").configure({ loggers: [{ root: true, level: "all", appenders: [{ type: "Stdout" }] }] });
    start(Orders);`;
  const { stdout, stderr } = createProject().node(["-e", source]);
  expect(stderr).toBe("");
  const entries = stdout.trim().split("\n").map(JSON.parse);
  expect(entries[0]).toMatchObject({ level: "info", logger: "nest/NestFactory" });
  const own = entries.filter(({ logger }) => logger === "nest/Orders");
  expect(own.map(({ level, message, error }) => [level, message, error?.name, error?.message])).toEqual([
    ["info", "100%s ready", undefined, undefined],
    ["error", "no stack", undefined, undefined],
    ["error", "failed", "TypeError", "declined"],
    ["error", "too many", "RangeError", "too many"],
    ["silly", "chatter", undefined, undefined],
  ]);
  expect(own[0].data).toEqual({ count: 2 });
  expect(own[2].error.stack).toContain("onModuleInit");
});

test("an app that cannot start says why before anything is configured", () => {
  const source = `${APP} start({ provide: "db", useFactory() { throw Error("no database"); } });`;
  const { status, stderr } = createProject().node(["-e", source]);
  expect(status).toBe(1);
  expect(stderr).toMatch(/nest\/ExceptionHandler.*no database/);
});

test("a stack that stands last is no context", () => {
  const entries = [];
  const { configure, getLogger } = loadRuntime();
  configure({ appenders: [(entry) => void entries.push(entry)] });
  require("@mlog/runtime/nest").asNest(getLogger("app")).error("failed", Error("two\nlines").stack);
  expect(entries).toMatchObject([{ logger: "app", message: "failed", error: { message: "two\nlines" } }]);
});
