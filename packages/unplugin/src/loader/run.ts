import { appendFileSync } from "node:fs";
import type { Options } from "@mlog/babel-plugin";

/** What `mlog run` tells the loader, as JSON in `MLOG_RUN`, in every thread and process of the program. */
export interface Run {
  root: string;
  options: Options;
  out?: string;
  /** The rules of `--redact`. JSON has no RegExp, so one is given by its parts. */
  redact?: (string | { source: string; flags: string })[];
  /** The file that gets the index of each glob of `options.trace.include` that a loaded file matches. */
  matches?: string;
}

export function readRun(): Run | undefined {
  const text = process.env.MLOG_RUN;
  return text ? (JSON.parse(text) as Run) : undefined;
}

export const getRules = ({ redact }: Run): (string | RegExp)[] | undefined =>
  redact?.map((rule) => (typeof rule === "string" ? rule : new RegExp(rule.source, rule.flags)));

export function noteMatch({ matches }: Run, index: number): void {
  try {
    if (matches) appendFileSync(matches, `${index}\n`);
  } catch {
    // A child process has outlived `mlog run`, which took the folder away.
  }
}
