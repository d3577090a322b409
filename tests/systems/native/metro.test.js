const { spawnSync } = require("node:child_process");
const fs = require("node:fs");
const path = require("node:path");
const { createProjectOn } = require("../../support/linked-project");
const { describeWith } = require("../../support/systems");

const MODULES = path.join(__dirname, "node_modules");
const COMPILER = path.join(MODULES, "hermes-compiler/hermesc/linux64-bin/hermesc");
// React Native ships only the compiler. This is the last release of the engine on npm, which is older.
const ENGINE = path.join(MODULES, "hermes-engine-cli/linux64-bin/hermes");
const isThere = process.platform === "linux" && process.arch === "x64" && fs.existsSync(COMPILER);
const ADVICE = "it needs Linux on x64 and `npm ci --prefix tests/systems/native`";

/** What the app's native side and React Native's start-up give to a bundle, and the `at` of later engines. */
const HOST = `
  globalThis.nativeLoggingHook = function (text) { print(text); };
  globalThis.performance = { now: Date.now };
  Object.defineProperty(Array.prototype, "at", { value: function (i) { return this[i < 0 ? this.length + i : i]; } });
`;

const FILES = {
  "package.json": "{}",
  "babel.config.json": JSON.stringify({
    presets: ["module:@react-native/babel-preset"],
    plugins: [require.resolve("@mlog/babel-plugin")],
  }),
  "required.js": `module.exports = require("@mlog/runtime");`,
  "index.js": `
    import { configure, getLogger, mLog, withTask } from "@mlog/runtime";
    async function* count() { yield 1; yield 2; }
    async function* forward() { mLog.logFunc("debug"); yield* count(); }
    async function total(items) {
      mLog.logFunc("debug");
      let sum = 0;
      for await (const item of items) sum += item;
      return sum;
    }
    async function main() {
      mLog.info("100% unconfigured");
      mLog.debug("only in development");
      mLog.info("copies: %d", new Set([configure, require("./required").configure]).size);
      const redact = ["password", /Bearer \\S+/];
      const layout = "json";
      configure({ redact, loggers: [{ root: true, level: "debug", appenders: [{ type: "Console", appendStrings: true, layout }] }] });
      mLog.info("sums %d %d %d", await total(count()), await total([3, 4]), await total(forward()));
      const data = { password: "hunter2", url: "https://ada:hunter2@shop.test/?a=1", seen: new Map([["a", 1]]) };
      getLogger("auth").warn("sent Bearer hunter2", data);
      await withTask("job", {}, async function () { mLog.error("failed", new Error("declined")); });
      const pattern = { type: "PatternLayout", pattern: "%d %-5p %c %m%n" };
      configure({ loggers: [{ root: true, level: "info", appenders: [{ type: "Console", layout: pattern }] }] });
      getLogger("shop").info("done");
    }
    main().catch((error) => print(error.stack));`,
};

describeWith("React Native", isThere, ADVICE, () => {
  describe.each(["dev", "production"])("a %s bundle", (mode) => {
    const isDev = mode === "dev";
    let project, lines, entries;
    const run = (program, ...args) =>
      spawnSync(program, args, { cwd: project.root, encoding: "utf8", timeout: 50_000 });

    beforeAll(() => {
      project = createProjectOn(MODULES, FILES);
      const build = project.node([path.join(__dirname, "build.js"), "index.js", "bundle.js", mode], {
        timeout: 110_000,
      });
      expect(build).toMatchObject({ status: 0, stderr: "" });
      project.write("app.js", HOST + project.read("bundle.js"));
      const { status, stdout, stderr } = run(ENGINE, "-w", "app.js");
      expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
      lines = stdout.trim().split("\n");
      entries = lines.filter((line) => line.startsWith("{")).map((line) => JSON.parse(line));
    });

    test("holds one copy of the runtime, though it is both imported and required", () => {
      const files = JSON.parse(project.read("bundle.map")).sources.filter((file) => file.includes("@mlog/runtime"));
      expect(files).toContainEqual(expect.stringMatching(/v1\.cjs$/));
      expect(files.filter((file) => !/dist\/browser\/[\w-]+\.cjs$/.test(file))).toEqual([]);
      expect(lines).toContainEqual(expect.stringMatching(/copies: 1$/));
    });

    test("compiles with Hermes's compiler", () => {
      expect(run(COMPILER, "-w", "-emit-binary", "-out", "app.hbc", "bundle.js")).toMatchObject({
        status: 0,
        stderr: "",
      });
    });

    test(isDev ? "keeps debug calls and tracing" : "is stripped of debug calls and tracing", () => {
      expect(project.read("bundle.js").includes("only in development")).toBe(isDev);
      const exits = entries.filter(({ call }) => call?.phase === "exit" && call.name === "total");
      expect(exits).toHaveLength(isDev ? 3 : 0);
    });

    test("runs for await and yield* on an engine without Symbol.asyncIterator", () => {
      project.write("probe.js", "print(typeof Symbol.asyncIterator)");
      expect(run(ENGINE, "probe.js").stdout).toBe("undefined\n");
      expect(entries).toContainEqual(expect.objectContaining({ message: "sums 3 7 3" }));
    });

    test("prints to React Native's console with no format in front", () => {
      expect(lines[0]).toMatch(/^(\[[\w/]+\] )?100% unconfigured$/);
      expect(lines.at(-1)).toMatch(/^\d{4}-.* info +shop done$/);
      expect(lines.join("\n")).not.toMatch(/%s|mLog:/);
    });

    test("redacts, and logs errors in tasks", () => {
      expect(entries.find(({ logger }) => logger === "auth").data.password).toBe("[Redacted]");
      expect(lines.join("\n")).not.toContain("hunter2");
      const failure = entries.find(({ message }) => message === "failed");
      expect(failure).toMatchObject({ error: { message: "declined" }, call: { task: expect.any(String) } });
    });
  });
});
