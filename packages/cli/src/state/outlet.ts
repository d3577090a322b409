import { countOf } from "../counts";
import { printNote } from "../output";

const MAX_WAITING = 4 * 2 ** 20;
const PATIENCE_MS = 1000;

interface Outlet {
  /** Whether a line may be written now. One that may not is counted. */
  admit(): boolean;
  /** Gives a slow reader time to catch up. One that has stalled is not waited for again until it reads. */
  waitForReader(): Promise<void>;
  reportDropped(): void;
}

/** Keeps a reader that has stalled from filling the memory or holding up the rules. */
export function createOutlet(stream: NodeJS.WriteStream, name: string): Outlet {
  let dropped = 0;
  let isStalled = false;
  let wake: (() => void) | undefined;
  let waiting: Promise<void> | undefined;

  function reportDropped(): void {
    if (dropped) printNote(`Left out ${countOf(dropped, "line")} of ${name}, which was not being read.`);
    dropped = 0;
  }

  stream.on("drain", () => {
    wake?.();
    isStalled = false;
    reportDropped();
  });

  return {
    admit() {
      if (stream.writableLength < MAX_WAITING) return true;
      if (dropped++ === 0 && stream !== process.stderr)
        printNote(`Nothing reads ${name}, so lines are being left out.`);
      return false;
    },
    async waitForReader() {
      if (isStalled || !stream.writableNeedDrain) return;
      await (waiting ??= new Promise((resolve) => {
        const timer = setTimeout(() => {
          isStalled = true;
          wake?.();
        }, PATIENCE_MS);
        wake = () => {
          clearTimeout(timer);
          wake = waiting = undefined;
          resolve();
        };
      }));
    },
    reportDropped,
  };
}
