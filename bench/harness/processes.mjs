import { fork } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { median } from "../table.mjs";

function countLines(chunk) {
  let count = 0;
  for (let at = chunk.indexOf(10); at >= 0; at = chunk.indexOf(10, at + 1)) count++;
  return count;
}

/** Runs one file of bench/workers in a new process, and gives its last message. `onMessage` hears them all. */
export async function runWorker(name, job, onMessage) {
  const folder = mkdtempSync(join(tmpdir(), "mlog-bench-"));
  const argument = JSON.stringify({ ...job, file: join(folder, "app.log") });
  const child = fork(new URL(`../workers/${name}`, import.meta.url), [argument], {
    stdio: ["inherit", job.isStdout ? "pipe" : "inherit", "inherit", "ipc"],
    execPath: job.node,
    execArgv: ["--expose-gc"],
    env: { ...process.env, MLOG: undefined },
  });
  let lines = 0;
  child.stdout?.on("data", (chunk) => (lines += countLines(chunk)));
  const isWhole = (result) => !job.isStdout || lines === result.lines;
  try {
    return await new Promise((resolve, reject) => {
      let last;
      child.on("message", (message) => {
        last = message;
        onMessage?.(message, child).catch(reject);
      });
      child.on("error", reject);
      child.on("close", (code) =>
        code === 0 && last && isWhole(last) ? resolve(last) : reject(new Error(`Failed: ${argument}`)),
      );
    });
  } finally {
    child.kill();
    rmSync(folder, { recursive: true, force: true });
  }
}

/**
 * Measures each named job once a round, so that a slow spell of the machine falls on them all, and gives the median of
 * each figure by name. A job's own `rounds` ends its turns sooner.
 */
export async function inTurn(jobs, rounds, measure) {
  const results = Object.fromEntries(Object.keys(jobs).map((name) => [name, []]));
  for (let round = 0; round < rounds; round++) {
    for (const [name, job] of Object.entries(jobs)) {
      if (round < (job.rounds ?? rounds)) results[name].push(await measure(job));
    }
  }
  const medians = (runs) => Object.keys(runs[0]).map((key) => [key, median(runs.map((run) => run[key]))]);
  return Object.fromEntries(Object.entries(results).map(([name, runs]) => [name, Object.fromEntries(medians(runs))]));
}
