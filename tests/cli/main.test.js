const { spawn } = require("node:child_process");
const { once } = require("node:events");
const fs = require("node:fs");
const { version } = require("../../packages/cli/package.json");
const { createProject, MLOG } = require("../support/project");

const project = createProject({
  "long.log": "a foreign line\n".repeat(200_000),
  "short.log": "a foreign line\n",
  "a.js": `mLog.info("a");`,
  "spy.cjs": `process.on("exit", () => console.error(Object.keys(require.cache).some((file) => /@babel.core/.test(file))));`,
});

test("--version and --help go to standard output", () => {
  expect(project.mlog(["--version"])).toMatchObject({ status: 0, stdout: `${version}\n`, stderr: "" });
  const help = project.mlog(["--help"]);
  expect(help).toMatchObject({ status: 0, stderr: "" });
  for (const name of ["run", "view", "report", "sites"])
    expect(help.stdout).toMatch(new RegExp(`^  ${name} .+  \\w`, "m"));
  expect(project.mlog(["help", "view"])).toMatchObject({ status: 0, stdout: expect.stringContaining("--follow") });
});

test.each([
  [[], 2, "Usage: mlog"],
  [["veiw"], 2, "Did you mean view?"],
  [["view", "--folow"], 2, "Did you mean --follow?"],
  [["view", "-f", "a.log", "b.log"], 2, "--follow takes one log"],
  [["view", "--level", "loud"], 2, 'Unknown level "loud". Use one of: fatal, error'],
  [["sites"], 2, "missing required argument 'paths'"],
  [["view", "no\x1b.log"], 1, "mlog: Cannot read no\\u001b.log: there is no such file"],
])("mlog %j exits with %i and says why", (args, status, message) => {
  const result = project.mlog(args);
  expect(result).toMatchObject({ status, stdout: "", stderr: expect.stringContaining(message) });
  expect(result.stderr).not.toMatch(/^\s+at /m);
});

test("a reader that closes the pipe ends the command quietly", async () => {
  const child = spawn(process.execPath, [MLOG, "view", "long.log"], { cwd: project.root });
  let stderr = "";
  child.stderr.on("data", (bytes) => (stderr += bytes));
  child.stdout.once("data", () => child.stdout.destroy());
  expect(await once(child, "close")).toEqual([0, null]);
  expect(stderr).toBe("");
});

test("output that cannot be written is a failure", () => {
  const readOnly = fs.openSync(project.path("a.js"), "r");
  const result = project.mlog(["view", "short.log"], { stdio: ["ignore", readOnly, "pipe"] });
  fs.closeSync(readOnly);
  expect(result).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^mlog: Cannot write standard output: .*\n$/),
  });
});

test.each([
  [["--help"], false],
  [["view", "short.log"], false],
  [["sites", "a.js"], true],
])("mlog %j loads Babel: %s", (args, loads) => {
  expect(project.node(["--require", "./spy.cjs", MLOG, ...args]).stderr).toBe(`${loads}\n`);
});

test("it runs on a Node that has no getBuiltinModule, as 22 has not before 22.3", () => {
  const old = createProject({ "old.cjs": "delete process.getBuiltinModule;" });
  const env = { NODE_OPTIONS: "--require ./old.cjs" };
  expect(old.mlog(["view"], { input: "hello\n", env })).toMatchObject({ status: 0, stdout: "hello\n" });
});
