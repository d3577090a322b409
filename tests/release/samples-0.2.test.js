// What release 0.2 compiled and stored. Users keep such files, so the samples never change.
const fs = require("node:fs");
const path = require("node:path");
const { createProject } = require("../support/project");

const read = (name) => fs.readFileSync(path.join(__dirname, "samples/0.2", name), "utf8");

/** A log without what differs between runs. An id becomes the number of its first line, and a duration its type. */
function outline(text) {
  const entries = text.trim().split("\n").map(JSON.parse);
  const find = (id) => entries.findIndex(({ call }) => call.id === id);
  return entries.map(({ time, call: { id, parent, task, ms, busyMs, syncMs, ...call }, ...rest }) => ({
    ...rest,
    isDated: new Date(time).toISOString() === time,
    call: { ...call, ids: [id, parent, task].map(find), durations: [ms, busyMs, syncMs].map((value) => typeof value) },
  }));
}

test("the compiled code runs on this runtime, and logs what it did then", () => {
  const project = createProject({ "compiled.mjs": read("compiled.mjs") });
  expect(project.node("compiled.mjs")).toMatchObject({ status: 0, stdout: "1\n", stderr: "" });
  expect(outline(project.read("out.jsonl"))).toEqual(outline(read("log.jsonl")));
});

test("the log opens whole in view and report", () => {
  const project = createProject({ "log.jsonl": read("log.jsonl") });
  const { stdout } = project.mlog(["view", "--where", "jobId=7", "log.jsonl"]);
  for (const text of ["login %s ada with [Redacted]", "slow query", "passed on"]) expect(stdout).toContain(text);
  const { functions, tasks } = JSON.parse(project.mlog(["report", "--json", "log.jsonl"]).stdout);
  expect(functions.find(({ name }) => name === "login")).toMatchObject({ file: "src/shop.mjs", line: 12, calls: 1 });
  expect(tasks).toMatchObject([{ name: "job", count: 1 }]);
});
