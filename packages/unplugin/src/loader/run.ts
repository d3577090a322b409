import { appendFileSync } from "node:fs";
import { join } from "node:path";
import type { Options } from "@mlog/babel-plugin";
import { leaveOutOfProfile, type ProfileSettings } from "@mlog/runtime/internal";

/** What `mlog run` tells the loader, as JSON in `MLOG_RUN`, in every thread and process of the program. */
export interface Run {
  root: string;
  options: Options;
  out?: string;
  /** The rules of `--redact`. JSON has no RegExp, so one is given by its parts. */
  redact?: (string | { source: string; flags: string })[];
  /** The file that gets the index of each glob of `options.trace.include` that a loaded file matches. */
  matches?: string;
  /** With it, traced calls are counted and not logged. */
  profile?: ProfileSettings;
}

export function readRun(): Run | undefined {
  const text = process.env.MLOG_RUN;
  return text ? (JSON.parse(text) as Run) : undefined;
}

export const getRules = ({ redact }: Run): (string | RegExp)[] | undefined =>
  redact?.map((rule) => (typeof rule === "string" ? rule : new RegExp(rule.source, rule.flags)));

function appendLine(file: string, value: number): void {
  try {
    appendFileSync(file, `${value}\n`);
  } catch {
    // A child process has outlived `mlog run`, which took the folder away.
  }
}

export function noteMatch({ matches }: Run, index: number): void {
  if (matches) appendLine(matches, index);
}

const profile = readRun()?.profile;
// The program may install fake timers later.
const now = performance.now.bind(performance);

/** Keeps the loader's work out of a profile's times, and tells the command how long it took. */
export function asCompileTime<Result>(work: () => Result): Result {
  if (!profile) return work();
  const start = now();
  try {
    return work();
  } finally {
    appendLine(join(profile.folder, "compile-times"), now() - start);
    leaveOutOfProfile(now() - start);
  }
}
