import { getEntry } from "../../core/build";
import type { Entry } from "../../core/entry";
import type { Destination, Layout, Plan } from "../../core/envelope";
import { createSource, type Source } from "../../core/facts";
import { attempt } from "../../core/faults";
import { ALL } from "../../core/levels";
import { useFullPipeline } from "../../pipeline/full";
import { createPlan, getSettings } from "../../pipeline/plan";
import { tree, type SourceSettings } from "../../pipeline/tree";
import { toText } from "../../values/plain";
import type { GetData } from "../logger-data";
import { planSafely } from "../plan-safely";

export type OfEntry<Result> = (entry: Entry) => Result;

/** For each rank, whether it is muted. What a logger has not set, it inherits through the object's prototype. */
export type OwnMutes = Record<number, boolean | undefined>;

export interface Planned {
  source: Source;
  plan: Plan;
  /** The same source with the places of compiled calls. */
  byLine?: Map<number, Source>;
}

const SWITCHED_OFF = false;

/** The plans of one state of the tree. A rank is missing until it is first used. */
interface Plans {
  epoch: number;
  byRank: (Planned | typeof SWITCHED_OFF | undefined)[];
}

/** One way that a logger's entries go. `sequence` gives a logger several. */
export interface Route {
  name: string;
  /** It speaks before anything is configured, as the compiled calls of an application do. */
  speaksByDefault?: boolean;
  /** The name's parts, if one of them is a function. */
  parts?: (string | OfEntry<unknown>)[];
  /** The appenders that `to` has added. */
  outputs?: Destination[];
  /** It stems from `noop`, and so has only the appenders that `to` has added. */
  isAlone?: boolean;
  layout?: Layout;
  /** A logger from `sub` has these, and they beat the mutes of its name. */
  mutes?: OwnMutes;
  getData?: GetData;
  conditions?: OfEntry<unknown>[];
  /** The highest rank that `if` lets through. */
  limit?: number;
  /** Routes that differ only in their data share this, so that a logger for each request plans nothing. */
  plans: Plans;
}

export const createPlans = (): Plans => ({ epoch: -1, byRank: [] });

/** Everyone shares `noop`, so it has no appenders and takes no mutes. */
export const isNoop = ({ isAlone, outputs }: Route): boolean => !!isAlone && !outputs;

export const joinName = (...parts: string[]): string => parts.filter(Boolean).join("/");

function getRouteSettings({ outputs = [], layout, isAlone, mutes }: Route, source: Source): SourceSettings {
  const settings = getSettings(source);
  // One logger's layout must not spoil a file that others write as JSON.
  const takesLayout = (destination: Destination): boolean => !destination.keepsFormat || outputs.includes(destination);
  return {
    ...settings,
    destinations: isAlone ? outputs : settings.destinations.concat(outputs),
    isMuted: mutes?.[source.rank] ?? settings.isMuted,
    getLayout: layout && ((destination) => (takesLayout(destination) ? layout : undefined)),
  };
}

function planRoute(route: Route, source: Source): Plan | undefined {
  const { parts, conditions, limit = ALL } = route;
  if (source.rank > limit || isNoop(route)) return undefined;
  useFullPipeline();
  const plan = createPlan(source, getRouteSettings(route, source));
  if (!plan || (!parts && !conditions)) return plan;
  return (envelope) => {
    const entry = getEntry(envelope);
    const holds = (condition: OfEntry<unknown>): unknown => attempt("a logger's condition", condition, entry, true);
    const spell = (part: string | OfEntry<unknown>): string =>
      typeof part === "string" ? part : toText(attempt("a logger's name", part, entry) ?? "", envelope.secrets);
    if (conditions && !conditions.every(holds)) return;
    if (parts) entry.logger = joinName(...parts.map(spell));
    plan(envelope);
  };
}

function planRank(route: Route, rank: number): void {
  const source = createSource(route.name, rank, !route.speaksByDefault);
  planSafely(source, () => {
    const plan = planRoute(route, source);
    route.plans.byRank[rank] = plan ? { source, plan } : SWITCHED_OFF;
  });
}

/** Nothing refers to a route but its loggers: it finds out from the epoch that its plans are out of date. */
export function getPlanned(route: Route, rank: number): Planned | typeof SWITCHED_OFF {
  const { plans } = route;
  if (plans.epoch !== tree.epoch) {
    plans.epoch = tree.epoch;
    plans.byRank = [];
  }
  if (plans.byRank[rank] === undefined) planRank(route, rank);
  return plans.byRank[rank] ?? SWITCHED_OFF;
}
