const fs = require("node:fs");
const { once } = require("node:events");
const { createProject } = require("../support/project");
const { startCommand } = require("../support/state-command");

const RULES = `
  data: { file: { path: data/s.json } }
  rules: [{ key: seen, subscribe: log/#, source: "set((currentValue ?? '') + event.value.message)" }]`;
const toLine = (message) =>
  `${JSON.stringify({ time: "2026-01-01T00:00:00.000Z", level: "info", logger: "é", message })}\n`;
const lines = (letters) => [...letters].map(toLine).join("");

function setUp(log) {
  const project = createProject({ "rules.yml": RULES, "app.log": log });
  return {
    ...project,
    add: (text) => fs.appendFileSync(project.path("app.log"), text),
    move: (name) => fs.renameSync(project.path("app.log"), project.path(name)),
    getSaved: () => JSON.parse(project.read("data/s.json")),
    async runUntil(pattern, { signal, args = ["--from-start"] } = {}) {
      const command = startCommand(project, ["rules.yml", "--log", "app.log", ...args]);
      await command.until(pattern);
      await command.stop(signal);
      return command.output.stderr;
    },
  };
}

test.each([
  ["grows", (log) => log.add(lines("cde")), "abcdez"],
  [
    "rolls twice",
    (log) => {
      log.add(lines("c"));
      log.move("2026-01-01-00h00_00_app.log");
      log.write("2026-01-01-00h00_01_app.log", lines("d"));
    },
    "abcdz",
  ],
  [
    "is rotated twice",
    (log) => {
      log.add(lines("c"));
      log.move("app.log.2");
      log.write("app.log.1", lines("d"));
    },
    "abcdz",
  ],
  [
    "is copied and truncated",
    (log) => {
      log.write("app.log.1", lines("abc"));
      log.write("app.log", lines("def"));
    },
    "abcdefz",
  ],
  ["is truncated", (log) => log.write("app.log", lines("cde")), "abcdez", true],
])("a restart reads each entry once when the log %s", async (_, change, seen, isNoted = false) => {
  const log = setUp(lines("ab"));
  await log.runUntil(/"ab"/);
  change(log);
  log.add(lines("z"));
  const notes = await log.runUntil(/z"/);
  expect([log.getSaved(), notes.includes("is missed")]).toEqual([{ seen }, isNoted]);
});

test.each([
  ["UTF-8", Buffer.from(lines("abz"))],
  ["UTF-16", Buffer.from(`\ufeff${lines("abz")}`, "utf16le")],
  [
    "an indented array",
    Buffer.from(
      `${JSON.stringify(
        [..."abz"].map(toLine).map((line) => JSON.parse(line)),
        null,
        2,
      )}\n`,
    ),
  ],
])("an entry in %s that was half written at the stop comes whole", async (_, bytes) => {
  const log = setUp(bytes.subarray(0, -31));
  await log.runUntil(/"ab"/);
  log.add(bytes.subarray(-31));
  await log.runUntil(/z"/);
  expect(log.getSaved()).toEqual({ seen: "abz" });
});

test("a kill before the first interval, or between the two files of a save, loses nothing", async () => {
  const log = setUp(lines("x"));
  await log.runUntil(/Following/, { signal: "SIGKILL", args: [] });
  const before = log.read("data/s.json");
  log.add(lines("a"));
  await log.runUntil(/"a"/);
  log.write("data/s.json", before);
  log.add(lines("z"));
  await log.runUntil(/z"/);
  expect(log.getSaved()).toEqual({ seen: "az" });
});

test("a last save that fails gives status 1", async () => {
  const log = setUp(lines("a"));
  const command = startCommand(log, ["rules.yml", "--log", "app.log", "--from-start"]);
  await command.until(/"a"/);
  fs.rmSync(log.path("data"), { recursive: true });
  log.write("data", "");
  expect([await command.stop(), command.output.stderr]).toEqual([1, expect.stringContaining("cannot save")]);
});

test("with a stalled reader the rules go on, lines are counted, and a signal ends it", async () => {
  const source = "set('x'.repeat(1e5)); if (event.value.message === 'z') console.log('done')";
  const rules = JSON.stringify({ rules: [{ key: "k", subscribe: "log/#", source }] });
  const project = createProject({ "rules.yml": rules, "app.log": lines(`${"a".repeat(99)}z`) });
  const command = startCommand(project, ["rules.yml", "--log", "app.log", "--from-start"]);
  command.child.stdout.pause();
  await command.until(/done/);
  command.child.kill();
  expect(await once(command.child, "exit")).toEqual([0, null]);
  await command.until(/Left out \d\d lines of standard output[^]*Up to \d+ lines/);
});

test("--check fails on a rule that can never fire", () => {
  const project = createProject({ "rules.yml": "rules: [{ key: n, subscribe: log/error/*, template: counter }]" });
  const { status, stderr } = project.mlog(["state", "--check", "rules.yml"]);
  expect([status, stderr]).toEqual([1, expect.stringMatching(/rules\.yml:1: .*Write "log\/error\/#"/)]);
});
