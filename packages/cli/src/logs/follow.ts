import { statSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { UserError } from "../errors";
import { toFileError } from "../files/file-error";
import { FollowedFile } from "./followed-file";
import { readLines } from "./lines";
import { reopen, type LogPosition } from "./resume";
import { ignoreMissing, listRolled } from "./rolled";

interface FollowOptions {
  /** Ends the following, without an error. A pipe notices only when it next has a line. */
  signal?: AbortSignal;
  /** Hears a sentence when the file is missing or truncated, or when lines were lost. */
  onNote?: (note: string) => void;
  /** Leaves out the lines that the file already has. A pipe, and a file that appears later, are read in full. */
  fromEnd?: boolean;
  /** Hears when the starting point is fixed: no line that is written later is left out. */
  onStart?: () => void;
  /** Goes on from an earlier run, whatever `fromEnd` says. A pipe has no position. */
  from?: LogPosition;
  /** Hears the position at the start, and after each batch has been taken. */
  onPosition?: (position: LogPosition) => void;
}

/** Polling works on network and container mounts, where file events do not. */
const POLL_MS = 50;
/** Another process may still write to a file that has rolled, so it stays open until it has been quiet this long. */
const GRACE_MS = 5000;
const MAX_OPEN = 32;

async function* follow(
  file: string,
  { signal, fromEnd, onStart, from, onPosition }: FollowOptions,
  note: (note: string) => void,
): AsyncGenerator<string[]> {
  /** Oldest first. */
  const files: FollowedFile[] = [];
  let seen = new Set(from?.rolled ?? (await listRolled(file)));
  let lastBookmarks: string | undefined;

  function tellPosition(): void {
    if (!onPosition) return;
    const bookmarks = files.map((followed) => followed.bookmark);
    const text = JSON.stringify(bookmarks);
    if (text !== lastBookmarks) onPosition({ files: bookmarks, rolled: [...seen], time: Date.now() });
    lastBookmarks = text;
  }

  async function add(opened: FollowedFile | undefined): Promise<void> {
    if (!opened) return;
    if (files.some((other) => other.is(opened))) await opened.close();
    else files.push(opened);
  }

  /** The log may have rolled several times since the last look. */
  async function openNewFiles(): Promise<void> {
    // Opened before the listing, so that every older file is in the list, even if this one rolls meanwhile.
    const live = await FollowedFile.open(file).catch(ignoreMissing);
    try {
      const rolled = await listRolled(file);
      for (const name of rolled.filter((name) => !seen.has(name))) {
        const opened = await FollowedFile.open(name).catch(ignoreMissing);
        if (!opened) note(`rolled to ${name}, which was deleted before it could be read.`);
        await add(opened);
      }
      seen = new Set(rolled);
    } finally {
      await add(live);
    }
  }

  try {
    if (from) for await (const opened of reopen(file, from, note)) await add(opened);
    for (let isFirst = true; !signal?.aborted; isFirst = false) {
      const stats = statSync(file, { bigint: true, throwIfNoEntry: false });
      if (!stats && isFirst) note("does not exist yet. Waiting for it.");
      if (!stats || !files.at(-1)?.is(stats)) {
        const previous = files.at(-1);
        await openNewFiles();
        if (previous && previous !== files.at(-1)) previous.lastActive = performance.now();
      }
      if (isFirst && fromEnd && !from && stats)
        await files.find((followed) => followed.is(stats))?.skip(Number(stats.size));
      tellPosition();
      if (isFirst) onStart?.();
      for (const followed of [...files]) {
        for await (const lines of followed.read(note)) {
          yield lines;
          tellPosition();
        }
        const isDone = files.length > MAX_OPEN || performance.now() - followed.lastActive > GRACE_MS;
        if (!isDone || followed === files.at(-1) || (stats && followed.is(stats))) continue;
        files.splice(files.indexOf(followed), 1);
        await followed.close();
        yield followed.takeRest();
        tellPosition();
      }
      await sleep(POLL_MS, undefined, { signal }).catch(() => {});
    }
  } finally {
    await Promise.all(files.map((followed) => followed.close()));
  }
}

/**
 * Streams a log's lines from its start, and then each line that is added, in batches as `readLines` does.
 * It follows the name across rolling and truncation, and waits for a file that does not exist yet.
 */
export async function* followFile(file: string, options: FollowOptions = {}): AsyncGenerator<string[]> {
  const { signal, onNote, onStart } = options;
  try {
    // A pipe waits for more by itself.
    const isPipe = file === "-" || statSync(file, { throwIfNoEntry: false })?.isFile() === false;
    if (isPipe) onStart?.();
    const batches = isPipe ? readLines(file, { onNote }) : follow(file, options, (note) => onNote?.(`${file} ${note}`));
    for await (const lines of batches) {
      if (signal?.aborted) return;
      if (lines.length > 0) yield lines;
    }
  } catch (error) {
    throw error instanceof UserError ? error : toFileError("read", file, error);
  }
}
