const fs = require("node:fs");
const path = require("node:path");
const esbuild = require("esbuild");
const { createProject } = require("../support/project");

/** Notes in a file each compiler that any thread loads. */
const SPY = `const Module = require("node:module"); const { _load } = Module;
  Module._load = function (name) {
    if (/^(@babel.core|esbuild|typescript)$|@babel.core.lib.index/.test(name)) require("node:fs").appendFileSync(__dirname + "/loaded", name);
    return _load.apply(this, arguments);
  };`;

function create(files) {
  const project = createProject({ "spy.cjs": SPY, ...files });
  const base = {
    MLOG_CACHE: project.path("cache"),
    NODE_OPTIONS: `--require ${JSON.stringify(project.path("spy.cjs"))}`,
  };
  project.run = async (args, env) => {
    project.write("loaded", "");
    const result = await project.mlogAsync(["run", ...args], { env: { ...base, ...env } });
    return { ...result, compiled: project.read("loaded") !== "" };
  };
  project.folder = project.path("cache", `mlog-cache-${process.getuid?.() ?? "user"}`);
  project.entries = () =>
    project
      .read("log.jsonl")
      .trim()
      .split("\n")
      .map((line) => JSON.parse(line));
  return project;
}

describe("the loader's cache", () => {
  test("spares a second run the compilers, and keeps its warnings and matches", async () => {
    const project = create({
      "main.ts": `import "./odd.cjs"; const one = (): string => "one"; console.log(one());`,
      "odd.cjs": `function odd() { mLog.logFunc(); with ({}) {} }`,
    });
    const first = await project.run(["--trace", "main.ts", "--out", "log.jsonl", "main.ts"]);
    expect(first).toMatchObject({
      stdout: "one\n",
      stderr: expect.stringContaining("logFunc was removed"),
      compiled: true,
    });
    expect(await project.run(["--trace", "main.ts", "--out", "log.jsonl", "main.ts"])).toEqual({
      ...first,
      compiled: false,
    });
    expect(project.read("log.jsonl")).toContain("one");
    expect(await project.run(["main.ts"])).toMatchObject({ stdout: "one\n", compiled: true });
    expect(await project.run(["main.ts"], { MLOG_CACHE: "off" })).toMatchObject({ compiled: true });
  });

  test("sees a change to the source, tsconfig.json and the options file", async () => {
    const source = (word) => `class A { x; } console.log("${word}", "x" in new A(), mLog.enabled("info"));`;
    const project = create({ "main.ts": source("a") });
    const print = async () => (await project.run(["main.ts"])).stdout;
    expect(await print()).toBe("a true true\n");
    project.write("main.ts", source("b"));
    expect(await print()).toBe("b true true\n");
    project.write("tsconfig.json", `{ "compilerOptions": { "useDefineForClassFields": false } }`);
    expect(await print()).toBe("b false true\n");
    project.write("mlog.config.json", `{ "level": "error" }`);
    expect(await print()).toBe("b false false\n");
  });

  test("sees a followed file change, and a new file take its place", async () => {
    const plain = `export const log = { info: (text) => console.log("plain", text) };`;
    const project = create({
      "main.ts": `import { log } from "./log"; log.info("hello");`,
      "log/index.ts": `export { mLog as log } from "@mlog/runtime";`,
    });
    const print = async () => (await project.run(["--level", "error", "main.ts"])).stdout;
    expect(await print()).toBe("");
    project.write("log/index.ts", plain);
    expect(await print()).toBe("plain hello\n");
    project.write("log/index.ts", `export { mLog as log } from "@mlog/runtime";`);
    expect(await print()).toBe("");
    project.write("log.ts", plain);
    expect(await print()).toBe("plain hello\n");
  });

  test("sees a change behind a re-export, in a file that also has markers", async () => {
    const project = create({
      "main.ts": `import { log } from "./index"; mLog.info("first"); log.info("hello");`,
      "index.ts": `export { log } from "./log";`,
      "log.ts": `export { mLog as log } from "@mlog/runtime";`,
    });
    const print = async () => (await project.run(["--level", "error", "main.ts"])).stdout;
    expect(await print()).toBe("");
    project.write("log.ts", `export const log = { info: (text) => console.log("plain", text) };`);
    expect(await print()).toBe("plain hello\n");
  });

  test("sees a type change that decorator metadata names", async () => {
    const compilerOptions = { experimentalDecorators: true, emitDecoratorMetadata: true, types: [], lib: ["es5"] };
    const project = create({
      "tsconfig.json": JSON.stringify({ compilerOptions }),
      "id.ts": "export type Id = number;",
      "main.ts": `import type { Id } from "./id";
        Reflect.metadata = (_key, type) => () => console.log(type.name);
        const field = () => {}; class A { @field id: Id; }`,
    });
    expect(await project.run(["main.ts"])).toMatchObject({ stdout: "Number\n", compiled: true });
    expect(await project.run(["main.ts"])).toMatchObject({ stdout: "Number\n", compiled: false });
    project.write("id.ts", "export type Id = string;");
    expect((await project.run(["main.ts"])).stdout).toBe("String\n");
  });

  test("is harmless when it is shared, damaged, open to others or cannot be made", async () => {
    const project = create({ "main.ts": `console.log("right" as string);` });
    const right = { status: 0, stdout: "right\n", stderr: "" };
    expect(await Promise.all([1, 2, 3].map(() => project.run(["main.ts"])))).toMatchObject([right, right, right]);
    for (const name of fs.readdirSync(project.folder)) {
      const file = path.join(project.folder, name);
      fs.writeFileSync(file, fs.readFileSync(file, "utf8").replace("right", "wrong"));
    }
    expect(await project.run(["main.ts"])).toEqual({ ...right, compiled: true });
    expect(await project.run(["main.ts"], { MLOG_CACHE: "main.ts" })).toEqual({ ...right, compiled: true });
    fs.chmodSync(project.folder, 0o777);
    expect(await project.run(["main.ts"])).toEqual({ ...right, compiled: process.platform !== "win32" });
  });

  test("drops the oldest entries when it is too large", async () => {
    const project = create({ "main.ts": "" });
    const old = path.join(project.folder, "old");
    fs.mkdirSync(project.folder, { recursive: true, mode: 0o700 });
    fs.writeFileSync(old, "");
    fs.truncateSync(old, 256 * 2 ** 20);
    await project.run(["main.ts"]);
    expect(fs.existsSync(old)).toBe(false);
    expect((await project.run(["main.ts"])).compiled).toBe(false);
  });
});

test("a minified package is traced by the names, files and lines of its source map", async () => {
  const project = create({ "app/main.cjs": `console.log(require("shop").checkout());` });
  const shop = "app/node_modules/shop";
  project.write(
    `${shop}/src/cart.js`,
    `\n\nexport class Cart {\n  total() { return new Error().stack.split("\\n")[1]; }\n}`,
  );
  project.write(
    `${shop}/src/pay.js`,
    `import { Cart } from "./cart";\nconst sumUp = () => new Cart().total();\nexport function checkout() { return sumUp(); }`,
  );
  const outfile = project.path(shop, "index.js");
  esbuild.buildSync({
    entryPoints: [project.path(shop, "src/pay.js")],
    outfile,
    bundle: true,
    minify: true,
    sourcemap: true,
    format: "cjs",
  });
  const run = () => project.run(["--trace", shop, "--out", "log.jsonl", "app/main.cjs"]);

  expect((await run()).stdout).toContain(`${path.join("src", "cart.js")}:4`);
  expect(project.entries()).toEqual(
    expect.arrayContaining(
      [
        ["checkout", "pay.js", 3],
        ["sumUp", "pay.js", 2],
        ["Cart.total", "cart.js", 4],
      ].map(([name, file, line]) =>
        expect.objectContaining({ logger: `${shop}/index/${name}`, file: `${shop}/src/${file}`, line }),
      ),
    ),
  );

  fs.writeFileSync(`${outfile}.map`, "{");
  expect(await run()).toMatchObject({ status: 0, stderr: expect.stringContaining("without its source map") });
  expect(project.read("log.jsonl")).not.toContain("sumUp");
});
