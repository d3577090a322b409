// Times entries to a JSON file. BENCH_ROW=nested runs one row, and BENCH_PEER=mlog,pino-buffered only those peers.
import { nanoseconds, times, verdict } from "../harness/format.mjs";
import { jobsFor, PEERS } from "../harness/peers.mjs";
import { inTurn, runWorker } from "../harness/processes.mjs";
import { chosen, roundsOf } from "../harness/settings.mjs";
import { ROWS } from "../rows.mjs";
import { printTable } from "../table.mjs";

const wanted = chosen("BENCH_PEER", Object.keys(PEERS));
const lines = [];
for (const row of chosen("BENCH_ROW", Object.keys(ROWS))) {
  const { title, peers, targets } = ROWS[row];
  const names = peers.filter((name) => wanted.includes(name));
  const results = await inTurn(await jobsFor(names, { row }), roundsOf(5), (job) => runWorker("write.mjs", job));
  // Should default pino beat the buffered one, it is the one to beat.
  const pino = Math.min(results["pino-buffered"]?.ns ?? Infinity, results.pino?.ns ?? Infinity);
  for (const [name, { ns }] of Object.entries(results)) {
    const ratio = Number.isFinite(pino) ? pino / ns : undefined;
    const target = ratio && targets[name] ? verdict(`${targets[name]}×`, ratio >= targets[name]) : "";
    lines.push([title, name, nanoseconds(ns), ratio ? times(ratio) : "", target]);
  }
}
printTable(["Case", "Logger", "An entry", "Speed against the fastest pino", "Target"], lines);
