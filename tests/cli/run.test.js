const { spawn } = require("node:child_process");
const { once } = require("node:events");
const fs = require("node:fs");
const { createProject, MLOG } = require("../support/project");

/** A folder with no node_modules and no package.json. */
function createBare(files) {
  const project = createProject();
  fs.unlinkSync(project.path("node_modules"));
  for (const [name, text] of Object.entries(files)) project.write(name, text);
  return project;
}

const readLog = (project, name = "log.jsonl") => project.read(name).split("\n").filter(Boolean).map(JSON.parse);
const getEntered = (project) => readLog(project).flatMap(({ call }) => (call?.phase === "enter" ? [call.name] : []));
const trace = (project, args, options) =>
  project.mlog(["run", "--trace", "**", "--out", "log.jsonl", ...args], options);

describe("loading", () => {
  test("TypeScript runs in a bare folder, with its arguments, input, stack and status", () => {
    const project = createBare({
      "tsconfig.json": `{ "compilerOptions": { "paths": { "@/*": ["./lib/*"] }, "jsx": "react", "jsxFactory": "h" } }`,
      "app.ts": `import { readFileSync } from "node:fs";
        import { Cart, type Unused } from "./lib/cart.js";
        import { tag } from "@/tag";
        import { twice } from "./lib";
        import { old } from "./old.cjs";
        import data from "./data.json";
        console.log(new Cart(2).total(), tag, twice(2), old(), data.n, process.argv.slice(2), readFileSync(0, "utf8"));
        try { new Cart(0).total(); } catch (error) { console.log((error as Error).stack!.split("\\n")[1]); }
        process.exitCode = 7;`,
      "lib/cart.ts": `export interface Unused {}
enum Rate { Full = 10 }
export class Cart {
  constructor(private count: number) {}
  total(): number {
    if (!this.count) throw new Error("empty");
    return this.count * Rate.Full;
  }
}`,
      "lib/tag.tsx": "const h = (name: string) => name; export const tag = <b />;",
      "lib/index.ts": "export const twice = (n: number) => <number>n * 2;",
      "old.cts": "export function old(): string { return typeof __dirname; }",
      "data.json": '{ "n": 5 }',
    });
    const { status, stdout, stderr } = trace(project, ["app.ts", "--out", "a b", "--help"], { input: "typed" });
    expect(stderr).toBe("");
    expect(stdout.split("\n")).toEqual([
      "20 b 4 string 5 [ '--out', 'a b', '--help' ] typed",
      `    at Cart.total (${project.path("lib/cart.ts")}:6:28)`,
      "",
    ]);
    expect(status).toBe(7);
    expect(getEntered(project)).toEqual(expect.arrayContaining(["h", "Cart.total", "twice", "old"]));
  });

  test("a required ES module and its imports are traced, and stay one instance", () => {
    const project = createBare({
      "app.cjs": `const { outer, box } = require("./outer.mjs");
        console.log(require.main === module, outer(), require("./typed").typed());
        import("./inner.mjs").then((inner) => console.log(inner.box === box));`,
      "outer.mjs": `import { inner } from "./inner.mjs";\nexport { box } from "./inner.mjs";\nexport function outer() { return inner(); }`,
      "inner.mjs": `import "./outer.mjs";\nexport const box = {};\nexport function inner() { return 1; }`,
      "typed.ts": "export function typed(): number { return 2; }",
    });
    expect(trace(project, ["app.cjs"])).toMatchObject({ status: 0, stdout: "true 1 2\ntrue\n", stderr: "" });
    expect(getEntered(project).slice(0, 3)).toEqual(["outer", "inner", "typed"]);
  });

  test("a required ES module imports the same node:fs as it would without the loader", () => {
    const project = createBare({
      "app.cjs": `console.log(require("./files.mjs").openSync === require("node:fs").openSync);`,
      "files.mjs": `export { openSync } from "node:fs";`,
    });
    expect(project.mlog(["run", "app.cjs"])).toMatchObject({ status: 0, stdout: "true\n" });
  });

  test("TypeScript imports the file that it names, if that exists, and keeps a query", () => {
    const project = createBare({
      "app.mts": `import both from "./both.mjs"; import only from "./only.mjs?v=1"; console.log(both, only);`,
      "both.mjs": `export default "named";`,
      "both.mts": `export default "source";`,
      "only.mts": `export default new URL(import.meta.url).search;`,
    });
    expect(project.mlog(["run", "app.mts"])).toMatchObject({ status: 0, stdout: "named ?v=1\n" });
  });

  test("TypeScript that was written for CommonJS keeps its variables and its decorators", () => {
    const project = createBare({
      "tsconfig.json": `{ "compilerOptions": { "experimentalDecorators": true } }`,
      "app.ts": `import { basename } from "node:path";
        const show = (_target: object, key: string, index: number) => console.log(key, index);
        class Service { find(@show id: string) {} }
        console.log(basename(__filename), require.main === module);`,
    });
    expect(trace(project, ["app.ts"])).toMatchObject({ stdout: "find 0\napp.ts true\n", stderr: "" });
  });

  test("node --import follows mlog.config.json, and not the project's Babel setup", () => {
    const project = createProject({
      "mlog.config.json": '{ "level": "info" }',
      "babel.config.json": '{ "plugins": ["missing"] }',
      "package.json": '{ "type": "module" }',
      "app.js": 'mLog.debug("hidden"); mLog.info("require is %s", typeof require);',
    });
    const loader = require("node:url").pathToFileURL(`${__dirname}/../../packages/unplugin/dist/register.mjs`).href;
    const { stdout, stderr } = project.node(["--import", loader, "app.js"]);
    expect(stderr).toBe("");
    expect(stdout).toMatch(/^.*app.*require is undefined\n$/);
  });
});

describe("the log", () => {
  test("a dependency is traced only by a glob that names it, and an idle glob is reported", () => {
    const project = createBare({
      "app.js": 'require("linked")(3); require("other")();',
      "node_modules/.store/linked@1/index.js": "module.exports = function linked(n) { return n + 1; };",
      "node_modules/other/index.js": "module.exports = function other() {};",
    });
    fs.symlinkSync(project.path("node_modules/.store/linked@1"), project.path("node_modules/linked"), "junction");
    const flags = ["--trace", "node_modules/linked/**", "--trace", "scr/**", "--args", "--result"];
    const { stderr } = trace(project, [...flags, "app.js"]);
    expect(stderr).toMatch(/^mlog: --trace 'scr\/\*\*' matched no file.*\n$/);
    expect(readLog(project).map(({ data }) => data)).toEqual([{ args: { n: 3 } }, { result: 4 }]);
  });

  test("--out gets everything, redacted, while the program's appenders keep their level", () => {
    const project = createBare({
      "log.jsonl": "stale\n",
      "app.mjs": `import { configure, getLogger, mLog, shutdown } from "@mlog/runtime";
        configure({ redact: ["password"], loggers: [{ root: true, level: "info", appenders: [{ type: "File", fileName: "own.log" }] }] });
        function work() { mLog.info("in", { password: "secret" }); getLogger("db").warn("slow"); }
        work();
        await shutdown();`,
    });
    expect(trace(project, ["app.mjs"])).toMatchObject({ status: 0, stdout: "", stderr: "" });
    const getMessages = (name) => readLog(project, name).map(({ message }) => message);
    expect(getMessages("log.jsonl")).toEqual(["Enter work: app.mjs", "in", "slow", "Exit work: app.mjs"]);
    expect(getMessages("own.log")).toEqual(["in", "slow"]);
    expect(project.read("log.jsonl")).not.toContain("secret");
  });

  test("--level filters the console, whatever NODE_ENV is", () => {
    const project = createBare({ "app.js": 'mLog.debug("kept"); mLog.silly("dropped");' });
    const { stdout } = project.mlog(["run", "--level", "warn,app=debug", "app.js"], {
      env: { NODE_ENV: "production" },
    });
    expect(stdout).toMatch(/^.*kept\n$/);
  });

  test("workers and child processes join the log, with ids of their own", () => {
    const project = createBare({
      "app.js": `new (require("node:worker_threads").Worker)("./part.js");
        require("node:child_process").fork("../part.js", { cwd: "sub" });`,
      "part.js": "(function part() {})();",
      "sub/empty": "",
    });
    expect(trace(project, ["app.js"])).toMatchObject({ status: 0, stderr: "" });
    const entered = readLog(project).filter(({ message }) => message === "Enter part: part.js");
    expect(new Set(entered.map(({ call }) => call.id)).size).toBe(2);
  });
});

describe("signals", () => {
  function start(source, files) {
    const project = createBare({ "app.js": source, ...files });
    const args = [MLOG, "run", "--out", "log.jsonl", "app.js"];
    const child = spawn(process.execPath, args, { cwd: project.root, detached: true });
    const lines = require("node:readline").createInterface(child.stdout)[Symbol.asyncIterator]();
    return { project, child, read: async () => (await lines.next()).value, closed: once(child, "close") };
  }

  test("each arrives once, whether it was sent to the group or to the command", async () => {
    const { child, read, closed } = start(`
      for (const name of ["SIGINT", "SIGHUP"]) process.on(name, () => console.log(name));
      process.on("SIGTERM", () => process.exit(5));
      setTimeout(() => {}, 30000);
      console.log("ready");`);
    expect(await read()).toBe("ready");
    process.kill(child.pid, "SIGHUP");
    expect(await read()).toBe("SIGHUP");
    process.kill(-child.pid, "SIGINT");
    expect(await read()).toBe("SIGINT");
    process.kill(child.pid, "SIGTERM");
    expect(await read()).toBeUndefined();
    expect(await closed).toEqual([5, null]);
  }, 50_000);

  test("a program that handles Ctrl-C can still load TypeScript", async () => {
    const { child, read } = start(
      `process.on("SIGINT", () => (require("./late.ts"), process.exit()));
      setTimeout(() => {}, 30000);
      require("./early.ts");`,
      { "early.ts": 'console.log("early" as string);', "late.ts": 'console.log("late" as string);' },
    );
    expect(await read()).toBe("early");
    process.kill(-child.pid, "SIGINT");
    expect(await read()).toBe("late");
  }, 50_000);

  test("Ctrl-C ends a busy loop and keeps what was logged", async () => {
    const { project, child, read, closed } = start(`
      mLog.info("before");
      require("node:fs").writeSync(1, "ready\\n");
      for (const end = Date.now() + 30000; Date.now() < end; );`);
    await read();
    process.kill(-child.pid, "SIGINT");
    expect(await closed).toEqual([null, "SIGINT"]);
    expect(readLog(project)).toMatchObject([{ message: "before" }]);
  }, 50_000);
});

test.each([
  [["missing.js"], 1, "Cannot find the script missing.js"],
  [["--level", "loud", "app.js"], 2, 'Unknown level "loud"'],
  [["--args", "app.js"], 2, "--args needs --trace"],
  [["--out", "app.js", "bad.ts"], 2, "--out is overwritten"],
  [["bad.ts"], 1, "bad.ts:2:9"],
])("mlog run %j fails with a clear message", (args, status, message) => {
  const project = createBare({ "app.js": "", "bad.ts": "\nlet a = ;" });
  expect(project.mlog(["run", ...args])).toMatchObject({ status, stderr: expect.stringContaining(message) });
});
