// Times a call below the level, and counts the bytes that it allocates.
import { GCProfiler, getHeapStatistics } from "node:v8";
import { checkLines } from "../harness/check.mjs";
import { repeat, repeatInTurns, timeEach } from "../harness/turns.mjs";

const { module, file, count, call = "debug" } = JSON.parse(process.argv[2]);
const { open, read } = await import(`../${module}`);
const peer = await open(file, {});
const users = Array.from({ length: 64 }, (_, index) => ({ name: `user${index}`, total: index * 3 }));
const debug = peer[call];
const action = (index) => debug(users[index & 63], index);

/** The heap's growth over the calls, plus all that was collected meanwhile. */
function allocatedBy(calls) {
  globalThis.gc();
  const profiler = new GCProfiler();
  profiler.start();
  const before = getHeapStatistics().used_heap_size;
  repeat(action, 0, calls);
  const growth = getHeapStatistics().used_heap_size - before;
  const freed = ({ beforeGC, afterGC }) => beforeGC.heapStatistics.usedHeapSize - afterGC.heapStatistics.usedHeapSize;
  const { statistics } = profiler.stop();
  return { bytes: statistics.reduce((sum, run) => sum + freed(run), growth), collections: statistics.length };
}

const run = (calls) => repeatInTurns(action, 0, calls, { perTurn: 100_000 });
await run(count / 4);
const ns = await timeEach(count, () => run(count));
const { bytes, collections } = allocatedBy(count);

// One line, and only one, shows that the call was switched off and not removed.
peer.enableDebug();
action(1);
await peer.close();
checkLines(file, 1, read, ({ message }) => message === "user user1 opened order 1 of 3");
process.send({ ns, bytes: bytes / count, collections });
