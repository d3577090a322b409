// Times an HTTP server on loopback that logs each request.
import { times, whole } from "../harness/format.mjs";
import { createLoad } from "../harness/load.mjs";
import { jobsFor } from "../harness/peers.mjs";
import { inTurn, runWorker } from "../harness/processes.mjs";
import { roundsOf, scaled } from "../harness/settings.mjs";
import { printTable } from "../table.mjs";

const size = { warmUp: scaled(8000), count: scaled(20_000) };

const load = createLoad(size.warmUp + size.count);
const jobs = { "no logging": size, ...(await jobsFor(["mlog", "pino-buffered", "pino"], size)) };
const results = await inTurn(jobs, roundsOf(9), (job) => runWorker("server.mjs", job, load));
printTable(
  ["Logger", "Requests a second", "Against no logging", "Against buffered pino", "Server CPU a request"],
  Object.entries(results).map(([name, { perSecond, cpu }]) => [
    name,
    whole(perSecond),
    times(perSecond / results["no logging"].perSecond),
    times(perSecond / results["pino-buffered"].perSecond),
    `${cpu.toFixed(1)} µs`,
  ]),
);
