import type { Envelope } from "../core/envelope";
import { count, must } from "../options/parse";
import type { FilterType } from "./filter";
import { createLimit } from "./limit";
import { createTally, MAX_KEYS } from "./tally";

export interface ThrottleFilter {
  type: "Throttle";
  /** How many entries of one site pass in `perMs`. */
  max: number;
  perMs: number;
}

interface Period {
  start: number;
  passed: number;
}

const MAX_KEY_TEXT = 100;

/** A call that was not compiled has no place, so its text tells it apart, without the numbers that vary in it. */
function getSiteKey({ source, rank, template = "" }: Envelope): string {
  const place = source.file ? source.line + source.file : template.slice(0, MAX_KEY_TEXT).replace(/\d+/g, "");
  return `${rank}${source.logger}\n${place}`;
}

export const throttleFilter: FilterType<Omit<ThrottleFilter, "type">> = {
  fields: {
    max: count,
    perMs: /* @__PURE__ */ must("a number above 0", (value) => typeof value === "number" && value > 0),
  },
  required: ["max", "perMs"],
  create({ max, perMs }) {
    const tally = createTally("Throttle", true);
    /** The oldest comes first. */
    const periods = new Map<string, Period>();

    function getPeriod(key: string, time: number): Period {
      let period = periods.get(key);
      // Time runs backwards when the clock is set, and when a Recorder delivers what it has held.
      if (period && Math.abs(time - period.start) < perMs) return period;
      periods.delete(key);
      if (periods.size >= MAX_KEYS) periods.delete(periods.keys().next().value!);
      period = { start: time, passed: 0 };
      periods.set(key, period);
      tally.send(key);
      return period;
    }

    return createLimit((envelope, resend, likeEnter) => {
      const key = getSiteKey(envelope);
      const period = getPeriod(key, envelope.time);
      const isLeftOut = likeEnter ?? period.passed++ >= max;
      if (isLeftOut) tally.add(key, envelope, resend, period.start + perMs - envelope.time);
      return isLeftOut;
    });
  },
};
