import type { Troubles } from "./troubles";

/** A file or a stream, to which a `LineWriter` gives its lines. */
export interface LineTarget {
  /** What reports call it. */
  readonly name: string;
  /** What to do when a write fails. */
  readonly advice: string;
  readonly troubles: Troubles;
  /**
   * Writes some of the first lines, and removes those that are out from the list, also if it throws. `time` is when
   * the first was logged. It may put lines back at the start, which it finds to have been lost.
   */
  write(lines: string[], time: number): void;
  /** Whether lines have been written that may yet turn out to be lost. */
  readonly isInDoubt: boolean;
  /** Finds that out, and gives the lines that have to be written again. */
  settleDoubt(): string[];
  /** The line that a failed write began will not come again. */
  abandonLine(): void;
  close(): void;
}
