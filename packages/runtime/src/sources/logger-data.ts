import { createEntry } from "../core/build";
import type { Data, Entry } from "../core/entry";
import type { Envelope } from "../core/envelope";
import { reportFault } from "../core/faults";
import { merge } from "../core/merge";
import { SHARED_PREFIX } from "../platform/shared";

/** What `with` takes. */
export type LoggerData = Data | ((entry: Entry) => Data | undefined);

/** Gives the data of a logger's `with` calls, for one entry. */
export type GetData = (envelope: Envelope) => Data | undefined;

/** Under this key a logger that `mLog.with` made shows its data to compiled calls, in every copy of the runtime. */
export const GET_DATA: unique symbol = /* @__PURE__ */ Symbol.for(`${SHARED_PREFIX}getData`);

export interface HasData {
  [GET_DATA]?: GetData;
}

/** What a logger has after one more `with`. */
export const withData =
  (getEarlier: GetData | undefined, data: LoggerData): GetData =>
  (envelope) => {
    const earlier = getEarlier?.(envelope);
    try {
      return merge(earlier, typeof data === "function" ? data(createEntry(envelope)) : data);
    } catch (error) {
      reportFault("a logger's data failed", error);
      return earlier;
    }
  };
