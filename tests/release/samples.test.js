// What release 0.1 compiled and stored. Users keep such files, so the samples never change.
const fs = require("node:fs");
const path = require("node:path");
const { compile } = require("../support/compile");
const { createProject } = require("../support/project");

const read = (name) => fs.readFileSync(path.join(__dirname, "samples/0.1", name), "utf8");
const withSamples = (...names) => createProject(Object.fromEntries(names.map((name) => [name, read(name)])));
const parseLines = (text) =>
  text
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));

/** A log without what differs between runs. A call's id becomes the number of its first line. */
function outline(text) {
  const entries = parseLines(text.replaceAll("shop.cjs", "shop.mjs"));
  const find = (id) => entries.findIndex(({ call }) => call.id === id);
  return entries.map(({ time, call, error, ...rest }) => ({
    ...rest,
    isDated: new Date(time).toISOString() === time,
    // Stored format 1 may gain fields inside `call`, and has gained these.
    call: {
      ...call,
      id: find(call.id),
      parent: find(call.parent),
      ms: typeof call.ms,
      busyMs: undefined,
      syncMs: undefined,
      label: undefined,
      generator: undefined,
    },
    error: error && { name: error.name, cause: error.cause?.message, stack: typeof error.stack },
  }));
}

test.each(["compiled.mjs", "compiled.cjs"])("%s runs on this runtime, and logs what it did then", (name) => {
  const project = withSamples(name);
  expect(project.node(name)).toMatchObject({ status: 0, stdout: "3\n", stderr: "" });
  expect(outline(project.read("out.jsonl"))).toEqual(outline(read("log.jsonl")));
});

test("the log opens whole in view and report", () => {
  const project = withSamples("log.jsonl");
  const { stdout } = project.mlog(["view", "log.jsonl"]);
  for (const text of ["paying A-17", "[Redacted]", "declined", "inner"]) expect(stdout).toContain(text);
  const { functions } = JSON.parse(project.mlog(["report", "--json", "log.jsonl"]).stdout);
  expect(functions).toHaveLength(6);
  expect(functions.find(({ name }) => name === "parse")).toMatchObject({ file: "src/shop.mjs", calls: 2, errors: 1 });
  expect(functions.find(({ name }) => name === "main").totalMs).toBeCloseTo(5.744);
});

test("the graph gives the catalog, and both open in diff", () => {
  const project = withSamples("graph.json", "catalog.json");
  expect(JSON.parse(project.mlog(["catalog", "graph.json"]).stdout)).toEqual(JSON.parse(read("catalog.json")));
  const { stdout } = project.mlog(["catalog", "diff", "--json", "catalog.json", "graph.json"]);
  expect(JSON.parse(stdout)).toEqual({ added: [], removed: [] });
});

test("the rules go on from the saved state", () => {
  const project = withSamples("rules.yml", "state.json");
  expect(project.mlog(["state", "rules.yml", "--log", "-"], { input: read("log.jsonl") }).status).toBe(0);
  expect(JSON.parse(project.read("state.json"))).toEqual({ "timed/parse": true, warnings: 2, alert: true });
});

test("a log in the place of the rules is called one", () => {
  const { status, stderr } = withSamples("log.jsonl").mlog(["state", "log.jsonl"]);
  expect([status, stderr]).toEqual([1, expect.stringMatching(/^mlog: log\.jsonl: is a log\..*--log LOG\n$/)]);
});

test("the runtime's configuration file is obeyed", () => {
  const project = createProject({
    ".mlogrc.json": read("mlogrc.json"),
    "app.cjs": `const { getLogger, loadConfig } = require("@mlog/runtime");
      loadConfig();
      getLogger("src/db").debug("card %j", { pin: 1 });
      getLogger("src/web").info("below the level");`,
  });
  expect(project.node("app.cjs", { env: { HOME: project.root } }).stderr).toBe("");
  expect(project.read("app.log")).toBe('debug [src/db] card {"pin":"[Redacted]"}\n');
});

test("the plugin's options file is obeyed", () => {
  const project = withSamples("mlog.config.json");
  const options = { configFile: project.path("mlog.config.json") };
  const source = `function query(sql) { console.trace("stripped"); mLog.debug("kept"); } query("x");`;
  const run = (file) => {
    project.write("app.mjs", compile(source, options, { file }));
    const { stdout, stderr } = project.node("app.mjs");
    return stdout + stderr;
  };
  expect(run("src/db/pool.js")).toMatch(/^.*Enter query: src\/db\/pool\.js.*sql.*\n.*kept\n.*Exit query.*\n$/);
  expect(run("src/web.js")).toBe("");
});
