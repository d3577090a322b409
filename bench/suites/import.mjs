// Times loading each package in a new process.
import { times, verdict } from "../harness/format.mjs";
import { inTurn, runWorker } from "../harness/processes.mjs";
import { roundsOf } from "../harness/settings.mjs";
import { printTable } from "../table.mjs";

const rows = [];
for (const form of ["import", "require"]) {
  const jobs = {
    mlog: { name: "@mlog/runtime", member: "configure", form },
    v1: { name: "@mlog/runtime/v1", member: "sites", form },
    pino: { name: "pino", member: "pino", form },
  };
  const { mlog, v1, pino } = await inTurn(jobs, roundsOf(21), (job) => runWorker("import.mjs", job));
  const durations = [mlog, v1, pino].map(({ ms }) => `${ms.toFixed(1)} ms`);
  rows.push([form, ...durations, times(pino.ms / mlog.ms), verdict("1.6×", mlog.ms * 1.6 <= pino.ms)]);
}
printTable(["Loaded by", "mlog", "its v1 entry", "pino", "Speed against pino", "Target"], rows);
