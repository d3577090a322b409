import type { Envelope } from "../core/envelope";
import type { Takes } from "../options/parse";

export type Decision = "accept" | "deny" | "neutral";

export interface Filter {
  decide(envelope: Envelope): Decision;
  /** It is known beforehand that the filter may accept, so it has to see entries below the level too. */
  mayAccept?: boolean;
}

/** One `type` of filter. */
export interface FilterType<Options> extends Takes<Options> {
  create(options: Options): Filter;
}

/** The first filter that is not neutral decides. */
export function decide(filters: readonly Filter[], envelope: Envelope): Decision {
  for (let index = 0; index < filters.length; index++) {
    const decision = filters[index]!.decide(envelope);
    if (decision !== "neutral") return decision;
  }
  return "neutral";
}
