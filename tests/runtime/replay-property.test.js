const { execFile } = require("node:child_process");
const fs = require("node:fs");
const { promisify } = require("node:util");
const fc = require("fast-check");
const { createProject } = require("../support/project");
const { startSocketServer, until } = require("../support/socket-server");
const { APPENDERS, ARGUMENTS, CONTEXTS, FILTERS, LAYOUTS, MIDDLEWARE } = require("./replay-scenario");

const SEED = 1;
const LEVELS = ["error", "warn", "info", "debug"];

const nameIn = (table) => fc.constantFrom(...Object.keys(table));
const namesIn = (table) => fc.shuffledSubarray(Object.keys(table), { maxLength: 2 });
const sometimes = (arbitrary) => fc.oneof(fc.constant(undefined), fc.constant(undefined), arbitrary);

const call = fc.record({
  method: fc.constantFrom(...LEVELS, "line"),
  args: nameIn(ARGUMENTS),
  context: nameIn(CONTEXTS),
  with: fc.boolean(),
  as: sometimes(nameIn(LAYOUTS).filter((name) => name !== "none")),
});
const cases = fc.record({
  layout: fc.oneof(fc.constant("none"), nameIn(LAYOUTS), nameIn(LAYOUTS)),
  filters: namesIn(FILTERS),
  levels: fc.record({
    level: sometimes(fc.constantFrom("warn", "info")),
    suppress: sometimes(fc.subarray(LEVELS, { maxLength: 2 })),
    allow: sometimes(fc.subarray(LEVELS, { minLength: 2 })),
  }),
  redact: fc.boolean(),
  middleware: namesIn(MIDDLEWARE),
  place: fc.constantFrom("configure", "to"),
  calls: fc.array(call, { minLength: 4, maxLength: 8 }),
});

/** Gives all that each case wrote, wherever it wrote it. */
async function observe(samples, type, mode) {
  const servers = type === "Socket" ? await Promise.all(samples.map(() => startSocketServer())) : [];
  const project = createProject({
    "cases.json": JSON.stringify(samples.map((sample, id) => ({ ...sample, id, type, url: servers[id]?.url }))),
  });
  const args = [require.resolve("./replay-scenario"), "cases.json", mode];
  const streams = await promisify(execFile)(process.execPath, args, { cwd: project.root, env: {} });
  await until(() => servers.every((server) => server.clients().length === 0));
  const [stdout, stderr] = [streams.stdout, streams.stderr].map((text) => text.split(/#case \d+\n/).slice(1));
  return samples.map((_, id) => ({
    stdout: stdout[id],
    stderr: stderr[id],
    file: fs.existsSync(project.path(`${id}.log`)) ? project.read(`${id}.log`) : "",
    socket: servers[id]?.texts.join("\n") ?? "",
  }));
}

test.each(Object.keys(APPENDERS))("%s gets the same behind a Recorder as directly", async (type) => {
  const seed = SEED + Object.keys(APPENDERS).indexOf(type);
  const samples = fc.sample(cases, { seed, numRuns: type === "Socket" ? 16 : 100, unbiased: true });
  const [direct, recorded] = await Promise.all(["direct", "recorded"].map((mode) => observe(samples, type, mode)));
  const texts = direct.map((output) => Object.values(output).join(""));
  expect(texts.filter((text) => text.includes("#fault"))).toEqual([]);
  expect(texts.filter(Boolean).length).toBeGreaterThan(samples.length / 2);
  samples.forEach((sample, id) => {
    expect({ sample, output: recorded[id] }).toEqual({ sample, output: direct[id] });
    if (sample.redact) expect(texts[id]).not.toContain("s3cret");
  });
});
