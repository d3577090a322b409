import { createEnvelope } from "../../core/build";
import type { Envelope } from "../../core/envelope";
import { createSource, type Scope, type Secrets, type TaskFacts } from "../../core/facts";
import { toEnvelope, type Held } from "../../core/holding";
import { WARN } from "../../core/levels";
import { readTime } from "../../core/time";
import { Ring } from "./ring";
import type { TaskRecorder } from "./task-recorders";

/** What a Recorder needs of a task. */
export interface RecordedTask extends TaskFacts {
  readonly scope: Scope;
  readonly secrets: Secrets | undefined;
  /** A reading of `performance.now`. */
  readonly start: number;
  /** One for each Recorder. The task keeps them, so that they go when it does. */
  readonly holds: Hold[];
  /** Logs, once, that it is still running and where it waits. */
  warnOfSlowness(): void;
}

/** The logger of tasks' own entries. */
export const TASK_LOGGER = "task";

/** A task that logs more than fits keeps this share of its room for its first entries, which tell how it began. */
const FIRST_SHARE = 0.1;
/** For a task that has ended, or that has had to make room for others. */
const SMALL_SIZE = 100;

const cutSource = /* @__PURE__ */ createSource(TASK_LOGGER, WARN, false);

/** The entries that one Recorder holds for one task. */
export class Hold {
  readonly recorder: TaskRecorder;
  readonly task: RecordedTask;
  /** Its neighbours among the Recorder's running tasks, by age. */
  older: Hold | undefined;
  newer: Hold | undefined;
  isListed = false;
  /** From then on, the task's entries pass straight through. */
  isDelivered = false;
  #ring: Ring<Held> | undefined;
  /** The entries that went with an earlier ring. */
  #lost = 0;

  constructor(recorder: TaskRecorder, task: RecordedTask) {
    this.recorder = recorder;
    this.task = task;
  }

  get length(): number {
    return this.#ring?.length ?? 0;
  }

  /** Tells whether it holds more than before. */
  add(held: Held): boolean {
    this.#ring ??= this.#createRing();
    return this.#ring.add(held);
  }

  #createRing(): Ring<Held> {
    const { size } = this.recorder;
    return this.isListed ? new Ring(size, this.#countFirst()) : new Ring(Math.min(size, SMALL_SIZE));
  }

  /** Lets go of the entries of a task that went well. */
  clear(): void {
    this.#ring = undefined;
    this.#lost = 0;
  }

  /** Lets go of the entries of a task that is still running. If it is delivered later, the cut is marked. */
  cut(): void {
    this.#lost += this.length + (this.#ring?.lost ?? 0);
    this.#ring = undefined;
  }

  deliver(): void {
    const lost = this.#lost + (this.#ring?.lost ?? 0);
    const envelopes = this.#ring?.take().map(toEnvelope) ?? [];
    const cutAt = this.isListed ? this.#countFirst() : 0;
    this.isDelivered = true;
    this.clear();
    if (lost) envelopes.splice(cutAt, 0, this.#markCut(lost, envelopes[cutAt]));
    envelopes.forEach((envelope) => this.recorder.replay(envelope));
  }

  #countFirst(): number {
    return Math.floor(this.recorder.size * FIRST_SHARE);
  }

  #markCut(count: number, next: Envelope | undefined): Envelope {
    const mark = createEnvelope(cutSource, this.task.secrets, this.task);
    mark.scope = this.task.scope;
    mark.time = next?.time ?? readTime();
    mark.message = `mLog: ${count} ${count === 1 ? "entry" : "entries"} of this task did not fit in the Recorder`;
    mark.data = { leftOut: count };
    mark.destinations = [];
    mark.heldLayout = next?.heldLayout;
    return mark;
  }
}
