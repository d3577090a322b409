import { printByDefault } from "#appenders/console";
import type { CustomWriter, LastStep, Writer } from "../appenders/appender";
import type { Destination, Plan } from "../core/envelope";
import type { Source } from "../core/facts";
import { FAULT_LOGGER } from "../core/faults";
import { setShortcut } from "../core/holding";
import { ALL } from "../core/levels";
import { findNearest } from "../core/names";
import { getShared } from "../platform/shared";
import { findLevelRule } from "./level-rules";
import { hintAtSilentWorker } from "./node/hints";
import { Output } from "./output";
import { tree, type NameSettings, type SourceSettings } from "./tree";

/** Where entries go until something is configured. */
export const DEFAULT_CONSOLE: Destination = /* @__PURE__ */ getShared("defaultConsole", () => {
  const open = (): Writer => ({ write: printByDefault });
  const output = new Output({ path: "Console", traits: {}, target: undefined, open });
  output.writer = open();
  return output;
});

const NOTHING_SET: NameSettings = {
  level: undefined,
  defaultLevel: ALL,
  destinations: undefined,
  steps: [],
  mayChangeLevel: false,
};

/** What the tree, `MLOG`, `setLevel` and mutes say of a source. */
export function getSettings(source: Source): SourceSettings {
  const named = findNearest(tree.settings, source.logger) ?? NOTHING_SET;
  const level = findLevelRule(source.logger) ?? named.level;
  const printsByDefault = !tree.isConfigured && (level !== undefined || !source.isQuietByDefault);
  const settings: SourceSettings = {
    ...named,
    level,
    destinations: named.destinations ?? (printsByDefault ? [DEFAULT_CONSOLE] : []),
    gate: tree.gate,
    isMuted: tree.isMuted?.(source),
    getLayout: undefined,
  };
  return tree.adapt ? tree.adapt(settings, source) : settings;
}

const fanOut =
  (destinations: readonly Destination[], getLayout: SourceSettings["getLayout"]): Plan =>
  (envelope) => {
    envelope.destinations = destinations;
    // The program may have replaced the iterator of arrays, which `for…of` would call.
    for (let index = 0; index < destinations.length; index++) {
      const destination = destinations[index]!;
      if (destination.takes(envelope.rank)) destination.deliver(envelope, getLayout?.(destination));
    }
  };

/** Puts before a plan the steps that the appenders at its ends ask for, each once. */
function addLastSteps(plan: Plan, destinations: readonly Destination[]): Plan {
  const mayBeHeld = new Map<LastStep, boolean>();
  destinations.forEach((destination) => {
    let end = destination;
    while (end.target) end = end.target;
    const step = (end as { writer?: CustomWriter }).writer?.lastStep;
    if (step) mayBeHeld.set(step, mayBeHeld.get(step) || end !== destination);
  });
  let result = plan;
  mayBeHeld.forEach((isHeld, step) => {
    result = step(result, isHeld);
  });
  return result;
}

/** Lets traced calls pass by a plan that has no steps and leads only to a Recorder, where their rank triggers nothing. */
function offerShortcut(plan: Plan, destinations: readonly Destination[], rank: number): void {
  const takers = destinations.filter((destination) => destination.takes(rank)) as Output[];
  if (takers.length === 1 && takers[0]!.onlyHolds(rank)) setShortcut(plan, { holder: takers[0]!, destinations });
}

/** Works out all that happens to a source's entries. It gives nothing if they would reach no appender. */
export function createPlan(source: Source, settings: SourceSettings = getSettings(source)): Plan | undefined {
  const { rank } = source;
  if (IS_NODE && !tree.isConfigured && !settings.destinations.length && source.logger !== FAULT_LOGGER)
    hintAtSilentWorker();
  const destinations = settings.destinations.filter((destination) => !settings.isMuted || destination.ignoresMutes);
  if (!destinations.some((destination) => settings.mayChangeLevel || destination.takes(rank))) return undefined;
  const end = fanOut(destinations, settings.getLayout);
  const plan = settings.steps.reduceRight((rest, step) => step(rest, destinations), addLastSteps(end, destinations));
  if (IS_NODE && source.name && plan === end) offerShortcut(plan, destinations, rank);
  const passesLevel = rank <= (settings.level ?? settings.defaultLevel);
  if (settings.gate) return settings.gate(plan, passesLevel);
  return passesLevel ? plan : undefined;
}
