const { execFile } = require("node:child_process");
const fs = require("node:fs");
const { promisify } = require("node:util");
const { createProject } = require("../support/project");
const { startSocketServer } = require("../support/socket-server");
const { GROUPS } = require("./planted/cases");

const CASES = GROUPS.flatMap(({ cases }) => cases);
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
