import { getEntry } from "../core/build";
import type { Entry } from "../core/entry";
import { attempt } from "../core/faults";
import type { Filter } from "./filter";

/** A filter from the user's function. If that fails, the entry is not lost. */
export const createFunctionFilter = (test: (entry: Entry) => unknown, path: string): Filter => ({
  decide(envelope) {
    const answer = attempt(path, test, getEntry(envelope), true);
    if (answer === "accept" || answer === "deny") return answer;
    return answer ? "neutral" : "deny";
  },
});
