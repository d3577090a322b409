import type { ChildProcess } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { ENDING_SIGNALS } from "../clean-up";
import { printNote } from "../output";
import { hasSaved } from "./saved";

const PATIENCE_MS = 2000;

/**
 * The profiler listens for these signals to save its figures, and a listener cannot run while the program is busy.
 * Traced calls then find the file that is left here. A program that makes none is killed by a later signal.
 */
export function watchInterrupts(child: ChildProcess, folder: string): void {
  let timer: NodeJS.Timeout | undefined;
  let isStuck = false;
  function warnIfStuck(): void {
    isStuck = !hasSaved(folder, child.pid!);
    if (isStuck) printNote("The program is too busy to save its profile. Interrupt it again to end it without one.");
  }
  function hear(signal: NodeJS.Signals): void {
    if (isStuck && !hasSaved(folder, child.pid!)) child.kill("SIGKILL");
    writeFileSync(join(folder, `${child.pid}.${signal}`), "");
    timer ??= setTimeout(warnIfStuck, PATIENCE_MS);
  }
  for (const signal of ENDING_SIGNALS) process.on(signal, hear);
  child.once("exit", () => {
    clearTimeout(timer);
    for (const signal of ENDING_SIGNALS) process.off(signal, hear);
  });
}
