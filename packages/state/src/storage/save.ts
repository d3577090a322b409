import fs from "node:fs";
import { report } from "../engine/reports";
import type { Engine } from "../engine/types";
import { writeAtomically } from "./atomic-file";
import { digestState, namePositionsFile, writeCheckpoints } from "./positions";
import { formatState, type Restored } from "./restore";

export interface Saver {
  getPosition(source: string): unknown;
  setPosition(source: string, position: unknown): void;
  isSaved(): boolean;
  /** Saves once more, and ends the saving. */
  stop(): void;
}

/** Saves at each interval if anything changed, and at exit. */
export function keepSaved(engine: Engine, { target, spare, checkpoint }: Restored, interval = 60_000): Saver {
  const positions = new Map(Object.entries(checkpoint.positions));
  let savedVersion = spare ? undefined : 0;
  let hasMoved = false;
  let isStopped = false;
  let lastCause: string | undefined;
  const isSaved = (): boolean => engine.version === savedVersion && !hasMoved;

  function write(file: string): void {
    const text = formatState(engine.values);
    const next = { state: digestState(text), positions: Object.fromEntries(positions) };
    if (positions.size > 0) writeCheckpoints(file, [next, checkpoint]);
    else fs.rmSync(namePositionsFile(file), { force: true });
    writeAtomically(file, text);
    checkpoint = next;
  }

  // It is synchronous, so that it also works at exit and two saves never overlap.
  const save = (isLast: boolean): void => {
    if (!target || isSaved()) return;
    const { version } = engine;
    try {
      write(target);
      if (spare) for (const file of [spare, namePositionsFile(spare)]) fs.rmSync(file, { force: true });
      hasMoved = false;
      if (lastCause) report("info", `${target} is being saved again`);
      savedVersion = version;
      lastCause = spare = undefined;
    } catch (error) {
      const { code, message } = error as NodeJS.ErrnoException;
      const outcome = isLast ? "Changes since the last save are lost" : `Trying again every ${interval} ms`;
      // A file that is mounted into a container by itself cannot be renamed over.
      const remedy =
        code === "EBUSY" ? "Close what holds it, or mount its folder" : "Check the disk and data.file.path";
      if (isLast || lastCause !== (code ?? message))
        report("error", `cannot save ${target} (${message}). ${outcome}. ${remedy}`);
      lastCause = code ?? message;
    }
  };
  const saveAtExit = (): void => {
    engine.stop();
    save(true);
  };

  const timer = setInterval(save, interval, false).unref();
  process.on("exit", saveAtExit);
  return {
    getPosition: (source) => positions.get(source),
    setPosition(source, position) {
      if (isStopped) return;
      engine.drain();
      const isNew = !positions.has(source);
      positions.set(source, position);
      hasMoved = true;
      // Otherwise a kill before the first save would leave no place to resume from.
      if (isNew) save(false);
    },
    isSaved,
    stop() {
      isStopped = true;
      clearInterval(timer);
      process.off("exit", saveAtExit);
      save(true);
    },
  };
}
