import type { LogRecord } from "../logs/parse";
import { Durations, summarize } from "./durations";
import type { Failures } from "./failures";
import type { Report } from "./model";
import { LIMITS, type Notes } from "./notes";
import { TaskRecord } from "./task-record";

interface Group {
  count: number;
  errors: number;
  unfinished: number;
  durations: Durations;
}

/** A Recorder may deliver a task's entries after its Exit, so the latest tasks stay at hand. */
const MAX_ENDED = 500;
const MAX_FAILED = 30;
/** One route that keeps failing must not take the places of all the others. */
const MAX_FAILED_OF_A_NAME = 5;
const MAX_SLOWEST = 10;

function keepSlowest(list: TaskRecord[], task: TaskRecord): void {
  if (list.length === MAX_SLOWEST && task.root.ms <= list.at(-1)!.root.ms) return;
  list.push(task);
  list.sort((a, b) => b.root.ms - a.root.ms).splice(MAX_SLOWEST);
}

/** Counts tasks by name, and keeps the failed and the slowest ones whole. */
export class Tasks {
  readonly #open = new Map<string, TaskRecord>();
  readonly #ended = new Map<string, TaskRecord>();
  readonly #groups = new Map<string, Group>();
  readonly #failed: TaskRecord[] = [];
  readonly #unfinished: TaskRecord[] = [];
  readonly #slowest: TaskRecord[] = [];
  readonly #failures: Failures;
  readonly #notes: Notes;
  #rows = 0;

  constructor(failures: Failures, notes: Notes) {
    this.#failures = failures;
    this.#notes = notes;
  }

  /** Takes an entry that has `call.task`. */
  add(id: string, record: LogRecord): void {
    const task = this.#open.get(id) ?? this.#ended.get(id) ?? this.#begin(id);
    const { size } = task;
    task.add(record);
    this.#rows += task.size - size;
    if (!task.root.unfinished && this.#open.delete(id)) this.#ended.set(id, task);
    if (this.#ended.size > MAX_ENDED) this.#close(this.#ended, MAX_ENDED / 2);
    if (this.#rows >= LIMITS.heldRows) this.#makeRoom();
  }

  /** Whether an entry logs what a call of its task threw, as a framework's error handler does. */
  repeatsThrown(record: LogRecord): boolean {
    const id = record.call?.task;
    return id !== undefined && !!(this.#open.get(id) ?? this.#ended.get(id))?.hasThrown(record);
  }

  /** The oldest tasks lose their rows, or those whose Exits never come would keep the room for good. */
  #makeRoom(): void {
    this.#close(this.#ended);
    for (const task of this.#open.values()) {
      if (this.#rows <= LIMITS.heldRows / 2) break;
      this.#rows -= task.size;
      task.dropRows();
    }
  }

  #begin(id: string): TaskRecord {
    if (this.#open.size >= LIMITS.openTasks)
      this.#notes.count("openTasks", this.#close(this.#open, LIMITS.openTasks / 2));
    const task = new TaskRecord();
    this.#open.set(id, task);
    return task;
  }

  /** Books the oldest tasks and lets go of them. Gives how many it booked. */
  #close(tasks: Map<string, TaskRecord>, count = Infinity): number {
    let booked = 0;
    for (const [id, task] of tasks) {
      if (count-- === 0) break;
      tasks.delete(id);
      this.#rows -= task.size;
      if (!task.isKnown) continue;
      this.#book(task);
      booked++;
    }
    return booked;
  }

  #book(task: TaskRecord): void {
    const { name, ms, unfinished } = task.root;
    const group = this.#getGroup(name);
    const failure = task.takeOwnFailure();
    if (failure) this.#failures.addOfTask(failure);
    group.count++;
    if (unfinished) group.unfinished++;
    else group.durations.add(ms);
    if (task.hasFailed) group.errors++;
    if (task.hasFailed && group.errors <= MAX_FAILED_OF_A_NAME && this.#failed.length < MAX_FAILED)
      this.#failed.push(task);
    else keepSlowest(unfinished ? this.#unfinished : this.#slowest, task);
  }

  #getGroup(name: string): Group {
    if (!this.#groups.has(name) && this.#groups.size >= LIMITS.taskNames) {
      this.#notes.count("taskNames");
      name = "(other)";
    }
    let group = this.#groups.get(name);
    if (!group) this.#groups.set(name, (group = { count: 0, errors: 0, unfinished: 0, durations: new Durations() }));
    return group;
  }

  /** The names with the most errors come first, then the commonest, then the slowest. */
  finish(): Pick<Report, "tasks" | "timelines"> {
    this.#close(this.#ended);
    this.#close(this.#open);
    if (this.#groups.size === 0) return {};
    const tasks = Array.from(this.#groups, ([name, { durations, ...counts }]) => ({
      name,
      ...counts,
      ...summarize(durations),
    }));
    return {
      tasks: tasks.sort(
        (a, b) =>
          b.errors - a.errors || b.unfinished - a.unfinished || b.count - a.count || (b.maxMs ?? 0) - (a.maxMs ?? 0),
      ),
      timelines: [...this.#failed, ...this.#unfinished, ...this.#slowest].map((task) => task.toTimeline()),
    };
  }
}
