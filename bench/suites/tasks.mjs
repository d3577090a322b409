// Measures the server's CPU time for a request that is a task, with its whole call tree held and one line written.
// BENCH_NODE=24 runs the servers on the Node 24 of the tests, and BENCH_SETUPS picks rows.
import { readFileSync, writeFileSync } from "node:fs";
import { NODE_24 } from "../../tests/hosts/node24.js";
import { compiled } from "../harness/compile.mjs";
import { times, verdict } from "../harness/format.mjs";
import { createLoad } from "../harness/load.mjs";
import { inTurn, runWorker } from "../harness/processes.mjs";
import { chosen, roundsOf, scaled } from "../harness/settings.mjs";
import { printTable } from "../table.mjs";

const { BENCH_NODE } = process.env;
if (BENCH_NODE && BENCH_NODE !== "24") throw new Error(`BENCH_NODE is "${BENCH_NODE}". Use 24, or leave it out.`);
const common = { warmUp: scaled(10_000), count: scaled(30_000), node: BENCH_NODE ? NODE_24 : process.execPath };

const traced = compiled("tasks/app.mjs", { level: "debug", trace: { include: "tasks", barriers: ["function"] } });
const source = readFileSync(new URL("../tasks/app.mjs", import.meta.url), "utf8");
const IMPORT = /^import .*$/m;

function writeCopy(name, code) {
  writeFileSync(new URL(`../out/tasks/${name}.mjs`, import.meta.url), code);
  return `out/tasks/${name}.mjs`;
}

const withoutLines = source.replace(IMPORT, "").replace(/^ *mLog\.debug\(.*$/gm, "");
const bare = writeCopy("bare", withoutLines);
const logging = writeCopy(
  "logging",
  source.replace(IMPORT, "let mLog; export const setLogger = (log) => (mLog = log);"),
);

const onFloor = writeCopy(
  "floor",
  readFileSync(new URL(`../${traced}`, import.meta.url), "utf8").replace("@mlog/runtime/v1", "../../tasks/floor.mjs"),
);

const ROWS = {
  none: { title: "No logger", app: bare, linesEach: 0 },
  storage: { title: "Only an AsyncLocalStorage", app: bare, linesEach: 0 },
  pinoHttp: { title: "pino-http, one line", app: bare, linesEach: 1 },
  pinoDebug: { title: "Buffered pino, every debug line", app: logging, linesEach: 11 },
  floor: { title: "The floor, written by hand", app: onFloor, linesEach: 1 },
  mlog: { title: "mLog, the tree held and one line", app: traced, linesEach: 1 },
};

const setups = chosen("BENCH_SETUPS", Object.keys(ROWS));
const jobs = Object.fromEntries(setups.map((setup) => [setup, { ...common, ...ROWS[setup], setup }]));
const load = createLoad(common.warmUp + common.count);
const results = await inTurn(jobs, roundsOf(7), (job) => runWorker("tasks.mjs", job, load));

const compare = (cpu, other) => (other ? times(cpu / other.cpu) : "");
const { mlog, storage, pinoHttp } = results;
if (BENCH_NODE) console.log(`The servers ran on Node ${BENCH_NODE}.`);
printTable(
  ["Logger", "Server CPU a request", "Against AsyncLocalStorage", "Against pino-http"],
  Object.entries(results).map(([setup, { cpu }]) => [
    ROWS[setup].title,
    `${cpu.toFixed(1)} µs`,
    compare(cpu, storage),
    compare(cpu, pinoHttp),
  ]),
);
if (mlog && pinoHttp) console.log(verdict("\nNo more than pino-http", mlog.cpu <= pinoHttp.cpu));
if (mlog && storage) console.log(verdict("Within 15% of AsyncLocalStorage", mlog.cpu <= 1.15 * storage.cpu));
