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
