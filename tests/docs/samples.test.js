const { execFile } = require("node:child_process");
const { promisify } = require("node:util");
const { checkState } = require("@mlog/state");
const { compile } = require("../support/compile");
const { createProject } = require("../support/project");
const { samples } = require("./manual");
const { mask } = require("./mask");

const inLanguage = (pattern) =>
  samples.filter(({ language }) => pattern.test(language)).map((sample) => [sample.place, sample]);
const getName = ({ code }) => code.match(/^\/\/ (\S+\.\w+)/)?.[1];
const presets = [require.resolve("@babel/preset-typescript")];
const build = (sample) =>
  compile(sample.code, { level: "all" }, { file: getName(sample) ?? `sample.${sample.language}`, presets });

/** What the comments beside `console.log` promise. */
const getPromised = ({ code }) => [...code.matchAll(/^console\.log\(.*\); \/\/ (.*)/gm)].map(([, output]) => output);

/** Takes out each promised line once, since its comment already shows it. */
function omitPromised(output, promised) {
  const lines = output.split("\n");
  for (const line of promised) if (lines.includes(line)) lines.splice(lines.indexOf(line), 1);
  return lines.join("\n");
}

/** These need a test runner, or are run with their servers by tests/integrations. */
const isOnlyCompiled = (sample) => sample.page === "docs/log-systems.md" || /\.test\.js$/.test(getName(sample));

const scripts = inLanguage(/^[jt]s$/);

test("the manual has samples of each kind", () => {
  expect([scripts, inLanguage(/^json$/), inLanguage(/^yaml$/)].filter((list) => list.length < 5)).toEqual([]);
});

test.each(scripts.filter(([, sample]) => isOnlyCompiled(sample)))("%s compiles", (_, sample) => {
  expect(() => build(sample)).not.toThrow();
});

test.each(scripts.filter(([, sample]) => !isOnlyCompiled(sample)))("%s prints what it shows", async (_, sample) => {
  const script = sample.code.includes("require(") ? "sample.cjs" : "sample.mjs";
  const rules = samples.find(({ page, language }) => page === sample.page && language === "yaml");
  const project = createProject({
    [script]: build(sample),
    "src/main.ts": "export const answer: number = 42;",
    "rules.yml": rules?.code ?? "",
    ".mlogrc.json": "{}",
  });
  const env = { PATH: process.env.PATH, HOME: project.root };
  const { stdout, stderr } = await promisify(execFile)(process.execPath, [script], { cwd: project.root, env });
  expect(stderr).not.toMatch(/mLog: |Warning/);
  const promised = getPromised(sample);
  expect(stdout.split("\n").filter((line) => promised.includes(line))).toEqual(promised);
  const getRest = (output) => mask(omitPromised(output, promised));
  expect(getRest(stdout + stderr)).toBe(getRest(sample.shown ?? ""));
});

test("masking hides what differs between runs, and nothing else", () => {
  const print = (time, ms, id, frames) =>
    `${time} ERROR pay Exit (${ms} ms) {"call":{"id":"${id}","ms":${ms}},"total":3}\n    Error: no funds\n${frames}`;
  const shown = print("05:06:07.089", 13, "49ir4upm-1", "      at pay (pay.js:1:2)\n");
  expect(mask(print("23:59:00.001", 0.25, "zzzz0000-1", "      at a (b)\n      at c (d)\n"))).toBe(mask(shown));
  for (const part of ["ERROR", "pay", "3}", "no funds"]) expect(mask(shown.replace(part, "x"))).not.toBe(mask(shown));
});

test("the JSON samples parse, and those that configure the runtime are accepted", () => {
  const { configure } = require("@mlog/runtime");
  const configs = inLanguage(/^json$/)
    .map(([, { code }]) => JSON.parse(code))
    .filter((value) => value.loggers ?? value.configuration);
  expect(configs.length).toBeGreaterThan(1);
  for (const config of configs) expect(() => configure(config)).not.toThrow();
});

test.each(inLanguage(/^yaml$/).filter(([, { code }]) => /^rules:/m.test(code)))(
  "%s passes the check",
  (_, { code }) => {
    expect(checkState(createProject({ "rules.yml": code }).path("rules.yml")).rules.length).toBeGreaterThan(0);
  },
);
