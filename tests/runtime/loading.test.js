// What is loaded is counted here, not timed. bench/suites/import.mjs times it.
const { createProject } = require("../support/project");

const project = createProject();

function run(source) {
  project.write("main.cjs", source);
  const { stdout, stderr } = project.node("main.cjs");
  expect(stderr).toBe("");
  return JSON.parse(stdout);
}

const listRequired = (program) =>
  run(`
    const runtime = require("@mlog/runtime");
    ${program};
    const files = Object.keys(require.cache).filter((file) => file !== __filename);
    console.log(JSON.stringify(files.map((file) => require("node:path").basename(file))));`);

test("require reads two files, and the code for the network and for configuration files only on use", () => {
  expect(listRequired(`runtime.configure("json")`)).toEqual(["index.cjs", "runtime.cjs"]);
  const http = `runtime.configure({ appenders: [{ type: "Http", url: "http://127.0.0.1/" }] })`;
  expect(listRequired(http)).toEqual(["index.cjs", "runtime.cjs", "network.cjs"]);
  project.write(".mlogrc.json", "{}");
  expect(listRequired(`runtime.loadConfig()`)).toEqual(["index.cjs", "runtime.cjs", "config-files.cjs"]);
});

test.each(["@mlog/runtime", "@mlog/runtime/v1"])("importing %s runs no getter of node:fs", (name) => {
  const isTouched = run(`
    let isTouched = false;
    Object.defineProperty(require("node:fs"), "promises", { enumerable: true, get: () => (isTouched = true) });
    import("${name}").then(() => console.log(isTouched));`);
  expect(isTouched).toBe(false);
});

test.each(["import", "require"])("by %s, it logs on a Node that has no getBuiltinModule", (form) => {
  const entry = run(`
    delete process.getBuiltinModule;
    Promise.resolve(${form}("@mlog/runtime")).then(({ configure, mLog, withContext }) => {
      configure("json");
      withContext({ id: 1 }, () => mLog.info("hello"));
    });`);
  expect(entry).toMatchObject({ message: "hello", data: { id: 1 } });
});

test("a test runner's mock of node:fs gets the writes", async () => {
  const writeSync = jest.fn((fd, bytes) => bytes.length);
  jest.doMock("node:fs", () => ({ ...jest.requireActual("node:fs"), writeSync }));
  const { noop, shutdown } = require("@mlog/runtime");
  noop.to({ type: "File", fileName: project.path("mocked.log") }).error("hello");
  await shutdown();
  expect(writeSync).toHaveBeenCalledTimes(1);
  expect(project.read("mocked.log")).toBe("");
});
