import { isEnding } from "#platform/ending";
import type { Envelope, Plan } from "../core/envelope";
import type { CallFacts } from "../core/facts";
import type { Filter } from "./filter";

/**
 * What Sample and Throttle have in common. `leavesOut` must count the entries of which it says so. For an Exit it is
 * told whether the Enter was left out, since the two belong together.
 */
export function createLimit(leavesOut: (envelope: Envelope, resend: Plan, likeEnter?: boolean) => boolean): Filter {
  const callsLeftOut = new WeakSet<CallFacts>();
  return {
    isLimit: true,
    decide(envelope, resend) {
      // Once the process is exiting, there is no later moment at which to log a count.
      if (envelope.isFault || isEnding()) return "neutral";
      const { call, phase } = envelope;
      if (!leavesOut(envelope, resend, phase === "exit" ? callsLeftOut.has(call!) : undefined)) return "neutral";
      if (phase === "enter") callsLeftOut.add(call!);
      return "deny";
    },
  };
}
