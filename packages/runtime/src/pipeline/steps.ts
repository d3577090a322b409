import { getEntry } from "../core/build";
import type { Data, Entry } from "../core/entry";
import type { Plan } from "../core/envelope";
import { attempt, reportFault, reportRejection } from "../core/faults";
import { LEVELS } from "../core/levels";
import { merge } from "../core/merge";
import { decide, type Filter } from "../filters/filter";
import { record } from "../options/parse";
import type { SourceSettings, Step } from "./tree";

/** Gives data to add to an entry. The entry's own keys win. */
export type Decorator = (entry: Entry) => Data | undefined;

/** Passes on none, one or several entries, and must do so before it returns. */
export type Middleware = (entry: Entry, next: (entry: Entry) => void) => void;

/** The configuration's own filters see an entry before the level does, and may accept one that is below it. */
export const createGate =
  (filters: readonly Filter[]): SourceSettings["gate"] =>
  (rest, passesLevel) => {
    if (!passesLevel && !filters.some((filter) => filter.mayAccept)) return undefined;
    const gate: Plan = (envelope) => {
      const decision = decide(filters, envelope, gate);
      if (passesLevel ? decision !== "deny" : decision === "accept") rest(envelope);
    };
    return gate;
  };

export const withFilters =
  (filters: readonly Filter[]): Step =>
  (rest) => {
    const step: Plan = (envelope) => {
      if (decide(filters, envelope, step) !== "deny") rest(envelope);
    };
    return step;
  };

export const withDecorators =
  (decorators: readonly Decorator[]): Step =>
  (rest) =>
  (envelope) => {
    const entry = getEntry(envelope);
    const added = decorators.reduce<Data>((all, decorator) => merge(all, attempt("a decorator", decorator, entry)), {});
    if (Object.keys(added).length) entry.data = merge(added, entry.data);
    rest(envelope);
  };

/** A fault drops the entry, which may hold what the middleware was there to remove. Its appenders get the report. */
export const withMiddleware =
  (middleware: Middleware): Step =>
  (rest, destinations) =>
  (envelope) => {
    let hasReturned = false;
    const next = (entry: Entry): void => {
      if (hasReturned) throw Error("mLog: next was called after its middleware had returned");
      record(entry, "next's entry");
      const rank = LEVELS.indexOf(entry.level);
      rest({ ...envelope, entry, rank: rank < 0 ? envelope.rank : rank });
    };
    const describeFailure = (): string => `middleware failed on an entry of "${envelope.source.logger}"`;
    try {
      const result = middleware(getEntry(envelope), next) as Promise<void> | undefined;
      if (result?.catch) reportRejection(result, describeFailure(), { also: destinations });
    } catch (error) {
      reportFault(describeFailure(), error, { also: destinations });
    }
    hasReturned = true;
  };
