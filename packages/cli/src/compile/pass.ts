import { setImmediate } from "node:timers/promises";
import { countOf, formatCount } from "../counts";
import { UserError } from "../errors";
import { printNote } from "../output";
import type { Build } from "./build";
import { compileFile } from "./file";
import { createProgress } from "./progress";

/** What became of the files of one pass. */
export interface Tally {
  compiled: number;
  current: number;
  kept: number;
  removed: number;
  failed: number;
  unmapped: string[];
  overtaken: string[];
}

export const nameSome = (files: string[]): string =>
  files[0] + (files.length > 1 ? ` and ${countOf(files.length - 1, "other file")}` : "");

function noteStale(files: string[], earlier: string, { level }: Build): void {
  const how = earlier === level ? "with other options" : `at level ${earlier}`;
  printNote(
    `Cannot compile ${nameSome(files)} at level ${level}: an earlier run did so ${how}, and a compiled call can be ` +
      "neither put back nor removed. Delete the folder and any .tsbuildinfo file, build again, then run mlog compile.",
  );
}

/** One bad file stops no other. */
export async function compileFiles(files: string[], build: Build): Promise<Tally> {
  const tally: Tally = { compiled: 0, current: 0, kept: 0, removed: 0, failed: 0, unmapped: [], overtaken: [] };
  const stale = new Map<string, string[]>();
  const progress = createProgress(files.length);
  function note(text: string): void {
    progress.clear();
    printNote(text.replace(/^mLog: /, ""));
  }

  for (const [index, file] of files.entries()) {
    progress.update(index);
    // Signals are handled here, between one file and the next.
    await setImmediate();
    try {
      const outcome = compileFile(file, build);
      if ("warnings" in outcome) outcome.warnings.forEach(note);
      if (outcome.kind === "current") tally.current++;
      else if (outcome.kind === "overtaken") tally.overtaken.push(file);
      else if (outcome.kind === "stale") {
        if (!stale.has(outcome.level)) stale.set(outcome.level, []);
        stale.get(outcome.level)!.push(file);
        tally.failed++;
      } else if (outcome.kind === "compiled") {
        tally.compiled++;
        tally.kept += outcome.kept;
        tally.removed += outcome.removed;
        if (!outcome.hasMap) tally.unmapped.push(file);
      }
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      note(error.message);
      tally.failed++;
    }
  }
  progress.clear();
  for (const [level, staleFiles] of stale) noteStale(staleFiles, level, build);
  return tally;
}

export function summarise({ compiled, current, kept, removed, failed }: Tally, { level, reason }: Build): string {
  const sentences = [`Compiled ${countOf(compiled, "file")} at level ${level} (${reason}).`];
  if (compiled) sentences.push(`Kept ${countOf(kept, "site")} and removed ${formatCount(removed)}.`);
  if (current) sentences.push(`${countOf(current, "file was", "files were")} compiled already.`);
  if (failed) sentences.push(`${countOf(failed, "file")} failed.`);
  return sentences.join(" ") + "\n";
}
