const fs = require("node:fs");
const { createEmitted, readEntries, readPlaces } = require("../support/emitted");

const MAIN = `import "./print.js";
import { mLog } from "@mlog/runtime";
interface Order {
  id: number;
}
function pay(order: Order): never {
  mLog.debug("debug text", order);
  mLog.info("paying");
  throw new Error("declined");
}
pay({ id: 1 });
`;
const COMPILE = ["compile", "dist", "--level", "info"];

const readAll = (project) =>
  Object.fromEntries(fs.readdirSync(project.path("dist")).map((name) => [name, project.read(`dist/${name}`)]));

test.each([
  ["tsc's CommonJS", {}],
  ["tsc's ES modules with inline maps", { module: "esnext", inline: true }],
  ["a sourceRoot on disk, with a BOM and CRLF", { sourceRoot: "../src/", newLine: "crlf", emitBOM: true }],
  ["SWC's CommonJS", { swc: true }],
  ["SWC's ES modules", { swc: true, module: "esnext" }],
])("%s: entries and stacks name the source, and a second run changes nothing", (_name, options) => {
  const project = createEmitted({ main: MAIN }, options);
  const before = readAll(project);
  expect(project.mlog(COMPILE)).toMatchObject({
    status: 0,
    stderr: "",
    stdout: "Compiled 1 file at level info (from --level). Kept 1 site and removed 1.\n",
  });
  const after = readAll(project);
  expect(after["main.js"]).not.toContain("debug text");
  expect(after["print.js"]).toBe(before["print.js"]);
  const run = project.node(["--enable-source-maps", "dist/main.js"]);
  expect(readPlaces(run)).toEqual(["src/main src/main.ts:8 paying"]);
  expect(run.stderr).toMatch(/at pay \(.*src.main\.ts:9:9\)\n.*src.main\.ts:11:1\)/);
  expect(project.mlog(COMPILE)).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("1 file was compiled already"),
  });
  expect(readAll(project)).toEqual(after);
});

test.each(["/", "https://example.test/sources/"])("finds the sources behind the sourceRoot %s", (sourceRoot) => {
  const project = createEmitted({ main: MAIN }, { sourceRoot });
  project.mlog(COMPILE);
  expect(readPlaces(project.node("dist/main.js"))).toEqual(["src/main src/main.ts:8 paying"]);
  expect(JSON.parse(project.read("dist/main.js.map"))).toMatchObject({ sourceRoot, sources: ["main.ts"] });
});

test.each([
  ["development", undefined, "all (since NODE_ENV is not production). Kept 2"],
  ["production", undefined, "info (since NODE_ENV is production). Kept 1"],
  ["production", "src/main=debug", "info,src/main=debug (from the options file). Kept 2"],
])("in %s with the level %s in the options file, it compiles at %s", (NODE_ENV, level, expected) => {
  const project = createEmitted({ main: MAIN });
  project.write("mlog.config.json", JSON.stringify({ level }));
  expect(project.mlog(["compile", "dist"], { env: { NODE_ENV } }).stdout).toContain(`at level ${expected}`);
});

test("says that compiled files cannot take another level or other options", () => {
  const project = createEmitted({ main: MAIN, other: MAIN });
  project.mlog(COMPILE);
  const before = readAll(project);
  expect(project.mlog(["compile", "dist", "--level", "warn"])).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(
      /^mlog: Cannot compile dist.main.js and 1 other file at level warn: .* at level info,.*\n$/,
    ),
  });
  project.write("mlog.config.json", `{ "namespace": "shop" }`);
  expect(project.mlog(COMPILE)).toMatchObject({ status: 1, stderr: expect.stringContaining("with other options") });
  expect(readAll(project)).toEqual(before);
});

test("says once what is lost without maps, and keeps the mode and the shebang", () => {
  const project = createEmitted({ main: `#!/usr/bin/env node\n${MAIN}`, other: MAIN }, { sourceMap: false });
  fs.chmodSync(project.path("dist/main.js"), 0o777);
  const { mode } = fs.statSync(project.path("dist/main.js"));
  expect(project.mlog(COMPILE)).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(
      /^mlog: No source map was found for dist.main.js and 1 other file\. Logger names.*\n$/,
    ),
  });
  expect(fs.statSync(project.path("dist/main.js")).mode).toBe(mode);
  expect(project.read("dist/main.js")).toMatch(/^#!\/usr\/bin\/env node\n/);
  expect(readEntries(project.node("dist/main.js"))).toMatchObject([{ logger: "dist/main" }]);
});

test("names each fault, leaves those files whole, and compiles the rest", () => {
  const marker = `type Gone = 1;\n\nmLog.logFile("loud");`;
  const project = createEmitted({ bundle: MAIN, cut: MAIN, main: MAIN, marker, syntax: MAIN, torn: MAIN });
  const changeMap = (name, change) =>
    project.write(
      `dist/${name}.js.map`,
      JSON.stringify({ ...JSON.parse(project.read(`dist/${name}.js.map`)), ...change }),
    );
  changeMap("bundle", { sources: ["a.ts", "b.ts"] });
  changeMap("torn", { x_mlog: true });
  project.write("dist/cut.js.map", `{"version":3,`);
  project.write("dist/print.js.map", "no file needs this");
  project.write("dist/syntax.js", `mLog.info("a");\nvar a = ;;`);
  project.write("dist/latin.js", Buffer.from(`mLog.info("café");`, "latin1"));
  const before = readAll(project);
  const { status, stdout, stderr } = project.mlog(COMPILE);
  expect(stderr.trimEnd().split("\n")).toEqual(
    [
      /dist.bundle.js: it is a bundle of 2 sources/,
      /dist.cut.js: its map dist.cut.js.map is not JSON/,
      /dist.latin.js: it is not UTF-8/,
      /dist.marker.js: src\/marker.ts:3:14: .*"loud"/,
      /dist.syntax.js:2:9: Unexpected token$/,
      /dist.torn.js: .* belongs to an earlier build/,
    ].map((pattern) => expect.stringMatching(pattern)),
  );
  expect([status, stdout]).toEqual([1, expect.stringMatching(/^Compiled 1 file .* 6 files failed/)]);
  expect(readAll(project)).toEqual({
    ...before,
    "main.js": expect.stringContaining("_mlog"),
    "main.js.map": expect.any(String),
  });
});

test.each([
  ["writeFileSync", "ENOSPC", "the disk is full"],
  ["renameSync", "EBUSY", "another program holds it"],
])("leaves a file and its map as they were when %s fails", (method, code, cause) => {
  const project = createEmitted({ main: MAIN });
  project.write(
    "fault.cjs",
    `const fs = require("node:fs");
    const real = fs.${method};
    fs.${method} = (file, ...rest) => {
      if (/main\\.js\\.\\d+\\.tmp$/.test(file)) throw Object.assign(new Error(), { code: "${code}" });
      return real(file, ...rest);
    };`,
  );
  const before = readAll(project);
  const run = project.mlog(COMPILE, { env: { NODE_OPTIONS: "--require ./fault.cjs" } });
  expect(run).toMatchObject({ status: 1, stderr: expect.stringMatching(`Cannot write dist.main.js: ${cause}`) });
  expect(readAll(project)).toEqual(before);
});

test("shows progress when a folder takes long", () => {
  const project = createEmitted({ main: MAIN });
  project.write("clock.cjs", "let now = 0; performance.now = () => (now += 3000);");
  const { stderr } = project.mlog(COMPILE, { env: { NODE_OPTIONS: "--require ./clock.cjs" } });
  expect(stderr).toContain("mlog: Compiling: 1 of 2 files\n");
});

test.each([
  [".", "the project's own files"],
  ["src", "the project's own files"],
  ["missing", "no such file or folder"],
  ["dist/main.js", "is not a folder"],
])("refuses %s", (folder, cause) => {
  const project = createEmitted({ main: MAIN });
  expect(project.mlog(["compile", folder])).toMatchObject({ status: 1, stderr: expect.stringContaining(cause) });
});

describe("tracing", () => {
  const TRACED = `import "./print.js";
import { mLog } from "@mlog/runtime";
export { EOL } from "node:os";
enum Size { Small }
const keep = (value: any) => value;
@keep
export class Cart {
  items = [Size.Small];
  constructor(private owner?: { name: string }) {
    mLog.logFunc("info");
  }
  async add() {
    mLog.logFunc("info");
    return this.owner?.name.at(0)?.length;
  }
}
new Cart().add();
exports.EOL;
`;

  test.each([[{ target: "es2017" }], [{ experimentalDecorators: false }], [{ swc: true }]])(
    "traces the source's functions alone, with %j",
    (options) => {
      const project = createEmitted({ main: TRACED }, options);
      project.write("mlog.config.json", JSON.stringify({ trace: { include: ["src/main.ts"], barriers: [] } }));
      expect(project.mlog(["compile", "dist"])).toMatchObject({ status: 0, stderr: "" });
      const entered = readEntries(project.node("dist/main.js")).filter(({ message }) => message.startsWith("Enter"));
      expect(entered.map(({ logger, line }) => `${logger}:${line}`)).toEqual([
        "src/main/keep:5",
        "src/main/Cart.constructor:9",
        "src/main/Cart.add:12",
      ]);
      expect(project.read("dist/main.js")).not.toContain("(emitted)");
    },
  );

  test("warns when async functions were rewritten", () => {
    const project = createEmitted({ main: TRACED }, { target: "es2016" });
    expect(project.mlog(COMPILE)).toMatchObject({ status: 0, stderr: expect.stringContaining("ES2017 or later") });
  });
});
