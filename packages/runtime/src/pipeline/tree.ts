import type { Destination, Envelope, Layout, Plan } from "../core/envelope";
import type { Source } from "../core/facts";
import type { LevelRules } from "../core/levels";
import { getShared } from "../platform/shared";
import { createWeakIndex, type WeakIndex } from "../platform/weak";

/** Puts one step, such as a name's filters, before the rest of a plan. */
export type Step = (rest: Plan, destinations: readonly Destination[]) => Plan;

/** A name's settings, with all that it inherits. */
export interface NameSettings {
  /** The level that the application has asked for. */
  level: number | undefined;
  /** What holds if it has not: a library's level, or all. */
  defaultLevel: number;
  /** It is `undefined` if neither the name nor an ancestor has an `appenders` key. */
  destinations: readonly Destination[] | undefined;
  /** Filters, decorators and middleware, in that order. */
  steps: readonly Step[];
  /** There is middleware, so an entry may reach an appender that does not take its source's level. */
  mayChangeLevel: boolean;
}

/** All that decides one source's plan. */
export interface SourceSettings extends NameSettings {
  destinations: readonly Destination[];
  /** Takes the place of the level gate where the configuration has filters of its own, which may open it. */
  gate: ((rest: Plan, passesLevel: boolean) => Plan | undefined) | undefined;
  isMuted: boolean | undefined;
  /** The layout that a logger's `as` gives to a destination. */
  getLayout: ((destination: Destination) => Layout | undefined) | undefined;
}

/** What sources need of the pipeline. */
export interface Pipeline {
  createPlan(source: Source): Plan | undefined;
  /** Fills an envelope's message, data and error from a log call's arguments. */
  readArguments(envelope: Envelope, args: unknown[]): void;
}

/** The resolved name tree: all that plans are made from. `config/` and mutes write it. */
interface Tree {
  /** Goes up whenever a plan may have changed. Loggers compare it, so nothing needs to refer to them. */
  epoch: number;
  /** For each compiled file, by its names, the function that makes its plans again. */
  files: WeakIndex<() => void>;
  /** It is set once anything needs more than the console. */
  pipeline: Pipeline | undefined;
  settings: Map<string, NameSettings>;
  /** The rules of `MLOG`, read on first use, with what `setLevel` has set over them. */
  levelRules: LevelRules | undefined;
  isConfigured: boolean;
  gate: SourceSettings["gate"];
  onError: ((fault: Error) => void) | undefined;
  isMuted: ((source: Source) => boolean | undefined) | undefined;
  /** Lets `mlog run` change every source's settings, whatever the program configures. */
  adapt: ((settings: SourceSettings, source: Source) => SourceSettings) | undefined;
}

export const tree: Tree = /* @__PURE__ */ getShared("tree", () => ({
  epoch: 0,
  files: createWeakIndex(),
  pipeline: undefined,
  settings: new Map(),
  levelRules: undefined,
  isConfigured: false,
  gate: undefined,
  onError: undefined,
  isMuted: undefined,
  adapt: undefined,
}));
