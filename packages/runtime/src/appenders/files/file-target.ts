import { isWorker } from "../../platform/node/threads";
import {
  BATCH_LENGTH,
  countWithin,
  dropFirst,
  dropWritten,
  encode,
  getBytes,
  getLength,
  sumBytes,
} from "../lines/encode";
import type { LineTarget } from "../lines/target";
import { Troubles } from "../lines/troubles";
import { getEndOf } from "./calendar";
import { LiveFile } from "./live-file";
import { prune, roll, type Policy } from "./rolling";

/** A rolling file is filled in at least this many writes, unless they would be shorter than `MIN_WRITE_LENGTH`. */
const WRITES_A_FILE = 32;
const MIN_WRITE_LENGTH = 1024;
/** How often one write may roll the file. */
const MAX_ROLLS = 4;

// A look at the path finds a file that was deleted or moved, and costs as much as a write. So in each period only the
// first writes get one. The lines of the others are kept until the next look, in case they went into a deleted file.
const LOOK_PERIOD_MS = 10;
const LOOKS_A_PERIOD = 16;

/** Writes lines to whatever file is at a path, and rolls it. */
export class FileTarget implements LineTarget {
  readonly name: string;
  readonly advice = "Check the disk and the file's permissions";
  readonly troubles: Troubles = new Troubles();
  readonly file: LiveFile;
  /** Those of the appenders that use it. The latest applies. */
  readonly policies: Policy[] = [];
  /** How much of the first line a failed write left in the file. */
  #writtenBytes = 0;
  #periodStart = 0;
  #looksLeft = 0;
  /** The lines that have been written since the last look, and their size. */
  #unconfirmed: string[] = [];
  #unconfirmedBytes = 0;
  /** A worker may be ended before it could look again. */
  readonly #alwaysLooks = isWorker();

  constructor(path: string) {
    this.name = path;
    this.file = new LiveFile(path);
  }

  get isInDoubt(): boolean {
    return this.#unconfirmed.length > 0;
  }

  write(lines: string[], time: number): void {
    const { file } = this;
    const policy = this.policies.at(-1);
    // Processes that write at the same instant can each pass the size by one write, so that is a small part of it.
    const share = policy ? Math.max(MIN_WRITE_LENGTH, policy.bytes / WRITES_A_FILE) : Infinity;
    const limit = Math.min(2 * BATCH_LENGTH, share);
    let count = countWithin(lines, limit, getLength);
    // The lines are encoded first, to leave other processes little time between the look at the file and the write.
    let bytes = encode(lines, count);
    const mayRoll = policy !== undefined && this.#isDue(policy, bytes.length, time);
    const looks = mayRoll || this.#unconfirmedBytes + bytes.length > limit || this.#isLookDue(time);
    if (looks) {
      const lost = this.settleDoubt();
      if (lost.length) {
        lines.unshift(...lost);
        return;
      }
      if (
        policy &&
        file.isRegular &&
        this.#rollIfDue(policy, lines[0]!, time) &&
        file.size + bytes.length > policy.bytes
      ) {
        count = Math.min(count, countWithin(lines, policy.bytes - file.size, getBytes));
        bytes = bytes.subarray(0, sumBytes(lines, count));
      }
    }

    const progress = { bytes: this.#writtenBytes };
    try {
      file.append(bytes, progress, time);
    } catch (error) {
      this.#writtenBytes = dropWritten(lines, progress.bytes);
      this.#looksLeft = LOOKS_A_PERIOD;
      throw error;
    }
    this.#writtenBytes = 0;
    if (!looks) {
      for (let index = 0; index < count; index++) this.#unconfirmed.push(lines[index]!);
      this.#unconfirmedBytes += bytes.length;
    }
    dropFirst(lines, count);
  }

  settleDoubt(): string[] {
    const lost = this.isInDoubt && this.file.isDeleted() ? this.#unconfirmed : [];
    this.#unconfirmed = [];
    this.#unconfirmedBytes = 0;
    // Lost lines go back first, so that they wait in the writer's backlog if the path cannot be opened.
    if (lost.length) this.#looksLeft = LOOKS_A_PERIOD;
    else if (!this.file.follow()) this.#writtenBytes = 0;
    return lost;
  }

  abandonLine(): void {
    this.#writtenBytes = 0;
  }

  close(): void {
    this.file.close();
  }

  #isLookDue(time: number): boolean {
    const age = time - this.#periodStart;
    if (age >= LOOK_PERIOD_MS || age < 0) {
      this.#periodStart = time;
      this.#looksLeft = LOOKS_A_PERIOD;
    }
    if (this.#alwaysLooks || !this.file.isOpen) return true;
    this.#looksLeft--;
    return this.#looksLeft >= 0;
  }

  /** The calendar goes by when the lines were logged, so that a day's last entries stay in its file. */
  #isDue({ bytes, ms, every }: Policy, addedBytes: number, time: number): boolean {
    const { file } = this;
    if (!file.isOpen || !file.isRegular || !file.size) return false;
    return (
      file.size + addedBytes > bytes || file.isOlderThan(ms) || (!!every && time >= getEndOf(every, file.getStart()))
    );
  }

  /** It gives false if the file cannot be renamed, as on Windows while a viewer holds it. It then grows until it can. */
  #rollIfDue(policy: Policy, line: string, time: number): boolean {
    const { file, troubles } = this;
    // Other processes may have filled the new file already.
    for (
      let tries = 0;
      tries < MAX_ROLLS && !this.#writtenBytes && this.#isDue(policy, getBytes(line), time);
      tries++
    ) {
      const renaming = "Close what holds the file, or allow renaming in its folder";
      const deleting = "Close what holds them, or allow deleting in their folder";
      const isRolled = troubles.attempt(`roll ${file.path}`, renaming, () => roll(file));
      if (isRolled) troubles.attempt(`delete old files of ${file.path}`, deleting, () => prune(file.path, policy.keep));
      file.follow();
      if (!isRolled) return false;
    }
    return true;
  }
}
