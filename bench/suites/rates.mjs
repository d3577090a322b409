// CPU time for an entry at the rates that services have, to a file and to a pipe. BENCH_ROW picks rows by number.
import { nanoseconds, times, verdict } from "../harness/format.mjs";
import { jobsFor } from "../harness/peers.mjs";
import { inTurn, runWorker } from "../harness/processes.mjs";
import { chosen, roundsOf, scaled } from "../harness/settings.mjs";
import { printTable } from "../table.mjs";

const CASES = [
  { title: "file, 1 a turn", against: "pino", perTurn: 1, target: 1.1 },
  { title: "file, 1 a turn, with flushMs", against: "pino-buffered", perTurn: 1, flushMs: 100, target: 1.3 },
  { title: "file, 10 a turn", against: "pino-buffered", perTurn: 10, target: 1.3 },
  { title: "file, 1,000 a turn", against: "pino-buffered", perTurn: 1000, target: 2 },
  { title: "file, an Error at error", against: "pino", perTurn: 1, row: "urgent", target: 1.1 },
  { title: "stdout pipe, 1 a turn", against: "pino", perTurn: 1, isStdout: true, target: 1.1 },
  { title: "stdout pipe, 10 a turn", against: "pino-buffered", perTurn: 10, isStdout: true, target: 1.3 },
];

const peers = await jobsFor(["mlog", "pino", "pino-buffered"], {});
const numbers = CASES.map((_, index) => String(index + 1));
const lines = [];
for (const number of chosen("BENCH_ROW", numbers)) {
  const { title, against, perTurn, flushMs, isStdout, row = "nested", target } = CASES[number - 1];
  const shared = { row, perTurn, isStdout, count: scaled(perTurn === 1 ? 100_000 : 300_000), rounds: undefined };
  const jobs = { mlog: { ...peers.mlog, ...shared, options: { flushMs } }, pino: { ...peers[against], ...shared } };
  const { mlog, pino } = await inTurn(jobs, roundsOf(5), (job) => runWorker("rate.mjs", job));
  const ratio = pino.ns / mlog.ns;
  const peer = against === "pino" ? "default pino" : "buffered pino";
  lines.push([
    title,
    nanoseconds(mlog.ns),
    peer,
    nanoseconds(pino.ns),
    times(ratio),
    verdict(`${target}×`, ratio >= target),
  ]);
}
printTable(["Case", "mLog", "Against", "Its time", "Speed", "Target"], lines);
