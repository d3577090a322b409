const { execFile } = require("node:child_process");
const { NODE_24, describeOnNode24 } = require("../hosts/node24");
const { createProject } = require("../support/project");

const project = createProject({
  "app.js": `
    const { captureErrors, configure, withTask } = require("@mlog/runtime");
    const [fault, listener, capture] = process.argv.slice(2);
    const append = ({ level, message, data, error, call }) =>
      level === "fatal" && console.log("entry", JSON.stringify([message, error?.message ?? data.reason, data?.job, !!call?.task]));
    configure({ appenders: [append] });
    if (capture !== "off") [captureErrors(), captureErrors()].slice(0, capture === "undone" ? 2 : 1).forEach((undo) => (undo(), undo()));
    if (listener !== "none") process.on(listener, () => console.log("heard", process.listenerCount(listener)));
    const faults = {
      throw() { throw Error("boom"); },
      reject() { Promise.reject(Error("boom")); },
      text() { Promise.reject("boom"); },
    };
    withTask("job", { job: 7 }, () => void setTimeout(faults[fault]));
    setTimeout(() => setImmediate(() => console.log("alive")), 5);
  `,
});

const run = (node, mode, ...args) =>
  new Promise((resolve) => {
    const flags = [`--unhandled-rejections=${mode}`, "--stack-trace-limit=1"];
    const child = execFile(node, [...flags, "app.js", ...args], { cwd: project.root }, (_error, stdout, stderr) => {
      const lines = stdout.split("\n");
      const isEntry = (line) => line.startsWith("entry ");
      resolve({
        entries: lines.filter(isEntry).map((line) => JSON.parse(line.slice("entry ".length))),
        fate: [child.exitCode, lines.filter((line) => !isEntry(line)), stderr.replaceAll(/node:\d+/g, "")],
      });
    });
  });

async function expectOneEntry(node, mode, fault, listener) {
  const [on, off] = await Promise.all(["on", "off"].map((capture) => run(node, mode, fault, listener, capture)));
  expect(on.fate).toEqual(off.fate);
  const message = fault === "throw" ? "uncaught exception" : "unhandled rejection";
  expect(on.entries).toEqual([[message, expect.stringContaining("boom"), 7, true]]);
}

const MODES = ["throw", "strict", "warn", "warn-with-error-code", "none"];
const CASES = [
  ["throw", "throw", "none"],
  ["throw", "reject", "none"],
  ["throw", "reject", "unhandledRejection"],
  ["strict", "text", "uncaughtException"],
];

test.each([
  ...CASES,
  ["throw", "throw", "uncaughtException"],
  ["throw", "text", "none"],
  ["strict", "reject", "uncaughtException"],
  ...MODES.slice(1).map((mode) => [mode, "reject", "none"]),
])("mode %s, fault %s, listener %s: one entry in its task, and the same fate", (...args) =>
  expectOneEntry(process.execPath, ...args),
);

describeOnNode24("on Node 24", () => {
  test.each(CASES)("mode %s, fault %s, listener %s", (...args) => expectOneEntry(NODE_24, ...args));
});

test("nothing is logged once every caller has undone it", async () => {
  const { entries, fate } = await run(process.execPath, "throw", "reject", "none", "undone");
  expect([entries, fate[0]]).toEqual([[], 1]);
});

test("the entry of a module that throws at its top is in the file, redacted", () => {
  project.write(
    "main.mjs",
    `import { captureErrors, configure } from "@mlog/runtime";
    configure({ redact: ["pin"], appenders: [{ type: "File", fileName: "app.log", flushMs: 60000 }] });
    captureErrors();
    throw Object.assign(Error("boom"), { pin: 1234 });`,
  );
  expect(project.node("main.mjs").status).toBe(1);
  expect(JSON.parse(project.read("app.log"))).toMatchObject({
    level: "fatal",
    logger: "uncaught",
    error: { message: "boom", pin: "[Redacted]" },
  });
});
