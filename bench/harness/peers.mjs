// A file in bench/peers exports `open(file, options)`, which gives a function for each kind of call and `close`, and
// `read(json)`, which gives a line's message, data and stack. `count` keeps each peer's run to about the same time,
// which for the quick ones has to be long enough for V8 to finish optimising them during the warm-up.
import { compiled } from "./compile.mjs";
import { nanoseconds } from "./format.mjs";
import { inTurn, runWorker } from "./processes.mjs";
import { scaled } from "./settings.mjs";

export const PEERS = {
  mlog: { module: compiled("peers/mlog.mjs"), count: 500_000 },
  getLogger: { module: "peers/get-logger.mjs", count: 500_000 },
  "pino-buffered": { module: "peers/pino.mjs", count: 270_000 },
  pino: { module: "peers/pino.mjs", count: 30_000, rounds: 3 },
  "pino-sync": { module: "peers/pino.mjs", count: 80_000, options: { buffer: { sync: true } } },
  winston: { module: "peers/winston.mjs", count: 20_000, rounds: 3 },
  logtape: { module: "peers/logtape.mjs", count: 10_000, rounds: 3 },
  "electron-log": { module: "peers/electron-log.mjs", count: 5000, rounds: 3 },
  floor: { module: "peers/floor.mjs", count: 500_000, rounds: 3 },
};

const BUFFERS = [
  { sync: true, minLength: 2048 },
  { sync: true, minLength: 4096 },
  { sync: true, minLength: 16_000 },
  { sync: false, minLength: 4096 },
  { sync: false, minLength: 16_000 },
  { sync: false, minLength: 65_536, maxWrite: 131_072 },
];

/** The best buffer depends on the length of the lines, so it is found for each row. */
async function findFastestBuffer(row) {
  if (process.env.PINO_BUFFER) return process.env.PINO_BUFFER;
  const job = { module: "peers/pino.mjs", row, count: scaled(30_000) };
  const jobs = Object.fromEntries(BUFFERS.map((buffer) => [JSON.stringify(buffer), { ...job, options: { buffer } }]));
  const results = await inTurn(jobs, 1, (job) => runWorker("write.mjs", job));
  const ranked = Object.keys(results).sort((a, b) => results[a].ns - results[b].ns);
  console.log(`pino's buffers on the ${row} row, fastest first:`);
  for (const buffer of ranked) console.log(`  ${nanoseconds(results[buffer].ns)}  ${buffer}`);
  return ranked[0];
}

/** The jobs for these peers by name. Buffered pino gets the setting that is fastest here, unless PINO_BUFFER has one. */
export async function jobsFor(names, shared) {
  const jobs = {};
  for (const name of names) {
    jobs[name] = { ...PEERS[name], count: scaled(PEERS[name].count), ...shared };
    if (name !== "pino-buffered") continue;
    jobs[name].options = { buffer: JSON.parse(await findFastestBuffer(shared.row ?? "nested")) };
  }
  return jobs;
}
