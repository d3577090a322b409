import { getPipeline } from "#pipeline/start";
import { createSource, type FileInfo } from "../core/facts";
import { reportFault } from "../core/faults";
import { asOwnWork } from "../core/guard";
import { normalizeName } from "../core/names";
import { getLevelRules } from "../pipeline/level-rules";
import { hintAtEmptyRecorder, hintAtRemovedLevel } from "../pipeline/node/hints";
import { getSettings } from "../pipeline/plan";
import { followChanges } from "../pipeline/replan";
import { handover } from "./calls/handover";
import { Site, type SiteRow } from "./site";

export type { SiteRow };

/** Holds each site while it is on, and `undefined` while it is off. */
interface LiveSites extends Array<Site | undefined> {
  /** The tree refers to this only weakly, so it lives as long as the file's module holds the array. */
  replan?: () => void;
}

// The program may replace `Object.setPrototypeOf` later with a function that it traces.
const setPrototypeOf = Object.setPrototypeOf;

/** A list that needs no method of arrays, any of which the program may have replaced. */
interface Job {
  run(): void;
  next: Job | undefined;
}

/** The end of the list, while a file is being registered. */
let lastJob: Job | undefined;

/**
 * Registering a file calls built-ins, which the program may have replaced with traced functions. Such a function asks
 * for its own file to be registered, perhaps the same one. That has to wait, or it would call the function again.
 */
function runInTurn(run: () => void): void {
  const job: Job = { run, next: undefined };
  const earlier = lastJob;
  lastJob = job;
  if (earlier) {
    earlier.next = job;
    return;
  }
  try {
    for (let due: Job | undefined = job; due; due = due.next) asOwnWork(due.run);
  } finally {
    lastJob = undefined;
  }
}

const isStackOverflow = (error: unknown): boolean => error instanceof RangeError && error.message.includes("stack");

function giveHints(info: FileInfo, all: Site[]): void {
  hintAtRemovedLevel(getLevelRules(), info, all);
  hintAtEmptyRecorder(info, (rank) => {
    const { level, defaultLevel, destinations } = getSettings(createSource(info.logger, rank, false));
    return rank <= (level ?? defaultLevel) ? destinations : [];
  });
}

function register(live: LiveSites, info: FileInfo, table: SiteRow[], onTracingOff?: (off: boolean) => void): void {
  const all = table.map((row) => new Site(info, row));
  const replan = (): void => {
    all.forEach((site, index) => {
      if (IS_NODE && handover.counter && site.name) {
        live[index] ??= handover.counter.adopt(site) as Site | undefined;
        return;
      }
      site.plan = getPipeline().createPlan(site);
      live[index] = site.plan && site;
    });
    if (!(IS_NODE && handover.counter)) onTracingOff?.(!all.some((site) => site.name && site.plan));
    if (IS_NODE) giveHints(info, all);
  };
  live.replan = replan;
  followChanges(normalizeName(info.logger), replan);
  replan();
}

/**
 * Registers a compiled file. The result holds each site while it is on and `undefined` while it is off, so the
 * check at a call is one load. `onTracingOff` hears whether all the file's traced functions are off.
 */
export function sites(info: FileInfo, table: SiteRow[], onTracingOff?: (off: boolean) => void): (Site | undefined)[] {
  // Without a prototype, reading a place that is not yet filled runs no accessor of the program's.
  const live: LiveSites = setPrototypeOf([], null);
  const tryToRegister = (): void => {
    try {
      register(live, info, table, onTracingOff);
    } catch (error) {
      reportFault(`cannot log from ${info.file}`, error);
      // Compiled code asks only once. If the stack was full, it will have room after this turn.
      if (IS_NODE && isStackOverflow(error)) queueMicrotask(() => runInTurn(tryToRegister));
    }
  };
  runInTurn(tryToRegister);
  return live;
}
