import { runLater } from "#platform/ending";
import { clock } from "#platform/host";
import { createEntry } from "../../core/build";
import type { Envelope } from "../../core/envelope";
import type { TaskFacts } from "../../core/facts";
import { attempt } from "../../core/faults";
import { asOwnWork } from "../../core/guard";
import { toEnvelope, type Held } from "../../core/holding";
import { getScope } from "../../core/scope";
import { onExit } from "../../platform/node/exit";
import { Hold, type RecordedTask } from "./hold";
import type { TaskRecorder, TaskStore } from "./task-recorders";

/** All running tasks together may hold as much as this many full ones, and at least `MIN_TOTAL` entries. */
const FULL_TASKS = 100;
const MIN_TOTAL = 100_000;
/** What a task counts for before it has any entry, so that tasks which never end are bounded too. */
const TASK_WEIGHT = 5;

/** One Recorder's holds. Those of running tasks are in a list by age, so one timer and one bound serve them all. */
export class Holds implements TaskStore {
  readonly #recorder: TaskRecorder;
  readonly #maxTotal: number;
  #total = 0;
  #oldest: Hold | undefined;
  #newest: Hold | undefined;
  /** The oldest that has not yet been found slow. */
  #watched: Hold | undefined;
  #cancelTimer: (() => void) | undefined;
  readonly #offExit: (() => void) | undefined;

  constructor(recorder: TaskRecorder) {
    this.#recorder = recorder;
    this.#maxTotal = Math.max(recorder.size * FULL_TASKS, MIN_TOTAL);
    // The task in which the process crashes or exits will never fail by itself.
    this.#offExit = IS_NODE ? onExit(() => asOwnWork(() => this.#deliverRunning())) : undefined;
  }

  begin(task: RecordedTask): void {
    const hold = new Hold(this.#recorder, task);
    task.holds.push(hold);
    this.#list(hold);
    if (this.#recorder.slowMs === undefined) return;
    this.#watched ??= hold;
    if (!this.#cancelTimer) this.#setTimer();
  }

  add(task: TaskFacts, held: Held, triggers: boolean): void {
    const hold = this.#find(task as RecordedTask);
    if (hold.isDelivered) return this.#recorder.replay(toEnvelope(held));
    if (hold.add(held) && hold.isListed) this.#total++;
    if (triggers) this.#deliver(hold);
    else if (this.#total > this.#maxTotal) this.#makeRoom();
  }

  /** Decides before the Exit goes anywhere, so that the Exit comes last. */
  judge(hold: Hold, exit: Envelope, ms: number): void {
    const { trigger, slowMs = Infinity, keep } = this.#recorder;
    if (hold.isDelivered) return;
    // If `keep` fails, the entries are not lost.
    if (exit.rank <= trigger || ms >= slowMs || (keep && attempt("a Recorder's keep", keep, createEntry(exit), true)))
      this.#deliver(hold);
  }

  end(hold: Hold): void {
    this.#unlist(hold);
    hold.clear();
  }

  dump(): void {
    for (let hold = this.#oldest; hold; hold = hold.newer) this.#deliver(hold);
  }

  close(): void {
    while (this.#oldest) this.end(this.#oldest);
    this.#cancelTimer?.();
    this.#offExit?.();
  }

  /** A task that began before the Recorder opened has no hold yet. */
  #find(task: RecordedTask): Hold {
    const { holds } = task;
    for (let index = 0; index < holds.length; index++)
      if (holds[index]!.recorder === this.#recorder) return holds[index]!;
    const hold = new Hold(this.#recorder, task);
    holds.push(hold);
    return hold;
  }

  #deliver(hold: Hold): void {
    if (hold.isListed) this.#total -= hold.length;
    hold.deliver();
  }

  #deliverRunning(): void {
    const task = getScope()?.task as RecordedTask | undefined;
    if (task) this.#deliver(this.#find(task));
  }

  #list(hold: Hold): void {
    hold.isListed = true;
    hold.older = this.#newest;
    if (this.#newest) this.#newest.newer = hold;
    else this.#oldest = hold;
    this.#newest = hold;
    this.#total += TASK_WEIGHT;
    this.#makeRoom();
  }

  #unlist(hold: Hold): void {
    if (!hold.isListed) return;
    const { older, newer } = hold;
    if (older) older.newer = newer;
    else this.#oldest = newer;
    if (newer) newer.older = older;
    else this.#newest = older;
    if (this.#watched === hold) this.#watched = newer;
    hold.isListed = false;
    hold.older = hold.newer = undefined;
    this.#total -= TASK_WEIGHT + hold.length;
  }

  /** The oldest tasks go first: one that has run for longest is most likely never to end. */
  #makeRoom(): void {
    while (this.#total > this.#maxTotal) {
      const oldest = this.#oldest!;
      this.#unlist(oldest);
      oldest.cut();
    }
  }

  #getTimeLeft({ task }: Hold): number {
    return task.start + this.#recorder.slowMs! - clock.now();
  }

  #setTimer(): void {
    const watched = this.#watched;
    const check = (): void => asOwnWork(() => this.#deliverSlow());
    this.#cancelTimer = watched && runLater(check, Math.max(1, Math.ceil(this.#getTimeLeft(watched))));
  }

  #deliverSlow(): void {
    while (this.#watched && this.#getTimeLeft(this.#watched) <= 0) {
      const hold = this.#watched;
      this.#watched = hold.newer;
      this.#deliver(hold);
      hold.task.warnOfSlowness();
    }
    this.#setTimer();
  }
}
