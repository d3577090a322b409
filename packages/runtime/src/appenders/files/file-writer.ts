import { reportFault } from "../../core/faults";
import { beginOwnWork } from "../../core/guard";
import { state } from "../../core/state";
import { isExiting, onExit } from "../../platform/node/exit";
import { realTimers } from "../../platform/node/timers";
import { BATCH_LENGTH, countWithin, encode, getBytes, getLength, sumBytes } from "./lines";
import { LiveFile } from "./live-file";
import { prune, roll, type Policy } from "./rolling";

/** One appender's hold on a writer. */
export interface User {
  policy: Policy | undefined;
}

const ADVICE = {
  "write to": "Check the disk and the file's permissions",
  roll: "Close what holds the file, or allow renaming in its folder",
  "delete old files of": "Close what holds them, or allow deleting in their folder",
};
type Action = keyof typeof ADVICE;

/** How many characters are held while writes fail. */
const BACKLOG_LENGTH = 4 * 1024 * 1024;
const RETRY_MS = 1000;
/** The report of a failed write may fail too, and then the count of dropped entries is reported. */
const MAX_REPORT_ROUNDS = 2;
/** A rolling file is filled in at least this many writes, unless they would be shorter than `MIN_WRITE_LENGTH`. */
const WRITES_A_FILE = 32;
const MIN_WRITE_LENGTH = 1024;
/** How often one write may roll the file. */
const MAX_ROLLS = 4;

/** Gathers a file's entries, and decides when they are written and what happens when they cannot be. */
export class FileWriter {
  readonly key: string;
  private readonly file: LiveFile;
  private readonly onUnused: () => void;
  private readonly users = new Set<User>();
  private readonly isInWorker = isWorker();
  private policy: Policy | undefined;

  /** One for each entry, without the line end. A layout may put line breaks inside. */
  private lines: string[] = [];
  /** Characters to go until the next write. At 0, every entry is written at once. */
  private room = 0;
  private isScheduled = false;
  private isFlushing = false;
  private timer: NodeJS.Timeout | undefined;
  private retry: NodeJS.Timeout | undefined;
  private offExit: (() => void) | undefined;

  /** How much of the first line a failed write left in the file. */
  private writtenBytes = 0;
  private readonly failedActions = new Set<Action>();
  private dropped = 0;
  private faults: [message: string, cause?: unknown][] = [];

  constructor(path: string, key: string, onUnused: () => void) {
    this.file = new LiveFile(path);
    this.key = key;
    this.onUnused = onUnused;
  }

  acquire(user: User): void {
    if (this.users.size) this.flush();
    else this.file.follow();
    this.users.add(user);
    this.policy = user.policy ?? this.policy;
    this.offExit ??= onExit(() => this.flush());
    this.resetRoom();
  }

  release(user: User): void {
    this.users.delete(user);
    this.flush();
    if (this.users.size) {
      this.policy = [...this.users].reverse().find(({ policy }) => policy)?.policy;
    } else {
      this.offExit?.();
      realTimers.clearTimeout(this.retry);
      this.onUnused();
    }
  }

  add(line: string, isUrgent: boolean): void {
    this.lines.push(line);
    this.room -= getLength(line);
    if (this.room <= 0 || isUrgent) this.flush();
    else if (!this.isScheduled) this.schedule();
  }

  flush(): void {
    // A fault is logged too, perhaps to this file: that entry waits for the next round.
    if (this.isFlushing) return;
    this.isFlushing = true;
    // A wrapper on `fs` would otherwise make a new entry of each write.
    const outer = beginOwnWork();
    try {
      this.writeOrHold();
      for (let round = 0; round < MAX_REPORT_ROUNDS && this.faults.length; round++) {
        for (const [message, cause] of this.faults.splice(0)) reportFault(message, cause);
        this.writeOrHold();
        // All that was dropped this time is the report itself.
        if (this.isLastChance()) this.faults = [];
      }
    } finally {
      state.work = outer;
      this.isFlushing = false;
      this.resetRoom();
      if (!this.users.size) this.file.close();
    }
  }

  private isLastChance(): boolean {
    return !this.users.size || isExiting();
  }

  private resetRoom(): void {
    this.room = this.isLastChance() || this.isInWorker ? 0 : BATCH_LENGTH;
  }

  private readonly endTurn = (): void => {
    if (!this.isScheduled) return;
    this.isScheduled = false;
    this.flush();
  };

  /** An unref'd immediate does not wake a sleeping event loop. An unref'd timer does, but a turn later. */
  private schedule(): void {
    realTimers.setImmediate(this.endTurn).unref();
    this.timer = this.timer?.refresh() ?? realTimers.setTimeout(this.endTurn, 1).unref();
    this.isScheduled = true;
  }

  private writeOrHold(): void {
    if (!this.lines.length) return;
    const isWritten = this.attempt("write to", () => {
      while (this.lines.length) this.writeBatch();
    });
    if (!isWritten) this.hold();
    if (this.dropped && (isWritten || this.isLastChance())) {
      const entries = this.dropped === 1 ? "1 entry" : `${this.dropped} entries`;
      this.faults.push([`dropped ${entries} that could not be written to ${this.file.path}`]);
      this.dropped = 0;
    }
  }

  /** Keeps the oldest lines, which tell how the trouble began. */
  private hold(): void {
    const kept = this.isLastChance() ? 0 : countWithin(this.lines, BACKLOG_LENGTH, getLength);
    this.dropped += this.lines.length - kept;
    this.lines.length = kept;
    if (kept) this.retry = this.retry?.refresh() ?? realTimers.setTimeout(() => this.flush(), RETRY_MS).unref();
    else this.writtenBytes = 0;
  }

  private writeBatch(): void {
    const { file, lines } = this;
    // Processes that write at the same instant can each pass the size by one write, so that is a small part of it.
    const limit = Math.min(
      2 * BATCH_LENGTH,
      Math.max(MIN_WRITE_LENGTH, (this.policy?.bytes ?? Infinity) / WRITES_A_FILE),
    );
    let count = countWithin(lines, limit, getLength);
    // Encoded first, to leave other processes little time between the look at the file and the write.
    let bytes = encode(lines, count);
    if (!file.follow()) this.writtenBytes = 0;

    if (this.policy && file.isRegular) {
      const policy = this.policy;
      const isDue = (): boolean =>
        file.size > 0 && (file.size + getBytes(lines[0]!) > policy.bytes || file.isOlderThan(policy.ms));
      let canRoll = true;
      // Other processes may have filled the new file already.
      for (let tries = 0; tries < MAX_ROLLS && canRoll && !this.writtenBytes && isDue(); tries++)
        canRoll = this.roll(policy);
      if (canRoll && file.size + bytes.length > policy.bytes) {
        count = Math.min(count, countWithin(lines, policy.bytes - file.size, getBytes));
        bytes = bytes.subarray(0, sumBytes(lines, count));
      }
    }

    const progress = { bytes: this.writtenBytes };
    try {
      file.append(bytes, progress);
    } catch (error) {
      for (count = 0; count < lines.length && progress.bytes >= getBytes(lines[count]!); count++) {
        progress.bytes -= getBytes(lines[count]!);
      }
      this.writtenBytes = progress.bytes;
      lines.splice(0, count);
      throw error;
    }
    this.writtenBytes = 0;
    this.lines = lines.slice(count);
  }

  /** A file that cannot be renamed, as on Windows while a viewer holds it, grows until it can. */
  private roll(policy: Policy): boolean {
    const isRolled = this.attempt("roll", () => roll(this.file));
    if (isRolled) this.attempt("delete old files of", () => prune(this.file.path, policy.keep));
    this.file.follow();
    return isRolled;
  }

  /** Reports a failure unless the last attempt failed too. */
  private attempt(action: Action, run: () => void): boolean {
    try {
      run();
      this.failedActions.delete(action);
      return true;
    } catch (error) {
      if (!this.failedActions.has(action)) {
        this.faults.push([`cannot ${action} ${this.file.path}: ${(error as Error).message}. ${ADVICE[action]}`, error]);
      }
      this.failedActions.add(action);
      return false;
    }
  }
}

/** A worker gets no notice when it is terminated or when the main thread exits, so it holds nothing back. */
const isWorker = (): boolean => !process.getBuiltinModule("node:worker_threads").isMainThread;
