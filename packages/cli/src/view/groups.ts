import type { LoggedCall, LogRecord } from "../logs/parse";
import { Group } from "./group";

/** In characters of the lines. */
export const MAX_HELD: number = 32 * 1024 * 1024;
const MAX_IDS = 100_000;
/** A Recorder may write a task's entries after its Exit, so an ended task waits while this many others are read. */
const LINGER = 5000;

export interface GroupListener {
  /** It has ended, or the log has. */
  onDone(group: Group): void;
  /** Its entries must go, though more may come. */
  onCrowded(group: Group): void;
}

/** Sorts entries into their tasks and call trees, in bounded memory. */
export class Groups {
  /** How many had to be forgotten before they ended. */
  forgotten = 0;
  readonly #listener: GroupListener;
  readonly #byId = new Map<string, Group>();
  /** Oldest first. */
  readonly #open = new Set<Group>();
  readonly #ended = new Set<Group>();
  #size = 0;
  #count = 0;
  #countAtLastRest = 0;

  constructor(listener: GroupListener) {
    this.#listener = listener;
  }

  add(record: LogRecord, size: number): Group {
    const group = this.#find(record.call!);
    group.add(record, size);
    group.touched = ++this.#count;
    this.#size += size;
    if (group.exit) {
      this.#open.delete(group);
      this.#ended.delete(group);
      this.#ended.add(group);
    }
    return group;
  }

  /** Lets go of what has waited long enough, and of what is over the limits. */
  trim(): void {
    for (const group of this.#ended) {
      if (this.#count - group.touched < LINGER && this.#size <= MAX_HELD) break;
      this.#finish(group);
    }
    // Making much room at once keeps these searches rare.
    if (this.#size > MAX_HELD) {
      for (const group of this.#open) if (this.#size > MAX_HELD / 2) this.#empty(group);
    }
    if (this.#byId.size <= MAX_IDS) return;
    for (const group of this.#open) {
      if (this.#byId.size <= MAX_IDS / 2) break;
      this.forgotten++;
      this.#finish(group);
    }
  }

  /** For a live log: lets go of the ended and the stuck that have had no entry since the last time. */
  rest(isWanted: (group: Group) => boolean): void {
    const isQuiet = (group: Group): boolean => group.touched <= this.#countAtLastRest;
    for (const group of this.#ended) if (isQuiet(group)) this.#finish(group);
    for (const group of this.#open) if (group.isStuck && isQuiet(group) && isWanted(group)) this.#empty(group);
    this.#countAtLastRest = this.#count;
  }

  end(): void {
    for (const group of [...this.#ended, ...this.#open]) this.#finish(group);
  }

  #find({ id, parent, task }: LoggedCall): Group {
    if (task !== undefined) return this.#byId.get(task) ?? this.#start(task, true);
    const own = this.#byId.get(id!);
    if (parent === undefined) return own ?? this.#start(id!, false);
    const group = this.#byId.get(parent) ?? this.#start(parent, false);
    // An entry that came before its call's Enter made that call look like a root.
    if (own && own !== group && own.rootId === id) {
      group.absorb(own);
      this.#remove(own);
      for (const inner of own.ids) this.#name(group, inner);
    } else if (own) return own;
    this.#name(group, id!);
    return group;
  }

  #start(rootId: string, isTask: boolean): Group {
    const group = new Group(rootId, isTask);
    this.#name(group, rootId);
    this.#open.add(group);
    return group;
  }

  #name(group: Group, id: string): void {
    group.ids.add(id);
    this.#byId.set(id, group);
  }

  #empty(group: Group): void {
    if (group.records.length === 0) return;
    for (const { call } of group.records) {
      if (call!.phase === "exit" && group.ids.delete(call!.id!)) this.#byId.delete(call!.id!);
    }
    this.#size -= group.size;
    this.#listener.onCrowded(group);
    group.leftOut += group.take().length;
  }

  #remove(group: Group): void {
    if (!this.#ended.delete(group)) this.#open.delete(group);
    for (const id of group.ids) this.#byId.delete(id);
  }

  #finish(group: Group): void {
    this.#remove(group);
    group.ids.clear();
    this.#size -= group.size;
    this.#listener.onDone(group);
  }
}
