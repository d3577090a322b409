const { execFile } = require("node:child_process");
const fs = require("node:fs");
const path = require("node:path");
const { promisify } = require("node:util");
const { createProject } = require("../support/project");
const { startSocketServer } = require("../support/socket-server");
const { GROUPS } = require("./planted/cases");

const CASES = GROUPS.flatMap(({ cases }) => cases);
const TEXT_RULES = GROUPS.filter(({ rule }) => typeof rule === "string");
const WAYS = [
  ...["stdout", "stderr", "socket", "file", "lone-file", "rolling", "pattern", "json", "function-layout"],
  ...["recorder", "emitter", "function", "spans", "records", "electron-log", "faults", "worker"],
];

/** Runs the program, and gives all the text that left it by each way. */
async function getOutputs(mode) {
  const project = createProject();
  const server = await startSocketServer();
  const options = { cwd: project.root, maxBuffer: 1 << 28, env: { ...process.env, MLOG: undefined } };
  const streams = await promisify(execFile)(
    process.execPath,
    [require.resolve("./planted/main"), server.url, mode],
    options,
  );
  const files = fs.readdirSync(project.path("out")).map((name) => [name, project.read("out/" + name)]);
  return { ...streams, socket: server.texts.join("\n"), ...Object.fromEntries(files) };
}

function findProblems(text, cases) {
  const found = new Set(text.match(/(hunter|witness)\d+x/g));
  return cases.flatMap(({ title, secret, witness }) => [
    ...(found.has(secret) ? [`leaked ${secret}: ${title}`] : []),
    ...(found.has(witness) ? [] : [`lost ${witness}: ${title}`]),
  ]);
}

test("a planted secret comes out nowhere, and the rest of its entry does", async () => {
  const outputs = await getOutputs("with rules");
  const problems = WAYS.flatMap((way) => findProblems(outputs[way] ?? "", CASES).map((text) => `${way} ${text}`));
  expect(problems).toEqual([]);
});

test("without rules, the same search finds secrets in every way out", async () => {
  const outputs = await getOutputs("without rules");
  expect(WAYS.filter((way) => !/hunter\d+x/.test(outputs[way]))).toEqual([]);
});

test.each([
  ["the program's rules", [], ["own rules"]],
  // A RegExp would find every secret, and so hide a miss by another rule.
  ["--redact", TEXT_RULES.flatMap(({ rule }) => ["--redact", rule]), []],
])("mlog run follows %s", (_title, options, programArguments) => {
  const project = createProject();
  fs.cpSync(path.join(__dirname, "planted"), project.root, { recursive: true });
  const tracing = ["--trace", "run.js", "--args", "--result", "--out", "log.jsonl"];
  const { status, stdout, stderr } = project.mlog(["run", ...tracing, ...options, "run.js", ...programArguments]);
  expect(status).toBe(0);
  const stored = project.read("log.jsonl");
  expect(stored).toMatch(/"Enter pass.*"args".*\[Redacted]/);
  const cases = options.length ? TEXT_RULES.flatMap((group) => group.cases) : CASES;
  expect(findProblems(stored, cases)).toEqual([]);
  expect(findProblems(stdout + stderr, cases)).toEqual([]);
});
