const fs = require("node:fs");
const path = require("node:path");
const babel = require("@babel/core");
const { collectReads, getSettings, mayNeedWork } = require("@mlog/babel-plugin/internal");
const typescript = require("typescript");
const { transform } = require("../support/compile");
const { createProject } = require("../support/project");

const RE_EXPORT = 'export { mLog } from "@mlog/runtime";';
const IMPORT = 'import { mLog } from "@mlog/runtime";';
const REQUIRE = 'require("@mlog/runtime")';

function build(project, source, options = {}, { file = "app.ts", ...settings } = {}) {
  const caller = { name: "test", showsMlogWarnings: true, ...settings.caller };
  const place = { root: project.root, filename: project.path(file), parserOpts: { plugins: ["typescript"] } };
  const { code, metadata } = transform(source, { level: "info", ...options }, { ...place, caller });
  return { code, warnings: metadata.mlog?.warnings ?? [] };
}

const TO_COMMONJS = {
  tsc: (source) =>
    typescript.transpileModule(source, {
      compilerOptions: { module: "commonjs", target: "es2022", esModuleInterop: true },
    }).outputText,
  Babel: (source) =>
    babel.transformSync(source, { configFile: false, plugins: [require("@babel/plugin-transform-modules-commonjs")] })
      .code,
};

const MODULES = [
  [RE_EXPORT, 'import { mLog } from "./log"; mLog'],
  [RE_EXPORT, 'import { mLog as log } from "./log"; log'],
  [RE_EXPORT, 'import * as all from "./log"; all.mLog'],
  ['export { mLog as log } from "@mlog/runtime";', 'import { log } from "./log"; log'],
  ['export { mLog as log } from "@mlog/runtime";', 'import { log as out } from "./log"; out'],
  ['export { mLog as default } from "@mlog/runtime";', 'import log from "./log"; log'],
  ['export * from "@mlog/runtime";', 'import { mLog } from "./log"; mLog'],
  ['export * as logs from "@mlog/runtime";', 'import { logs } from "./log"; logs.mLog'],
  [`${IMPORT} export { mLog };`, 'import { mLog } from "./log"; mLog'],
  [`${IMPORT} export const log = mLog;`, 'import { log } from "./log"; log'],
  [`${IMPORT} export default mLog;`, 'import log from "./log"; log'],
];

describe.each(MODULES)("%s with %s", (shared, use) => {
  test("leaves nothing of a stripped call, and no warning on either side", () => {
    const project = createProject({ "log.ts": shared });
    expect(build(project, `${use}.debug("hidden");`)).toEqual({ code: "", warnings: [] });
    expect(build(project, shared, {}, { file: "log.ts" }).warnings).toEqual([]);
  });

  test.each(Object.keys(TO_COMMONJS))("is followed in what %s writes", (compiler) => {
    const lower = TO_COMMONJS[compiler];
    if (compiler === "Babel") shared = shared.replace(/export \* as logs (.*)/, "import * as logs $1 export { logs };");
    const project = createProject({ "log.js": lower(shared) });
    const { code, warnings } = build(project, lower(`${use}.debug("hidden");`), {}, { file: "app.js" });
    expect(code).not.toMatch(/hidden|\.\/log/);
    expect([...warnings, ...build(project, lower(shared), {}, { file: "log.js" }).warnings]).toEqual([]);
  });
});

test.each([
  [`module.exports = ${REQUIRE};`, 'const { mLog } = require("./log"); mLog'],
  [`module.exports = { ...${REQUIRE} };`, 'const log = require("./log").mLog; log'],
  [`module.exports = ${REQUIRE}.mLog;`, 'const log = require("./log"); log'],
  [`module.exports = ${REQUIRE}.mLog;`, 'import log from "./log"; log'],
  [`module.exports = ${REQUIRE}.mLog;`, 'import log = require("./log"); log'],
  [`exports.log = ${REQUIRE}.mLog;`, 'const { log: out } = require("./log"); out'],
  [`exports.log = ${REQUIRE}.mLog;`, 'import all from "./log"; all.log'],
  [
    `const { mLog } = ${REQUIRE}; module.exports = { mLog };`,
    'const all = require("./log"); const { mLog } = all; mLog',
  ],
  [`module.exports = ${REQUIRE};`, 'require("./log").mLog'],
  [
    `_export(exports, { get log() { return _r.mLog; } }); const _r = ${REQUIRE};`,
    'const _l = require("./log"); _l.log',
  ],
  [
    `_export(exports, { log: function () { return _r.mLog; } }); const _r = ${REQUIRE};`,
    'const _l = require("./log"); _l.log',
  ],
  [`_export_star(${REQUIRE}, exports);`, 'const _l = _interop_require_wildcard(require("./log")); _l.mLog'],
])("CommonJS: %s with %s", (shared, use) => {
  expect(build(createProject({ "log.js": shared }), `${use}.debug("hidden");`)).toEqual({ code: "", warnings: [] });
});

test.each([
  ["an object of its own", "export const mLog = console;"],
  ["another package", 'export { default as mLog } from "winston";'],
  ["an export that hides a star", 'export * from "./real"; export const mLog = console;'],
  ["a cycle", 'export * from "./log"; export * from "./app";'],
])("leaves alone %s", (_name, shared) => {
  const source = 'import { mLog } from "./log";\nmLog.debug("kept");';
  const project = createProject({ "log.ts": shared, "real.ts": RE_EXPORT, "app.ts": 'export * from "./log";' });
  expect(build(project, source)).toEqual({ code: source, warnings: [] });
});

const chain = Array.from({ length: 40 }, (_, index) => [`${index}.ts`, `export * from "./${index + 1}";`]);

test.each([
  ["a missing file", {}],
  ["a syntax error", { "log.ts": `${RE_EXPORT} (` }],
  [
    "a variable that changes",
    { "log.ts": `import { mLog as m } from "@mlog/runtime"; export let mLog = m; mLog = console;` },
  ],
  ["an export that changes", { "log.js": `exports.mLog = ${REQUIRE}.mLog; if (quiet) exports.mLog = console;` }],
  ["a file for one platform", { "log.ts": RE_EXPORT, "log.native.ts": "export const mLog = console;" }],
  ["a long chain", { "log.ts": 'export * from "./0";', ...Object.fromEntries(chain), "40.ts": RE_EXPORT }],
])("warns once of %s, and the option that it names ends the warning", (_name, files) => {
  const project = createProject(files);
  const source = 'import { mLog } from "./log";\nmLog.debug("a");\nmLog.debug("b");';
  const warning = expect.stringContaining('loggers: [{ from: "./log", name: "mLog" }]');
  expect(build(project, source)).toEqual({ code: source, warnings: [warning] });
  expect(build(project, source, { loggers: [{ from: "./log", name: "mLog" }] }).warnings).toEqual([]);
});

test.each([
  ["./lib/log.js", {}],
  ["./lib", { "lib/index.ts": 'export * from "./other"; export * from "./log.js";', "lib/other.ts": "" }],
  ["@/log", { "tsconfig.json": '{ "compilerOptions": { "paths": { "@/*": ["./lib/*"] } } }' }],
  [
    "@/log",
    {
      "tsconfig.json": '{ "references": [{ "path": "./app.json" }] }',
      "app.json": '{ "compilerOptions": { "paths": { "@/*": ["./lib/*"] } } }',
    },
  ],
  ["#log", { "package.json": '{ "imports": { "#log": "./lib/log.js" } }' }],
  ["shared/log", { "lib/package.json": '{ "name": "shared", "exports": { "./log": "./log.ts" } }' }],
])("resolves %s", (specifier, files) => {
  const inside = Object.entries({ "lib/log.ts": 'export { mLog as log } from "@mlog/runtime";', ...files });
  const project = createProject(Object.fromEntries(inside.map(([name, text]) => [`web/${name}`, text])));
  fs.mkdirSync(project.path("web/node_modules"));
  fs.symlinkSync(project.path("web/lib"), project.path("web/node_modules/shared"), "junction");
  expect(build(project, `import { log } from "${specifier}"; log.debug(1);`, {}, { file: "web/app.ts" }).code).toBe("");
});

test.each([
  ["a BOM and CRLF", `\uFEFF\r\n${RE_EXPORT}\r\n\r\n`],
  ["UTF-16", Buffer.from(`\uFEFF${RE_EXPORT}`, "utf16le")],
])("reads a file with %s", (_name, bytes) => {
  expect(build(createProject({ "log.ts": bytes }), 'import { mLog } from "./log"; mLog.debug(1);').code).toBe("");
});

test.each([
  ['import { mLog } from "./log";', 'import "./log";'],
  ['const { mLog } = require("./log");', 'require("./log");'],
  ['import all = require("./log"); const { mLog } = all;', 'require("./log");'],
  ['const { mLog } = await import("./log");', 'await import("./log");'],
  ['const { mLog } = await import("@mlog/runtime");', "await void 0;"],
])("%s still loads what may act, and still waits", (load, left) => {
  const project = createProject({ "log.ts": `import "./setup"; ${RE_EXPORT}`, "setup.ts": "start();" });
  expect(build(project, `${load} mLog.debug(1);`).code).toBe(left);
});

test("a compiled program logs with file and line, and a second pass changes nothing", () => {
  const project = createProject({ "log.mjs": 'console.log("loaded"); export { mLog as log } from "@mlog/runtime";' });
  const source = `import { configure } from "@mlog/runtime";
    configure({ loggers: [{ root: true, level: "all", appenders: [{ type: "Console", layout: "%file:%line %message" }] }] });
    async function main() {
      const { log } = await import("./log.mjs");
      log.debug(console.log("evaluated"));
      log.info("kept");
    }
    main();`;
  const { code } = build(project, source, {}, { file: "app.mjs" });
  expect(build(project, code, {}, { file: "app.mjs" }).code).toBe(code);
  project.write("app.mjs", code);
  expect(project.node("app.mjs")).toMatchObject({ stdout: "loaded\napp.mjs:6 kept\n", stderr: "" });
});

test("a callback of import() is compiled", () => {
  const source = 'import("@mlog/runtime").then(({ mLog }) => { mLog.debug("hidden"); });';
  expect(build(createProject(), source).code).not.toContain("hidden");
});

test("a variable that also passes exports on leaves that behind", () => {
  const source = `const _r = _export_star(${REQUIRE}, exports); _r.mLog.debug(1);`;
  expect(build(createProject(), source).code).toBe(`_export_star(${REQUIRE}, exports);`);
});

test.each([
  ['import { log } from "./log"; log.debug(1);', 'loggers: [{ from: "./log", name: "log" }]'],
  ['(await import("@mlog/runtime")).mLog.debug(1);', "Put it in a const"],
  [`const r = ${REQUIRE}; exports.log = r.mLog; exports.log.debug(1);`, "is not compiled"],
])("%s is kept with one warning", (source, advice) => {
  const project = createProject({ "log.ts": 'export { mLog as log } from "~/unknown";' });
  expect(build(project, source)).toEqual({
    code: expect.stringContaining("debug(1)"),
    warnings: [expect.stringContaining(advice)],
  });
});

test("only a name that is used as a logger makes another file be read", () => {
  const project = createProject({ "log.ts": "export const log = console;", "sum.ts": "export const sum = 1;" });
  const settings = getSettings({}, project.root, project.path("app.ts"), false);
  const read = (code) => {
    const files = new Set();
    return [collectReads(files, () => mayNeedWork(code, settings)), [...files].map((file) => path.basename(file))];
  };
  const imports = 'import { sum } from "./sum"; import { log } from "./log";';
  expect(read(`${imports} console.info(sum, log);`)).toEqual([false, []]);
  expect(read(`${imports} log.info(sum);`)).toEqual([false, ["log.ts"]]);
  project.write("log.ts", 'export { mLog as log } from "@mlog/runtime";');
  expect(read(`${imports} log.info(sum);`)).toEqual([true, ["log.ts"]]);
});

describe("the option loggers", () => {
  const made = "export const log = make();";
  const map = JSON.stringify({ sources: ["../src/log.ts"] });
  const files = {
    "src/log.ts": made,
    "src/other.ts": made,
    "src/index.ts": 'export { log as out } from "./log"; export { getLogger } from "@mlog/runtime";',
    "dist/log.js": "exports.log = make();\n//# sourceMappingURL=log.js.map",
    "dist/log.js.map": map,
    "dist/index.js": '__exportStar(require("./log"), exports);',
  };
  const loggers = [{ from: "./src/log", name: "log" }, { from: "~/log", name: "default" }, "getLogger"];

  test.each([
    'import { log } from "./log.js"; log',
    'import { out } from "."; out',
    'import { getLogger } from "."; getLogger("a")',
    'import { getLogger } from "@mlog/runtime"; const log = getLogger("a"); log',
    `const runtime_1 = ${REQUIRE}; (0, runtime_1.getLogger)("a")`,
    'import anything from "~/log"; anything',
  ])("covers %s", (use) => {
    const project = createProject(files);
    const compile = (options) => build(project, `${use}.debug("hidden");`, options, { file: "src/app.ts" });
    expect(compile({ loggers })).toEqual({ code: expect.not.stringContaining("hidden"), warnings: [] });
    expect(compile({}).code).toContain("hidden");
  });

  test("leaves alone an export of that name in another file", () => {
    const source = 'import { log } from "./other";\nlog.debug("kept");';
    expect(build(createProject(files), source, { loggers }, { file: "src/app.ts" }).code).toBe(source);
  });

  test("names the source of a file that a compiler wrote", () => {
    const project = createProject({ ...files, "src/index.ts": "" });
    const settings = { file: "src/app.ts", caller: { mlogOutputFile: project.path("dist/app.js") } };
    const source = 'const index_1 = require("./index"); index_1.log.debug("hidden");';
    expect(build(project, source, { loggers }, settings).code).toBe('require("./index");');
  });

  test.each([
    ["getLogger", /"loggers" must be a list/],
    [["log"], /"loggers\[0\]" must be "getLogger" or \{ from, name \}/],
    [[{ from: "./log" }], /"loggers\[0\].name" must be/],
  ])("refuses %j", (value, message) => expect(() => transform("", { loggers: value })).toThrow(message));
});
