// Gives the CPU time, of all threads, for each entry of a process that logs so many in each turn of the event loop.
import { setTimeout } from "node:timers/promises";
import { checkLines } from "../harness/check.mjs";
import { ROWS } from "../rows.mjs";

const job = JSON.parse(process.argv[2]);
const { call, input, isRight } = ROWS[job.row];
const { open, read } = await import(`../${job.module}`);
const peer = await open(job.isStdout ? 1 : job.file, job.options ?? {});
const log = peer[call];

/** With callbacks, since a promise for each turn would add the same cost to every peer and hide their difference. */
const repeatInTurns = (from, to) =>
  new Promise((resolve) => {
    let index = from;
    (function turn() {
      const end = Math.min(index + job.perTurn, to);
      while (index < end) log(input(index++));
      setImmediate(index < to ? turn : resolve);
    })();
  });

const warmUp = Math.ceil(job.count / 4);
await repeatInTurns(0, warmUp);
// A peer that writes in the background may still have the warm-up to finish.
await setTimeout(30);
const before = process.cpuUsage();
await repeatInTurns(warmUp, warmUp + job.count);
await peer.close();
const { user, system } = process.cpuUsage(before);
if (!job.isStdout) checkLines(job.file, warmUp + job.count, read, isRight);
process.send({ ns: ((user + system) * 1000) / job.count, lines: warmUp + job.count });
