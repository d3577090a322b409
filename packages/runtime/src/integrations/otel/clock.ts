import { clock, readDate } from "#platform/host";
import type { HrTime } from "@opentelemetry/api";

/** `now + offset` is the date, to a fraction of a millisecond. One tree of calls keeps one offset, so that it nests. */
export interface Reading {
  now: number;
  offset: number;
}

let offset = 0;

export function readClock(): Reading {
  // The process can pause between two reads. With one on each side of the date, that does not pass for drift.
  const before = clock.now();
  const date = readDate();
  const now = clock.now();
  // The clocks drift apart, and the date jumps after a sleep. This moves the least that keeps them in one millisecond.
  offset = Math.min(Math.max(offset, date - now), date + 0.999 - before);
  return { now, offset };
}

/** The SDK has to guess whether a plain number is a date or a reading of `performance.now`. */
export const toHrTime = (time: number): HrTime => [Math.floor(time / 1000), Math.floor((time % 1000) * 1e6)];
