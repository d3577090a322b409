import { createEntry } from "../core/build";
import type { Data, Entry } from "../core/entry";
import type { Envelope } from "../core/envelope";
import { reportFault } from "../core/faults";
import { merge } from "../core/merge";

/** Gives the data of a logger's `with` calls, for one entry. */
export type GetData = (envelope: Envelope) => Data | undefined;

/** What a logger has after one more `with`. */
export const withData =
  (getEarlier: GetData | undefined, data: Data | ((entry: Entry) => Data | undefined)): GetData =>
  (envelope) => {
    const earlier = getEarlier?.(envelope);
    try {
      return merge(earlier, typeof data === "function" ? data(createEntry(envelope)) : data);
    } catch (error) {
      reportFault("a logger's data failed", error);
      return earlier;
    }
  };
