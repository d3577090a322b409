// The cache's folder. No fault in it may reach the program, so every failure here is only a miss.
import { createHash, randomUUID } from "node:crypto";
import { lstatSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { readRun } from "./run";

const MAX_BYTES = 256 * 2 ** 20;
const MAX_ENTRIES = 20_000;
const TRIM_AFTER_MS = 10 * 60_000;
const TRIM_AFTER_BYTES = MAX_BYTES / 8;
const HASH_LENGTH = 64;

export const hash = (data: string | Buffer): string => createHash("sha256").update(data).digest("hex");

function attempt<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

// These are read before the program can change them.
const setting = process.env.MLOG_CACHE?.trim() ?? "";
const user = process.getuid?.();
const parent = /^(|on|true|1)$/i.test(setting) ? tmpdir() : resolve(readRun()?.root ?? ".", setting);
const folder = join(parent, `mlog-cache-${user ?? "user"}`);

export const isCacheOn: boolean = !/^(off|false|0)$/i.test(setting);

/** What lies in the folder is run, so nobody else may reach it. Windows gives each user a temporary folder. */
function isPrivate(): boolean {
  const stats = lstatSync(folder, { throwIfNoEntry: false });
  return !!stats?.isDirectory() && (user === undefined || (stats.uid === user && (stats.mode & 0o077) === 0));
}

/** An entry starts with the hash of the rest, which shows any damage. */
export function readEntry(name: string): unknown {
  return attempt(() => {
    if (!isPrivate()) return undefined;
    const bytes = readFileSync(join(folder, name));
    const body = bytes.subarray(HASH_LENGTH);
    return bytes.toString("latin1", 0, HASH_LENGTH) === hash(body) ? JSON.parse(body.toString()) : undefined;
  });
}

let bytesSinceTrim = 0;

/** Removes the entries that were used longest ago. A file's time tells all processes when that was last done. */
function trimIfDue(): void {
  const marker = join(folder, "trimmed");
  const age = Date.now() - (lstatSync(marker, { throwIfNoEntry: false })?.mtimeMs ?? 0);
  if (Math.abs(age) < TRIM_AFTER_MS && bytesSinceTrim < TRIM_AFTER_BYTES) return;
  bytesSinceTrim = 0;
  writeFileSync(marker, "\n");
  const entries = readdirSync(folder).flatMap((name) => {
    const stats = lstatSync(join(folder, name), { throwIfNoEntry: false });
    return stats?.isFile() ? [{ name, size: stats.size, used: Math.max(stats.atimeMs, stats.mtimeMs) }] : [];
  });
  let total = 0;
  for (const [index, { name, size }] of entries.sort((a, b) => b.used - a.used).entries()) {
    total += size;
    if (total > MAX_BYTES || index >= MAX_ENTRIES) rmSync(join(folder, name), { force: true });
  }
}

/** The entry appears by a rename, so another process sees all of it or nothing. */
export function writeEntry(name: string, entry: object): void {
  attempt(() => {
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    if (!isPrivate()) return;
    const body = JSON.stringify(entry);
    const draft = join(folder, `${randomUUID()}.tmp`);
    try {
      writeFileSync(draft, hash(body) + body, { flag: "wx", mode: 0o600 });
      renameSync(draft, join(folder, name));
    } finally {
      rmSync(draft, { force: true });
    }
    bytesSinceTrim += body.length;
    trimIfDue();
  });
}
