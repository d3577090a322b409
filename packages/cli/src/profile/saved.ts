import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import type { ThreadProfile } from "@mlog/runtime/internal";

/** What the program's processes left in the run's folder. */
export interface Saved {
  threads: ThreadProfile[];
  /** How many processes saved nothing. */
  missing: number;
  compileMs: number;
}

const WAIT_MS = 2000;

const listFiles = (folder: string): string[] => readdirSync(folder).filter((name) => name.endsWith(".json"));

const listUnsaved = (folder: string): number[] =>
  listFiles(folder).flatMap((name) => (statSync(join(folder, name)).size === 0 ? [parseInt(name)] : []));

export const hasSaved = (folder: string, pid: number): boolean => !listUnsaved(folder).includes(pid);

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}

export async function readSaved(folder: string): Promise<Saved> {
  // Child processes that got the same signal as the program may still be saving.
  for (const end = Date.now() + WAIT_MS; Date.now() < end && listUnsaved(folder).some(isRunning);) await setTimeout(20);
  const texts = listFiles(folder).map((name) => readFileSync(join(folder, name), "utf8"));
  const times = join(folder, "compile-times");
  const compileTimes = existsSync(times) ? readFileSync(times, "utf8").split("\n") : [];
  return {
    threads: texts.flatMap((text) => (text ? (JSON.parse(text) as ThreadProfile[]) : [])),
    missing: texts.filter((text) => !text).length,
    compileMs: compileTimes.reduce((sum, line) => sum + Number(line), 0),
  };
}
