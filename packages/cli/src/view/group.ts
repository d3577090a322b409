import { isError, type LogRecord } from "../logs/parse";
import type { Place } from "./open-calls";

/** The entries of one task, or of one call tree outside tasks, and what they say of it. */
export class Group {
  readonly rootId: string;
  readonly isTask: boolean;
  /** The ids by which later entries find it. */
  readonly ids: Set<string> = new Set();
  /** Keeps its number if it is shown in more than one piece. */
  readonly tree: Place["tree"] = {};
  records: LogRecord[] = [];
  /** The length of their lines. */
  size = 0;
  leftOut = 0;
  exit: LogRecord | undefined;
  /** One bit for each `--where` that an entry has met. */
  met = 0;
  wasShown = false;
  /** When it last got an entry, as a count of entries. */
  touched = 0;
  #hasError = false;
  #hasWarned = false;
  #start = Infinity;
  #end = -Infinity;

  constructor(rootId: string, isTask: boolean) {
    this.rootId = rootId;
    this.isTask = isTask;
  }

  /** A slow task gives the same warning, but then it ends well. A stuck request ends at `warn`, when its client leaves. */
  get isStuck(): boolean {
    return this.#hasWarned && (!this.exit || this.exit.level === "warn");
  }

  get hasFailed(): boolean {
    return this.#hasError || this.isStuck;
  }

  /** Without an Exit, it took at least as long as its entries span. */
  get ms(): number {
    return this.exit?.call!.ms ?? this.#end - this.#start;
  }

  add(record: LogRecord, size: number): void {
    const { id, phase } = record.call!;
    this.records.push(record);
    this.size += size;
    this.#start = Math.min(this.#start, record.time!);
    this.#end = Math.max(this.#end, record.time!);
    if (phase === "exit" && id === this.rootId) {
      this.exit = record;
      this.#hasError ||= record.error !== undefined;
    }
    this.#hasError ||= isError(record);
    this.#hasWarned ||= this.isTask && record.level === "warn" && Array.isArray(record.data?.waiting);
  }

  /** Takes in a tree that has proved to be a branch of this one. */
  absorb(branch: Group): void {
    for (const record of branch.records) this.add(record, 0);
    this.size += branch.size;
    this.leftOut += branch.leftOut;
    this.met |= branch.met;
    this.#hasError ||= branch.#hasError && branch.exit?.error === undefined;
  }

  take(): LogRecord[] {
    this.size = 0;
    return this.records.splice(0);
  }
}
