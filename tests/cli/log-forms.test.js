const { createProject } = require("../support/project");

const LAYOUTS = ["json", "pino", "ecs", "gcp", "datadog"];
const project = createProject({
  "write.mjs": `
    import { configure, getLogger, withTask } from "@mlog/runtime";
    const layouts = ${JSON.stringify(LAYOUTS)};
    const appenders = layouts.map((layout) => ({ type: "File", fileName: layout + ".log", layout }));
    configure({ loggers: [{ root: true, level: "silly", appenders }] });
    const log = getLogger("shop");
    await withTask("pay", { requestId: "r1" }, async () => {
      log.verbose("Enter password: config.js", { level: "high" });
      log.fatal("", Object.assign(new RangeError("declined {"), { type: "card" }));
      throw new Error("lost");
    }).catch(Boolean);`,
});

let lines, expected;
async function read(file) {
  const [view, report] = await Promise.all([
    project.mlogAsync(["view", file]),
    project.mlogAsync(["report", "--json", file]),
  ]);
  expect(view.stderr).toBe("");
  expect(report.status).toBe(0);
  const { calls, functions, errors, notes } = JSON.parse(report.stdout);
  return { view: view.stdout, calls, functions, errors, notes };
}

beforeAll(async () => {
  expect(project.node("write.mjs").stderr).toBe("");
  lines = project.read("json.log").trim().split("\n");
  expected = await read("json.log");
});

test("an ordinary entry that reads like an Enter is no call", () => {
  expect(expected.view).toContain("Enter password");
  expect(expected.functions.map(({ name }) => name)).not.toContain("password");
});

test.each(LAYOUTS.slice(1))("the %s layout reads like stored entries", async (layout) => {
  const sortData = (text) => text.replace(/\{"level":"high","requestId":"r1"\}/, '{"requestId":"r1","level":"high"}');
  const found = await read(layout + ".log");
  expect({ ...found, view: sortData(found.view) }).toEqual({ ...expected, view: sortData(expected.view) });
});

const STAMP = "2026-03-04T05:06:07.123456789Z";
const each = (wrap) => () => lines.flatMap(wrap).join("\n") + "\n";
const docker = (log) => JSON.stringify({ log, stream: "stdout", time: STAMP });
const FORMS = {
  compose: each((line) => `\x1b[36mweb-1  | \x1b[0m${line}`),
  kubectl: each((line) => `[pod/web-1/app] ${STAMP} ${line}`),
  journal: each((line) => `Mar 04 05:06:07 host node[12]: ${line}`),
  journalJson: each((line, index) => JSON.stringify({ _PID: "1", MESSAGE: index ? line : [...Buffer.from(line)] })),
  cri: each((line) => [`${STAMP} stdout P ${line.slice(0, 70)}`, `${STAMP} stdout F ${line.slice(70)}`]),
  docker: each((line) => [docker(line.slice(0, 70)), docker(line.slice(70) + "\n")]),
  debris: each((line, index) => (index % 2 ? "\0\0\0" : "loading 50%") + line),
  array: () => `[${lines}]`,
  arrayOfLines: () => `[\n${lines.join(",\n")}\n]\n`,
  indentedArray: () => JSON.stringify(JSON.parse(`[${lines}]`), null, 2),
  indented: each((line) => JSON.stringify(JSON.parse(line), null, "\t")),
};

test.each(Object.keys(FORMS))("the form %s reads like plain lines", async (form) => {
  project.write(form, FORMS[form]());
  expect(await read(form)).toEqual(expected);
});

test("a character that a container runtime cut in two is whole again, wherever the cut is", () => {
  const message = "née 日本 🙂";
  const bytes = Buffer.from(JSON.stringify({ ...JSON.parse(lines[1]), message }));
  const line = (tag, text) => Buffer.concat([`${STAMP} ${tag} `, text, "\n"].map((part) => Buffer.from(part)));
  const cuts = Array.from(Buffer.from(message), (_, index) => bytes.indexOf("née") + index);
  const records = cuts.flatMap((at) => [
    line("stdout P", bytes.subarray(0, at)),
    line("stderr F", "é between"),
    line("stdout P", bytes.subarray(at, at + 1)),
    line("stdout F", bytes.subarray(at + 1)),
  ]);
  const { stdout } = project.mlog(["view"], { input: Buffer.concat(records) });
  expect(stdout.split(message)).toHaveLength(cuts.length + 1);
  expect(stdout.split("é between")).toHaveLength(cuts.length + 1);
});

test("text that only starts like JSON passes through unchanged", () => {
  const input = `[\n  { a: 1 },\n]\n{\n  "a": 1\n}\n[{"a":1}]\n05:06:07.008 INFO  got ${lines[0]}\n{\n`;
  expect(project.mlog(["view"], { input }).stdout).toBe(input);
});

test("what `mlog state` prints of an entry is no entry", () => {
  const input = `2026-03-04T05:06:07.008Z last = ${lines[0]}\nweb-1  | mlog: console: ${lines[0]}\n`;
  expect(project.mlog(["view"], { input }).stdout).toBe(input);
});

test.each(["gcp.log", "cri", "docker", "indentedArray"])("`mlog state` gets the entries of %s", (name) => {
  project.write(
    "rules.yml",
    "rules:\n  - key: last\n    subscribe: log/fatal/#\n    source: set(event.value.error.name)\n",
  );
  const input = FORMS[name]?.() ?? project.read(name);
  expect(project.mlog(["state", "rules.yml", "--log", "-"], { input }).stdout).toMatch(/ last = "RangeError"\n$/);
});

test("--level filters other loggers' JSON", () => {
  const input = [
    '{"level":30,"time":1700000000000,"msg":"fine"}',
    '{"level":50,"time":1700000000000,"msg":"bad","data":{"a":1}}',
    '{"level":"info","message":"fine"}',
  ].join("\n");
  expect(project.mlog(["view", "-l", "error"], { input }).stdout).toMatch(/^\S+ ERROR +bad \{"data":\{"a":1\}\}\n$/);
});
