const { createProject } = require("../support/project");

const APP = `const { configure, mLog } = require("@mlog/runtime");
const { fork } = require("node:child_process");
const { isMainThread, Worker } = require("node:worker_threads");
const place = !isMainThread ? "worker" : process.send ? "child" : "main";
if (process.env.CONFIGURES) configure({ redact: ["pin"], loggers: [{ root: true, level: "info", appenders: [{ type: "Console" }] }] });
mLog.info(place + " sent bearer hunter1", { password: "hunter2", pin: process.env.CONFIGURES && "hunter3", user: "ann" });
if (place === "main") new Worker(__filename).on("exit", () => fork(__filename));`;

const RULES = ["--redact", "password", "--redact", "/Bearer \\S+/i"];

test.each([
  [[], ""],
  [[], "1"],
  [["--out", "log.jsonl"], ""],
  [["--out", "log.jsonl"], "1"],
])("rules hold in every thread and process, with %j and CONFIGURES=%s", (out, CONFIGURES) => {
  const project = createProject({ "app.cjs": APP });
  const { status, stdout, stderr } = project.mlog(["run", ...RULES, ...out, "app.cjs"], { env: { CONFIGURES } });
  const log = out.length > 0 ? project.read("log.jsonl") : stdout;
  expect(status).toBe(0);
  for (const place of ["main", "worker", "child"]) expect(log).toContain(`${place} sent [Redacted]`);
  expect(log).toContain("ann");
  expect(log + stdout + stderr).not.toContain("hunter");
});

test("traced values are masked by the caller's keys", () => {
  const project = createProject({
    "app.ts": `function login({ password: pw, user: name }: any) {}
      function pay({ card: { number } }: any) {}
      function odd({ password: __proto__ }: any) {}
      class Account { set password(v: string) {} get password() { return "hunter4"; } }
      login({ password: "hunter1", user: "ann" });
      pay({ card: { number: "hunter2" } });
      odd({ password: "hunter5" });
      new Account().password = "hunter3";
      new Account().password;`,
  });
  const options = ["--trace", "**", "--args", "--result", "--out", "log.jsonl", "--redact", "card.number"];
  expect(project.mlog(["run", ...options, "--redact", "password", "app.ts"])).toMatchObject({ status: 0, stderr: "" });
  expect(project.read("log.jsonl")).toContain('"args":{"pw":"[Redacted]","name":"ann"}');
  expect(project.read("log.jsonl")).not.toContain("hunter");
});

test.each([
  ["/(/", "--redact /(/ is not a valid RegExp: Unterminated group"],
  ["/a/q", "--redact /a/q is not a valid RegExp: Invalid flags"],
  ["/Bearer", "write it as /pattern/"],
  ["//", "write it as /pattern/"],
  [" ", "--redact needs a rule"],
])("the rule %j is refused before the log is replaced", (rule, message) => {
  const project = createProject({ "app.cjs": "console.log('ran')", "log.jsonl": "old" });
  const result = project.mlog(["run", "--redact", rule, "--out", "log.jsonl", "app.cjs"]);
  expect(result).toMatchObject({ status: 2, stdout: "", stderr: expect.stringContaining(message) });
  expect(project.read("log.jsonl")).toBe("old");
});
