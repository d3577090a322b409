import { must, type Parse } from "../options/parse";

export interface StreamOptions {
  /** Entries may wait this many milliseconds to be written together. Left out, they wait for the end of the turn. */
  flushMs?: number;
}

/** A timer cannot be set for longer. */
const MAX_MS = 2 ** 31 - 1;

export const milliseconds: Parse<number> = /* @__PURE__ */ must(
  "a number of milliseconds",
  (value) => typeof value === "number" && value >= 0 && value <= MAX_MS,
);
