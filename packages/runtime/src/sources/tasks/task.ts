import { getSecrets } from "#pipeline/secrets";
import { getPipeline } from "#pipeline/start";
import { clock } from "#platform/host";
import { TASK_LOGGER, type Hold, type RecordedTask } from "../../appenders/recorder/hold";
import { taskRecorders } from "../../appenders/recorder/task-recorders";
import { Holds } from "../../appenders/recorder/task-store";
import { createEnvelope } from "../../core/build";
import type { CallInfo, Data } from "../../core/entry";
import type { Envelope, Plan } from "../../core/envelope";
import { createSource, joinSecrets } from "../../core/facts";
import type { CallFacts, Scope, Secrets, Source, Trace, WaitingCall } from "../../core/facts";
import { reportLoss } from "../../core/faults";
import { beginOwnWork } from "../../core/guard";
import { countCall, formatId } from "../../core/ids";
import { DEBUG, ERROR, LEVELS, WARN } from "../../core/levels";
import { merge } from "../../core/merge";
import { getScope, runInScope } from "../../core/scope";
import { state } from "../../core/state";
import { getTimeAt, readClock, roundMs } from "../../core/time";
import { tree } from "../../pipeline/tree";
import { MAX_NESTING } from "../emit";

export interface TaskOptions {
  trace?: Trace;
  /** Gives the best name that is known by now, as a request's route is only after its start. */
  getName?: () => string;
  /** The context around it is not its own, as that of the server is no request's. */
  isRoot?: boolean;
}

export interface Ending {
  data?: Data;
  error?: Error;
}

/** A task may start any number of calls that never end. */
const MAX_WAITING = 100;

const sources = /* @__PURE__ */ LEVELS.map((_, rank) => createSource(TASK_LOGGER, rank, false));
let plans: (Plan | undefined)[] = [];
let plannedEpoch = -1;

function getPlan({ rank }: Source): Plan | undefined {
  if (plannedEpoch !== tree.epoch) {
    plans = sources.map((source) => getPipeline().createPlan(source));
    plannedEpoch = tree.epoch;
  }
  return plans[rank];
}

/** One unit of work, and the root call of all that runs in its scope. */
export class Task implements RecordedTask {
  readonly id: number = countCall();
  readonly isSilent = false;
  readonly task: Task = this;
  readonly trace: Trace | undefined;
  readonly secrets: Secrets | undefined = getSecrets();
  readonly holds: Hold[] = [];
  scope: Scope = { context: undefined, task: this };
  start = 0;
  hasEnded = false;
  busyMs = 0;
  lastError: Error | undefined;
  #firstName: string;
  readonly #getName: (() => string) | undefined;
  #finalName = "";
  #idText: string | undefined;
  #ms = 0;
  #hasPaused = true;
  #annotations: Data | undefined;
  #waiting: WaitingCall[] = [];
  #hasWarned = false;

  constructor(name: string, options: TaskOptions | undefined) {
    this.#firstName = name;
    this.#getName = options?.getName;
    this.trace = options?.trace;
  }

  begin(data: Data | undefined, isRoot: boolean | undefined): void {
    this.#guard(DEBUG, (source) => {
      this.#firstName = this.#mask(this.#firstName);
      const outer = isRoot ? undefined : getScope()?.context;
      this.start = clock.now();
      taskRecorders.forEach((recorder) => {
        recorder.store ??= new Holds(recorder);
        (recorder.store as Holds).begin(this);
      });
      this.scope = { context: outer ? merge(outer, data) : data && { ...data }, task: this };
      this.#send(this.#createEnvelope(source, "enter", "Enter " + this.#firstName, this.start));
    });
  }

  /** Runs code as the task itself, so that its time counts as busy. */
  run<Result>(fn: () => Result): Result {
    const outer = state.call;
    const before = readClock();
    state.call = outer?.isSilent ? outer : this;
    try {
      return runInScope(this.scope, fn);
    } finally {
      state.call = outer;
      this.busyMs += readClock() - before;
    }
  }

  /** Ends a task that never waited, so that its Exit has no `busyMs`. */
  endAtOnce(rank: number, ending?: Ending): void {
    this.#hasPaused = false;
    this.end(rank, ending);
  }

  /** Logs the Exit. Later calls do nothing. */
  end(rank: number, { data, error }: Ending = {}): void {
    if (this.hasEnded) return;
    this.hasEnded = true;
    this.#guard(rank, (source) => {
      const now = clock.now();
      this.#ms = now - this.start;
      this.#finalName = this.#mask(this.#getName?.() ?? this.#firstName);
      const exit = this.#createEnvelope(source, "exit", "Exit " + this.#finalName, now);
      exit.data = this.#annotations ? merge(this.#annotations, data) : data;
      exit.error = error ?? (rank <= ERROR ? this.lastError : undefined);
      this.holds.forEach((hold) => getStore(hold).judge(hold, exit, this.#ms));
      this.#send(exit);
    });
    for (let index = 0; index < this.holds.length; index++) getStore(this.holds[index]!).end(this.holds[index]!);
    // A timer or a connection that the task made may keep it alive for long.
    this.lastError = this.#annotations = undefined;
    this.#waiting = [];
  }

  annotate(data: Data): void {
    if (this.hasEnded) return;
    this.#guard(DEBUG, () => {
      this.#annotations = merge(this.#annotations, data);
    });
  }

  warnOfSlowness(): void {
    if (this.#hasWarned) return;
    this.#hasWarned = true;
    this.#guard(WARN, (source) => {
      const now = clock.now();
      const message = `${this.#getName?.() ?? this.#firstName} is still running after ${Math.round(now - this.start)} ms`;
      const warning = this.#createEnvelope(source, undefined, message, now);
      const outermostFirst = this.#waiting.slice().sort((first, second) => first.id - second.id);
      warning.data = { waiting: outermostFirst.map((call) => call.getPlace()) };
      this.#send(warning);
    });
  }

  adopt(call: CallFacts | undefined): CallFacts {
    return call?.task === this ? call : this;
  }

  addWaiting(call: WaitingCall): void {
    if (!this.hasEnded && this.#waiting.length < MAX_WAITING) this.#waiting.push(call);
  }

  removeWaiting(call: WaitingCall): void {
    const waiting = this.#waiting;
    const index = waiting.lastIndexOf(call);
    if (index < 0) return;
    // Their order does not matter here, so the last takes its place.
    waiting[index] = waiting[waiting.length - 1]!;
    waiting.pop();
  }

  getIdText(): string {
    this.#idText ??= formatId(this.id);
    return this.#idText;
  }

  describe(phase: CallInfo["phase"]): CallInfo {
    const id = this.getIdText();
    if (!phase) return { id, task: id };
    if (phase === "enter") return { id, task: id, name: this.#firstName, phase };
    const exit: CallInfo = { id, task: id, name: this.#finalName, phase, ms: roundMs(this.#ms) };
    if (this.#hasPaused) exit.busyMs = roundMs(Math.min(this.busyMs, this.#ms));
    return exit;
  }

  /** Unlike a function's name, a task's is data, such as a request's path. */
  #mask(name: string): string {
    return joinSecrets(this.secrets, getSecrets())?.maskText(name, []) ?? name;
  }

  /** Runs work for an entry of this rank, which must not throw into the program. */
  #guard(rank: number, work: (source: Source) => void): void {
    const source = sources[rank]!;
    const outer = beginOwnWork();
    try {
      work(source);
    } catch (error) {
      reportLoss(source, error);
    } finally {
      state.work = outer;
    }
  }

  #createEnvelope(source: Source, phase: Envelope["phase"], message: string, now: number): Envelope {
    const envelope = createEnvelope(source, joinSecrets(this.secrets, getSecrets()), this, phase);
    envelope.scope = this.scope;
    envelope.time = getTimeAt(now);
    envelope.message = message;
    return envelope;
  }

  #send(envelope: Envelope): void {
    // An appender may start a task for each entry that it gets.
    if (envelope.nesting > MAX_NESTING) throw Error("logging kept causing it");
    const plan = getPlan(envelope.source);
    state.work = envelope;
    plan?.(envelope);
  }
}

const getStore = ({ recorder }: Hold): Holds => recorder.store as Holds;

/** Starts a task, and logs its Enter. */
export function startTask(name: string, data: Data | undefined, options?: TaskOptions): Task {
  const task = new Task(name, options);
  task.begin(data, options?.isRoot);
  return task;
}
