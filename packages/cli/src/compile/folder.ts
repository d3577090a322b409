import { existsSync, statSync } from "node:fs";
import path from "node:path";
import { setTimeout } from "node:timers/promises";
import { cleanUpAtEnd } from "../clean-up";
import { UserError } from "../errors";
import { withFile } from "../files/file-error";
import { searchFolder } from "../files/search";
import { findStats } from "../files/stats";
import { escapeLines, print, printNote } from "../output";
import { getBuild } from "./build";
import { compileFiles, nameSome, summarise } from "./pass";

const OUTPUT_FILE = /\.([cm]?js|jsx)$/i;
const LOOK_INTERVAL_MS = 100;

/** Links are not followed, since what they lead to is not this build's to rewrite. */
const findOutputs = (folder: string): string[] =>
  searchFolder(folder, (file, entry) => entry.isFile() && OUTPUT_FILE.test(file));

/** Removed calls are gone for good, so a slip such as `mlog compile .` must not reach the sources. */
function checkFolder(folder: string): void {
  if (!withFile("read", folder, () => statSync(folder)).isDirectory())
    throw new UserError(`${folder} is not a folder. Name the folder that your build writes, such as dist.`);
  const isAbove = path
    .relative(".", folder)
    .split(path.sep)
    .every((part) => part === ".." || part === "");
  if (isAbove || path.resolve(folder) === path.resolve("src"))
    throw new UserError(
      `${folder} holds the project's own files, which would be rewritten. ` +
        "Run mlog compile in the project's root, and name the folder that your build writes, such as dist.",
    );
}

function noteUnmapped(files: string[]): void {
  printNote(
    `No source map was found for ${nameSome(files)}. Logger names, files and lines are those of the output, ` +
      'and filters and trace globs must match these. Set "sourceMap": true in tsconfig.json and build again.',
  );
}

/** While a handler is set, a signal cannot end the process between writing a map and writing its file. */
const deferSignals = (): (() => void) => cleanUpAtEnd(() => {});

export async function compileFolder(folder: string, level: string | undefined): Promise<void> {
  checkFolder(folder);
  const files = findOutputs(folder).sort();
  if (files.length === 0) throw new UserError(`There is no JavaScript file in ${folder}. Run your build first.`);
  const build = getBuild(level);
  const undo = deferSignals();
  const tally = await compileFiles(files, build);
  undo();
  if (tally.unmapped.length > 0) noteUnmapped(tally.unmapped);
  if (tally.overtaken.length > 0)
    printNote(`Another program wrote ${nameSome(tally.overtaken)} meanwhile. Wait for the build, or add --watch.`);
  tally.failed += tally.overtaken.length;
  if (tally.failed > 0) process.exitCode = 1;
  await print(escapeLines(summarise(tally, build)));
}

function getVersion(file: string): string {
  const parts = [file, `${file}.map`].map(findStats);
  return parts.map((stats) => stats && `${stats.ino}:${stats.size}:${stats.ctimeNs}`).join();
}

/** A build may delete the folder, or a part of it, at any moment. */
function findVersions(folder: string): Map<string, string> {
  try {
    return new Map(findOutputs(folder).map((file) => [file, getVersion(file)]));
  } catch (error) {
    if ((error as Error).message.includes("no such file")) return new Map();
    throw error;
  }
}

/**
 * It polls, since a watcher is lost with the folder that the Nest CLI deletes, and many mounts send no events.
 * Its own writes are looked at once more, and the stamp in them ends the matter.
 */
export async function watchFolder(folder: string, level: string | undefined): Promise<void> {
  if (existsSync(folder)) checkFolder(folder);
  let build = getBuild(level);
  deferSignals();
  await print(escapeLines(`Watching ${folder} at level ${build.level} (${build.reason}). Press Ctrl-C to stop.\n`));
  const handled = new Map<string, string>();
  let previous = new Map<string, string>();
  let hasNotedUnmapped = false;
  for (;;) {
    const versions = findVersions(folder);
    // A file that is the same at two looks is no longer being written.
    const due = [...versions].filter(([file, now]) => now === previous.get(file) && now !== handled.get(file));
    previous = versions;
    for (const [file, version] of due) handled.set(file, version);
    if (due.length > 0) {
      // The options file may have changed.
      build = getBuild(level);
      const tally = await compileFiles(due.map(([file]) => file).sort(), build);
      if (tally.unmapped.length > 0 && !hasNotedUnmapped) noteUnmapped(tally.unmapped);
      hasNotedUnmapped ||= tally.unmapped.length > 0;
      if (tally.compiled + tally.failed > 0) await print(escapeLines(summarise({ ...tally, current: 0 }, build)));
    }
    await setTimeout(LOOK_INTERVAL_MS);
  }
}
