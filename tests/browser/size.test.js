const { gzipSync } = require("node:zlib");
const { transformSync } = require("@babel/core");
const { minify_sync } = require("terser");
const { bundleForBrowser } = require("../support/browser");
const { createProject } = require("../support/project");

const project = createProject();
const PLAIN = `import { mLog } from "@mlog/runtime"; mLog.info("hello %s", location.href); mLog.error("failed");`;

const compile = (source) =>
  transformSync(source, {
    cwd: project.root,
    filename: "app.js",
    configFile: false,
    plugins: [[require.resolve("@mlog/babel-plugin"), { level: "all" }]],
  }).code;

/** What a page loads at once. The Socket's sender is a chunk of its own, fetched on first use. */
function getSize(source) {
  const { code } = bundleForBrowser(project, source, { splitting: true, outdir: "out" });
  expect(code).not.toMatch(/\bfrom\s*"/);
  return gzipSync(minify_sync(code, { module: true, ecma: 2022, compress: { passes: 3 } }).code, { level: 9 }).length;
}

test("mLog with the console is at most 3,000 bytes, minified and gzipped", () => {
  expect(getSize(PLAIN)).toBeLessThanOrEqual(3000);
});

test("so are compiled level calls", () => {
  const compiled = compile(PLAIN);
  expect(compiled).toContain("@mlog/runtime/v1");
  expect(getSize(compiled)).toBeLessThanOrEqual(3000);
});

// The aim is 12 kB, which docs/performance.md says is missed. This keeps the bundle from growing unnoticed.
test("with configure it is at most 19 kB of 1,024 bytes", () => {
  const source = `import { configure, mLog } from "@mlog/runtime"; configure(window.settings); mLog.info("hello");`;
  expect(getSize(source)).toBeLessThanOrEqual(19 * 1024);
});

test("an import that is not used leaves nothing", () => {
  expect(bundleForBrowser(project, `import { configure } from "@mlog/runtime";`).code).toBe("");
});

test.each(["import", "require"])("no Node module or global is reachable by %s", (form) => {
  const source = ["", "/v1", "/levels", "/testing"]
    .map((entry) => `"@mlog/runtime${entry}"`)
    .map((name, index) => (form === "import" ? `export * as e${index} from ${name};` : `use(require(${name}));`))
    .join("\n");
  const define = { process: "NODE_ONLY", Buffer: "NODE_ONLY", __dirname: "NODE_ONLY", setImmediate: "NODE_ONLY" };
  const { code, metafile } = bundleForBrowser(project, source, { define });
  const files = Object.keys(metafile.inputs).filter((file) => file !== "entry.js");
  expect(files).toContainEqual(expect.stringContaining("dist/browser/index"));
  expect(files.filter((file) => !file.includes("runtime/dist/"))).toEqual([]);
  expect(Object.values(metafile.outputs)[0].imports).toEqual([]);
  expect(code.match(/.{0,40}(NODE_ONLY|["']node:).{0,40}/g)).toBeNull();
});
