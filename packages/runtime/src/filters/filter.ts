import type { Envelope, Plan } from "../core/envelope";
import type { Takes } from "../options/parse";

export type Decision = "accept" | "deny" | "neutral";

export interface Filter {
  /** `resend` sends an entry of the filter's own the way that this one is going, from the start of the list. */
  decide(envelope: Envelope, resend: Plan): Decision;
  /** It is known beforehand that the filter may accept, so it has to see entries below the level too. */
  mayAccept?: boolean;
  /** It goes by how many entries there are and not by what they say, so it never judges a count. */
  isLimit?: boolean;
}

/** An entry that says how many others a filter has left out. */
export interface Count extends Envelope {
  /** Filters judge the `example` in the count's place, and let a count without one through. */
  standsFor?: { example: Envelope | undefined };
}

/** One `type` of filter. */
export interface FilterType<Options> extends Takes<Options> {
  create(options: Options): Filter;
}

/** The first filter that is not neutral decides. */
export function decide(filters: readonly Filter[], envelope: Count, resend: Plan): Decision {
  const { standsFor } = envelope;
  const judged = standsFor ? standsFor.example : envelope;
  if (!judged) return "accept";
  for (let index = 0; index < filters.length; index++) {
    const filter = filters[index]!;
    const decision = standsFor && filter.isLimit ? "neutral" : filter.decide(judged, resend);
    if (decision !== "neutral") return decision;
  }
  return "neutral";
}
