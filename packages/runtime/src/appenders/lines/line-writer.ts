import { reportFault } from "../../core/faults";
import { beginOwnWork } from "../../core/guard";
import { state } from "../../core/state";
import { isExiting, onExit } from "../../platform/node/exit";
import { isWorker } from "../../platform/node/threads";
import { BATCH_LENGTH, countWithin, getLength } from "./encode";
import { Pace } from "./pace";
import { Schedule } from "./schedule";
import type { LineTarget } from "./target";

/** How long a line may wait: not at all, until the end of the event loop's turn, or so many milliseconds. */
export type Patience = "none" | "turn" | number;

/** How many characters are held while writes fail. */
const BACKLOG_LENGTH = 4 * 1024 * 1024;
const RETRY_MS = 1000;
/** The report of a failed write may fail too, and then the count of dropped entries is reported. */
const MAX_REPORT_ROUNDS = 2;
/**
 * Code that never yields has no end of the turn. So a line that follows a pause this long is written at once, and so
 * are lines of this age when another comes. Together that keeps every wait under twice as long.
 */
const LONG_MS = 50;
/** How soon a target that is in doubt about its last lines is asked again. */
const DOUBT_MS = 20;

/** Gathers the lines of a file or a stream, and decides when they are written and what happens when they cannot be. */
export class LineWriter<Target extends LineTarget = LineTarget> {
  readonly target: Target;
  /** The appenders that share it. */
  users = 0;
  /** One for each entry, without the line end. A layout may put line breaks inside. */
  #lines: string[] = [];
  /** Characters to go until the next write. At 0, every entry is written at once. */
  #room = 0;
  /** When the first of the lines was logged, and the latest of all. */
  #firstTime = 0;
  #latestTime = -Infinity;
  #isWriting = false;
  #dropped = 0;
  #offExit: (() => void) | undefined;
  readonly #action: string;
  /** A worker gets no notice when it is terminated or when the main thread exits, so it holds nothing back. */
  readonly #isInWorker = isWorker();
  readonly #pace = new Pace();
  readonly #batches = new Schedule(() => {
    this.#pace.noteTurn(this.#lines.length);
    this.write();
  });
  readonly #checks = new Schedule(() => this.#checkDoubt());

  constructor(target: Target) {
    this.target = target;
    this.#action = `write to ${target.name}`;
  }

  acquire(): void {
    this.users++;
    this.#offExit ??= onExit(() => this.flush());
    this.#resetRoom();
  }

  release(): void {
    this.users--;
    this.flush();
    if (this.users) return;
    this.#offExit?.();
    this.#batches.cancelTimer();
  }

  add(line: string, patience: Patience): void {
    // The log call has just read the date. An entry's own time may be long past, if it was held.
    const now = state.time;
    const pause = now - this.#latestTime;
    this.#latestTime = now;
    if (this.#lines.push(line) === 1) this.#firstTime = now;
    this.#room -= getLength(line);
    const age = now - this.#firstTime;
    if (this.#room <= 0 || patience === "none") this.write();
    else if (patience !== "turn") {
      if (age >= patience) this.write();
      else this.#batches.within(patience);
    } else if (pause >= LONG_MS || age >= LONG_MS || this.#pace.takeLoneLine()) this.write();
    else this.#batches.atEndOfTurn();
  }

  /** Writes what is gathered, and makes sure of what was written before. */
  flush(): void {
    this.#run(true);
  }

  write(): void {
    this.#run(this.#isLastChance());
  }

  #checkDoubt(): void {
    if (this.target.isInDoubt) this.flush();
  }

  #run(makesSure: boolean): void {
    // A fault is logged too, perhaps to this target: that entry waits for the next round.
    if (this.#isWriting) return;
    this.#isWriting = true;
    const { troubles } = this.target;
    // A wrapper on `fs` would otherwise make a new entry of each write.
    const outer = beginOwnWork();
    try {
      this.#writeOrHold(makesSure);
      for (let round = 0; round < MAX_REPORT_ROUNDS && troubles.faults.length; round++) {
        for (const [message, cause] of troubles.faults.splice(0)) reportFault(message, cause);
        this.#writeOrHold(makesSure);
        // All that was dropped this time is the report itself.
        if (this.#isLastChance()) troubles.faults = [];
      }
      if (this.target.isInDoubt) this.#checks.within(DOUBT_MS);
    } finally {
      state.work = outer;
      this.#isWriting = false;
      this.#resetRoom();
      if (!this.users) this.target.close();
    }
  }

  #isLastChance(): boolean {
    return !this.users || isExiting();
  }

  #resetRoom(): void {
    this.#room = this.#isLastChance() || this.#isInWorker ? 0 : BATCH_LENGTH;
  }

  #writeAll(makesSure: boolean): void {
    const { target } = this;
    do {
      while (this.#lines.length) target.write(this.#lines, this.#firstTime);
      if (makesSure && target.isInDoubt) this.#lines = target.settleDoubt();
    } while (this.#lines.length);
  }

  #writeOrHold(makesSure: boolean): void {
    const { target } = this;
    if (!this.#lines.length && !(makesSure && target.isInDoubt)) return;
    try {
      this.#writeAll(makesSure);
      target.troubles.noteSuccess(this.#action);
    } catch (error) {
      target.troubles.noteFailure(this.#action, target.advice, error);
      this.#hold();
      if (!this.#isLastChance()) return;
    }
    if (!this.#dropped) return;
    const entries = this.#dropped === 1 ? "1 entry" : `${this.#dropped} entries`;
    target.troubles.faults.push([`dropped ${entries} that could not be written to ${target.name}`]);
    this.#dropped = 0;
  }

  /** Keeps the oldest lines, which tell how the trouble began. */
  #hold(): void {
    const lines = this.#lines;
    const kept = this.#isLastChance() || !lines.length ? 0 : countWithin(lines, BACKLOG_LENGTH, getLength);
    this.#dropped += lines.length - kept;
    lines.length = kept;
    if (kept) this.#batches.within(RETRY_MS);
    else this.target.abandonLine();
  }
}
