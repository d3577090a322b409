import { getSecrets } from "#pipeline/secrets";
import { clock } from "#platform/host";
import type { CallInfo, Data } from "../../core/entry";
import type { Plan } from "../../core/envelope";
import {
  joinSecrets,
  type CallFacts,
  type Scope,
  type Secrets,
  type TaskFacts,
  type WaitingCall,
} from "../../core/facts";
import { reportLoss } from "../../core/faults";
import { beginOwnWork, isCausedByRuntime } from "../../core/guard";
import { countCall, formatId } from "../../core/ids";
import { getScope } from "../../core/scope";
import { state } from "../../core/state";
import { getTimeAt, readClock, roundMs } from "../../core/time";
import { snapshot, snapshotError } from "../../values/snapshot";
import { getCallerKeys, getLabel, isGenerator, type Site } from "../site";
import { Boundary } from "./boundary";
import { handover } from "./handover";
import { followResult } from "./settle";

/** Whether the program has put one of a call's fields on `Object.prototype`, perhaps as an accessor. */
const inheritsFields = (info: object): boolean =>
  "parent" in info ||
  "task" in info ||
  "name" in info ||
  "phase" in info ||
  "ms" in info ||
  "busyMs" in info ||
  "syncMs" in info ||
  "label" in info ||
  "generator" in info;

/** What only a call that has paused needs. Most never do, and are cheaper to make and to hold without it. */
interface Pauses {
  /** For how long it had run before it last resumed, and before it first paused. */
  busyMs: number;
  readonly syncMs: number;
  /** The line at which it last paused, where compiled code tells. */
  line: number | undefined;
}

/**
 * One run of a traced function. Compiled code says where it pauses and resumes, which keeps `state.call` right
 * across `await` and `yield` on any platform.
 */
export class Call implements CallFacts, WaitingCall {
  readonly id: number;
  readonly isSilent: boolean;
  task: TaskFacts | undefined;
  readonly site: Site;
  scope: Scope | undefined;
  /** The plan and the secrets at the Enter. */
  readonly #plan: Plan;
  readonly #secrets: Secrets | undefined = getSecrets();
  /** It is 0 for a root. The parent itself is not kept, since a chain of async calls can be endless. */
  #parentId = 0;
  #idText: string | undefined;
  #start = 0;
  #ms = 0;
  /** When it last began to run. */
  #runningSince = 0;
  #isRunning = false;
  #pauses: Pauses | undefined;
  /** What was current when it last resumed. */
  #outerCall: CallFacts | undefined;
  #outerScope: Scope | undefined;
  #failure: { thrown: unknown } | undefined;

  constructor(site: Site, args: Data | undefined) {
    this.site = site;
    this.#plan = site.plan!;
    this.scope = state.scope;
    this.isSilent = isCausedByRuntime();
    this.id = this.isSilent ? 0 : countCall();
    if (!this.isSilent) this.#logEnter(args);
    this.#becomeCurrent();
  }

  describe(phase: CallInfo["phase"]): CallInfo {
    this.#idText ??= formatId(this.id);
    const info: CallInfo = { id: this.#idText };
    if (inheritsFields(info)) Object.setPrototypeOf(info, null);
    if (phase && this.#parentId) info.parent = formatId(this.#parentId);
    if (this.task) info.task = this.task.getIdText();
    if (!phase) return info;
    info.name = this.site.name;
    const label = getLabel(this.site);
    if (label) info.label = label;
    if (isGenerator(this.site)) info.generator = true;
    info.phase = phase;
    if (phase === "enter") return info;
    info.ms = roundMs(this.#ms);
    if (!this.#pauses) return info;
    info.busyMs = roundMs(this.#pauses.busyMs);
    if (!info.generator) info.syncMs = roundMs(this.#pauses.syncMs);
    return info;
  }

  getPlace(): ReturnType<WaitingCall["getPlace"]> {
    const { name, file, line } = this.site;
    return { name, file, line: this.#pauses?.line ?? line };
  }

  pause(line?: number): void {
    if (!this.#isRunning) return;
    if (!this.isSilent) this.#notePause(line);
    this.#stopBeingCurrent();
  }

  resume(): void {
    if (!this.#isRunning && !this.isSilent) this.#runningSince = readClock();
    this.#becomeCurrent();
  }

  fail(error: unknown): void {
    this.#failure = { thrown: error };
  }

  exit(result?: unknown): void {
    if (this.isSilent) this.#stopBeingCurrent();
    else this.#logExit(result);
  }

  /** Ends a call that threw. */
  abort(error: unknown): void {
    this.fail(error);
    this.exit();
  }

  /** Ends an async function's call once its result has settled. It must return the stand-in, if it gets one. */
  settle(result: unknown, logResult?: boolean): object | undefined {
    const mayBePending = typeof result === "object" || typeof result === "function";
    if (this.#failure || this.isSilent || !mayBePending) {
      this.exit(logResult ? result : undefined);
      return undefined;
    }
    const standIn = followResult(result, (hasFailed, outcome) => {
      if (hasFailed) this.fail(outcome);
      this.exit(logResult ? outcome : undefined);
    });
    // If the result was no promise, the call has ended by now and this does nothing.
    this.pause();
    return standIn;
  }

  #becomeCurrent(): void {
    if (!this.#isRunning) {
      this.#isRunning = true;
      this.#outerCall = state.call;
      this.#outerScope = state.scope;
      if (!state.storage) state.scope = this.scope;
    }
    state.call = this;
  }

  #stopBeingCurrent(): void {
    if (!this.#isRunning) return;
    this.#isRunning = false;
    const outer = this.#outerCall;
    // After a wait that compiled code cannot mark, the outer call is long gone, and would stay current for good.
    const isOuterGone = outer !== undefined && #isRunning in outer && !outer.#isRunning;
    state.call = isOuterGone ? undefined : outer;
    state.scope = this.#outerScope;
    this.#outerCall = undefined;
  }

  /** Gives the time for which it has run since it last began to. */
  #addBusyTime(now: number): number {
    const { task } = this;
    const ms = now - this.#runningSince;
    if (this.#pauses) this.#pauses.busyMs += ms;
    // Where a call of the same task is running this one, the time counts as that call's.
    if (task && this.#outerCall?.task !== task) task.busyMs += ms;
    return ms;
  }

  #notePause(line: number | undefined): void {
    const outer = beginOwnWork();
    try {
      const ms = this.#addBusyTime(clock.now());
      if (this.#pauses) this.#pauses.line = line;
      else {
        this.#pauses = { busyMs: ms, syncMs: ms, line };
        this.task?.addWaiting(this);
      }
    } catch {
      // The program has broken a built-in, which the call's Exit reports.
    }
    state.work = outer;
  }

  #logEnter(args: Data | undefined): void {
    const outer = beginOwnWork();
    try {
      const scope = getScope();
      const parent = scope?.task ? scope.task.adopt(state.call) : state.call;
      this.scope = scope;
      this.#parentId = parent?.id ?? 0;
      this.task = parent?.task;
      const data = args && { args: snapshot(args, this.#secrets, getCallerKeys(this.site)) };
      this.#start = this.#runningSince = clock.now();
      const enter = new Boundary(this, "enter", this.#plan, this.#secrets, getTimeAt(this.#start));
      enter.data = data;
      enter.log(outer);
    } catch (error) {
      reportLoss(this.site, error);
    } finally {
      state.work = outer;
    }
  }

  #logExit(result: unknown): void {
    const outer = beginOwnWork();
    try {
      const now = clock.now();
      if (this.#isRunning) this.#addBusyTime(now);
      this.#stopBeingCurrent();
      if (this.#pauses) this.task?.removeWaiting(this);
      this.#ms = now - this.#start;
      const secrets = joinSecrets(this.#secrets, getSecrets());
      // An Enter is owed its Exit even if the site was switched off in between.
      const exit = new Boundary(this, "exit", this.site.plan ?? this.#plan, secrets, getTimeAt(now));
      if (this.#failure) exit.error = this.#takeError(this.#failure.thrown, secrets);
      else if (result !== undefined) exit.data = snapshot({ result }, secrets, getCallerKeys(this.site));
      exit.log(outer);
    } catch (error) {
      this.#stopBeingCurrent();
      reportLoss(this.site, error);
    } finally {
      state.work = outer;
    }
  }

  #takeError(thrown: unknown, secrets: Secrets | undefined): Error {
    const before = clock.now();
    const error = snapshotError(thrown, secrets);
    // The first stack that Node maps to its sources can take 30 ms, which is not the callers' own time.
    const spent = clock.now() - before;
    if (spent > 1)
      for (let call = state.call; call && #isRunning in call; call = call.#outerCall) call.#runningSince += spent;
    // A held entry keeps this call, and must not keep what it threw alive.
    this.#failure = undefined;
    if (this.task) this.task.lastError = error;
    return error;
  }
}

/** Starts a call if its site is on. */
export const enter = (site: Site | undefined, args?: Data): Call | undefined =>
  site && (IS_NODE && handover.counter ? (handover.counter.enter(site) as Call | undefined) : new Call(site, args));

/** Passes on the operand of an `await` or `yield`. */
export function pause<Value>(call: Call | undefined, value: Value, line?: number): Value {
  call?.pause(line);
  return value;
}

/** Passes on the result of an `await` or `yield`. */
export function resume<Value>(call: Call | undefined, value: Value): Value {
  call?.resume();
  return value;
}
