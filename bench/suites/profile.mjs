// Times `mlog profile` against the plain run of two parsers, and compares its ranking with that of `node --cpu-prof`.
import { execFileSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { createRequire, SourceMap } from "node:module";
import { tmpdir } from "node:os";
import { basename, dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { times, verdict, whole } from "../harness/format.mjs";
import { inTurn } from "../harness/processes.mjs";
import { roundsOf } from "../harness/settings.mjs";
import { median, printTable } from "../table.mjs";

const inBench = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));
const MLOG = inBench("../packages/cli/dist/main.mjs");
const WORKER = inBench("workers/parse.cjs");
const folder = mkdtempSync(join(tmpdir(), "mlog-bench-"));
const readJson = (name) => JSON.parse(readFileSync(join(folder, name), "utf8"));

function measure(args) {
  const start = performance.now();
  const output = execFileSync(process.execPath, args, { cwd: inBench(".."), encoding: "utf8" });
  return { ms: performance.now() - start, ...JSON.parse(output.split("\n")[0]) };
}

/** Gives a frame's place as `mlog profile` names it: in the source, if the library ships a map. */
function createLocator(file) {
  const map = existsSync(file + ".map") && new SourceMap(JSON.parse(readFileSync(file + ".map", "utf8")));
  return ({ lineNumber, columnNumber }) => {
    const entry = map && map.findEntry(lineNumber, columnNumber);
    return entry?.originalSource
      ? `${basename(entry.originalSource)}:${entry.originalLine + 1}`
      : `${basename(file)}:${lineNumber + 1}`;
  };
}

/** The library's functions with their sampled self time. */
function sumSamples({ nodes, samples, timeDeltas }, file) {
  const frames = new Map(nodes.map(({ id, callFrame }) => [id, callFrame]));
  const functions = new Map();
  const locate = createLocator(file);
  samples.forEach((id, index) => {
    const frame = frames.get(id);
    if (basename(frame.url) !== basename(file)) return;
    const place = locate(frame);
    const fn = functions.get(place) ?? { place, name: frame.functionName, selfMs: 0 };
    fn.selfMs += timeDeltas[index] / 1000;
    functions.set(place, fn);
  });
  return [...functions.values()];
}

/** Orders functions by their median self time in several runs, since one pause can put any function first. */
function rank(listFunctions) {
  const runs = Array.from({ length: roundsOf(5) }, listFunctions);
  const key = ({ name, place }) => `${name} ${place}`;
  const getSelfMs = (fn) => median(runs.map((run) => run.find((other) => key(other) === key(fn))?.selfMs ?? 0));
  return runs[0].map((fn) => ({ ...fn, selfMs: getSelfMs(fn) })).sort((a, b) => b.selfMs - a.selfMs);
}

async function compare(library) {
  const file = createRequire(import.meta.url).resolve(library);
  const plain = [WORKER, library];
  const profile = [MLOG, "profile", "--trace", dirname(file)];
  // These runs also fill the cache of compiled files for the timed ones.
  const counted = rank(() => {
    measure([...profile, "--json", join(folder, "report.json"), ...plain]);
    return readJson("report.json").functions.map((fn) => ({ ...fn, place: `${basename(fn.file)}:${fn.line}` }));
  });
  const sampled = rank(() => {
    measure([
      "--cpu-prof",
      "--cpu-prof-interval=250",
      `--cpu-prof-dir=${folder}`,
      "--cpu-prof-name=cpu.json",
      ...plain,
    ]);
    return sumSamples(readJson("cpu.json"), file);
  });
  const results = await inTurn({ plain, profiled: [...profile, ...plain] }, roundsOf(5), measure);
  const top = counted.slice(0, 5);
  const ranks = top.map((fn) => sampled.findIndex(({ place }) => place === fn.place));
  printTable(
    [library, "Calls", "Self", "Sampled self", "Sampled rank"],
    top.map(({ name, line, calls, selfMs }, index) => {
      const sample = sampled[ranks[index]];
      const found = sample ? [`${sample.selfMs.toFixed(1)} ms`, ranks[index] + 1] : ["-", "-"];
      return [`${name}:${line}`, whole(calls), `${selfMs.toFixed(1)} ms`, ...found];
    }),
  );
  const agreed = ranks.filter((rank) => rank >= 0 && rank < 10).length;
  const [ratio, workRatio] = ["ms", "workMs"].map((key) => results.profiled[key] / results.plain[key]);
  return [
    library,
    whole(readJson("report.json").calls),
    ...[results.plain, results.profiled].map(({ ms }) => `${whole(ms)} ms`),
    `${times(ratio)} (${verdict("5×", ratio <= 5)})`,
    times(workRatio),
    `${agreed} (${verdict("3", agreed >= 3)})`,
  ];
}

try {
  const rows = [await compare("acorn"), await compare("marked")];
  printTable(["Program", "Calls", "Plain", "Profiled", "Whole command", "Parsing alone", "Top 5 in V8's top 10"], rows);
} finally {
  rmSync(folder, { recursive: true, force: true });
}
