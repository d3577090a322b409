import { readDate } from "#platform/host";
import { fs, path } from "../../platform/node/builtins";
import { hasCode } from "../../platform/node/error-code";
import type { Period } from "./calendar";
import type { LiveFile } from "./live-file";

/** A limit that is not set is `Infinity`. */
export interface Policy {
  bytes: number;
  ms: number;
  every: Period | undefined;
  keep: number;
}

interface Rolled {
  path: string;
  minute: string;
  index: number;
}

const pad = (value: number): string => String(value).padStart(2, "0");

/**
 * Moves the live file to a name of its own. It takes no lock, so a kill leaves none behind. Processes that race lose
 * nothing: no name is given twice, and a write to a file that has just been renamed lands in that file.
 */
export function roll(file: LiveFile): void {
  let reserved: string | undefined;
  try {
    const live = followLink(file.path);
    reserved = reserveName(live, new Date(file.getStart()));
    if (!file.isAtPath()) return;
    fs.renameSync(live, reserved);
    reserved = undefined;
  } catch (error) {
    // Another process was first.
    if (!hasCode(error, "ENOENT")) throw error;
  } finally {
    if (reserved) fs.rmSync(reserved, { force: true });
  }
}

/** Deletes all but the newest rolled files. */
export function prune(file: string, keep: number): void {
  if (keep === Infinity) return;
  const files = listRolled(followLink(file)).flatMap((rolled) => {
    const stats = fs.statSync(rolled.path, { throwIfNoEntry: false });
    // An empty one is a reserved name, which its process is about to fill unless it was killed.
    if (!stats?.isFile() || (!stats.size && readDate() - stats.mtimeMs < 60_000)) return [];
    return { ...rolled, written: stats.size ? stats.mtimeMs : 0 };
  });
  // Names alone would mislead when the clocks go back.
  files.sort((a, b) => b.written - a.written || b.minute.localeCompare(a.minute) || b.index - a.index);
  let failure: unknown;
  for (const old of files.slice(keep)) {
    try {
      fs.unlinkSync(old.path);
    } catch (error) {
      if (!hasCode(error, "ENOENT")) failure ??= error;
    }
  }
  if (failure) throw failure;
}

/** A link stays in place, and the file that it names rolls, even while that file is missing. */
function followLink(file: string): string {
  if (!fs.lstatSync(file, { throwIfNoEntry: false })?.isSymbolicLink()) return file;
  return followLink(path.resolve(fs.realpathSync(path.dirname(file)), fs.readlinkSync(file)));
}

function listRolled(live: string): Rolled[] {
  const { dir, base } = path.parse(live);
  return fs.readdirSync(dir).flatMap((name) => {
    const [, minute, index, rest] = /^(\d{4}-\d\d-\d\d-\d\dh\d\d)_(\d{2,15})_(.*)$/s.exec(name) ?? [];
    return rest === base ? { path: path.join(dir, name), minute: minute!, index: Number(index) } : [];
  });
}

function reserveName(live: string, start: Date): string {
  const day = `${start.getFullYear()}-${pad(start.getMonth() + 1)}-${pad(start.getDate())}`;
  const minute = `${day}-${pad(start.getHours())}h${pad(start.getMinutes())}`;
  // Past the highest, since the first free index may be one that `keep` deleted.
  let index = listRolled(live).reduce((next, old) => (old.minute === minute ? Math.max(next, old.index + 1) : next), 0);
  for (; ; index++) {
    const name = path.join(path.dirname(live), `${minute}_${pad(index)}_${path.basename(live)}`);
    try {
      fs.closeSync(fs.openSync(name, "wx"));
      return name;
    } catch (error) {
      if (!hasCode(error, "EEXIST")) throw error;
    }
  }
}
