import { getRandomBytes } from "../core/ids";
import { WARN } from "../core/levels";
import { must } from "../options/parse";
import type { FilterType } from "./filter";
import { createLimit } from "./limit";
import { createTally } from "./tally";

export interface SampleFilter {
  type: "Sample";
  /** The share of entries below `warn` that is kept, from 0 to 1. */
  rate: number;
}

const COUNT_EVERY_MS = 60_000;

/** All filters share it, so they keep the same tasks. Without it, each process would keep the same numbers. */
let seed: number | undefined;

/** Spreads whole numbers evenly from 0 to 1. `Math.random` would use up a seeded program's numbers. */
function scatter(number: number): number {
  seed ??= new Int32Array(getRandomBytes(4).buffer)[0]!;
  let bits = number + seed;
  for (let round = 0; round < 3; round++) bits = Math.imul(bits ^ (bits >>> 16), 0x45d9f3b);
  return (bits >>> 0) / 2 ** 32;
}

/** Entries outside tasks count down, so that their numbers are not those of tasks. */
let lastDraw = 0;

export const sampleFilter: FilterType<Omit<SampleFilter, "type">> = {
  fields: {
    rate: /* @__PURE__ */ must(
      "a number from 0 to 1",
      (value) => typeof value === "number" && value >= 0 && value <= 1,
    ),
  },
  required: ["rate"],
  create({ rate }) {
    const tally = createTally("Sample", false);
    return createLimit((envelope, resend, likeEnter) => {
      const { rank, scope, source } = envelope;
      if (rank <= WARN) return false;
      const task = scope?.task;
      // A task's own Exit is above its Enter's level, so the filter may never have seen that Enter.
      const followsEnter = likeEnter !== undefined && envelope.call!.id !== task?.id;
      const isLeftOut = followsEnter ? likeEnter : scatter(task?.id ?? --lastDraw) >= rate;
      if (isLeftOut) tally.add(rank + source.logger, envelope, resend, COUNT_EVERY_MS);
      return isLeftOut;
    });
  },
};
