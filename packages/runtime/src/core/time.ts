import { readDate } from "#platform/host";
import { state } from "./state";

/** How long one reading of the date serves. Reading a clock is a quarter of a traced call's cost. */
const FRESH_MS = 0.05;
let clockAtReading = -Infinity;

/** The date for an entry. The reading is kept, so that no later entry gets an earlier one. */
export function readTime(): number {
  state.time = readDate();
  return state.time;
}

/** The date for an entry whose source has just read `performance.now`. */
export function getTimeAt(now: number): number {
  const age = now - clockAtReading;
  if (age >= 0 && age < FRESH_MS) return state.time;
  clockAtReading = now;
  return readTime();
}
