// Times a debug call with a template literal while the level is info.
import { nanoseconds, times, verdict } from "../harness/format.mjs";
import { jobsFor } from "../harness/peers.mjs";
import { inTurn, runWorker } from "../harness/processes.mjs";
import { roundsOf, scaled } from "../harness/settings.mjs";
import { printTable } from "../table.mjs";

// The measuring itself allocates a few kilobytes. One small object in a thousand calls would pass this.
const NO_BYTES = 0.01;

const { mlog } = await jobsFor(["mlog"], { count: scaled(40e6) });
const jobs = {
  mlog,
  "mlog, a child logger": { ...mlog, call: "childDebug" },
  ...(await jobsFor(["pino"], { count: scaled(1e6), rounds: undefined })),
};
const results = await inTurn(jobs, roundsOf(5), (job) => runWorker("disabled.mjs", job));
printTable(
  ["Logger", "A call", "Speed against pino", "Bytes a call", "Collections", "Target"],
  Object.entries(results).map(([name, { ns, bytes, collections }]) => {
    const ratio = results.pino.ns / ns;
    const targets = [verdict("20×", ratio >= 20), verdict("no allocation", bytes < NO_BYTES)].join("; ");
    return [name, nanoseconds(ns), times(ratio), bytes.toFixed(3), collections, name !== "pino" ? targets : ""];
  }),
);
