import { clock, readDate } from "#platform/host";
import { beginOwnWork } from "./guard";
import { state } from "./state";

/** How long one reading of the date serves. Reading a clock is a quarter of a traced call's cost. */
const FRESH_MS = 0.05;
/** In an object, because V8 allocates for each fraction that is stored in a variable. */
const lastReading = { at: -Infinity };

/** The date for an entry. The reading is kept, so that an Enter or Exit which follows cannot reuse an older one. */
export function readTime(): number {
  state.time = readDate();
  return state.time;
}

/** The date for an entry whose source has just read `performance.now`. */
export function getTimeAt(now: number): number {
  const age = now - lastReading.at;
  if (age >= 0 && age < FRESH_MS) return state.time;
  lastReading.at = now;
  return readTime();
}

/** Reads `performance.now` from outside the runtime's work. It never throws. */
export function readClock(): number {
  const outer = beginOwnWork();
  try {
    return clock.now();
  } catch {
    // The program has broken the clock, which the next Exit reports.
    return 0;
  } finally {
    state.work = outer;
  }
}

/** Durations are written to the microsecond. */
export const roundMs = (ms: number): number => Math.round(ms * 1000) / 1000;
