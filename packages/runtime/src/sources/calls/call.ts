import { getSecrets } from "#pipeline/secrets";
import { clock } from "#platform/host";
import { createEnvelope } from "../../core/build";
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

/**
 * One run of a traced function. Compiled code says where it pauses and resumes, which keeps `state.call` right
 * across `await` and `yield` on any platform.
 */
export class Call implements CallFacts, WaitingCall {
  readonly id: number;
  readonly isSilent: boolean;
  task: TaskFacts | undefined;
  readonly #site: Site;
  /** The plan and the secrets at the Enter. */
  readonly #plan: Plan;
  readonly #secrets: Secrets | undefined = getSecrets();
  /** It is 0 for a root. The parent itself is not kept, since a chain of async calls can be endless. */
  #parentId = 0;
  #scope: Scope | undefined;
  #idText: string | undefined;
  #start = 0;
  #ms = 0;
  /** When it last began to run, and for how long it had run before. */
  #runningSince = 0;
  #busyMs = 0;
  #syncMs = 0;
  #isRunning = false;
  #hasPaused = false;
  /** The line at which it last paused, where compiled code tells. */
  #line: number | undefined;
  /** What was current when it last resumed. */
  #outerCall: CallFacts | undefined;
  #outerScope: Scope | undefined;
  #hasFailed = false;
  #error: unknown;

  constructor(site: Site, args: Data | undefined) {
    this.#site = site;
    this.#plan = site.plan!;
    this.#scope = state.scope;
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
    info.name = this.#site.name;
    const label = getLabel(this.#site);
    if (label) info.label = label;
    if (isGenerator(this.#site)) info.generator = true;
    info.phase = phase;
    if (phase === "enter") return info;
    info.ms = roundMs(this.#ms);
    if (!this.#hasPaused) return info;
    info.busyMs = roundMs(this.#busyMs);
    if (!info.generator) info.syncMs = roundMs(this.#syncMs);
    return info;
  }

  getPlace(): ReturnType<WaitingCall["getPlace"]> {
    const { name, file, line } = this.#site;
    return { name, file, line: this.#line ?? line };
  }

  pause(line?: number): void {
    if (!this.#isRunning) return;
    this.#line = line;
    if (!this.isSilent) this.#notePause();
    this.#stopBeingCurrent();
  }

  resume(): void {
    if (!this.#isRunning && !this.isSilent) this.#runningSince = readClock();
    this.#becomeCurrent();
  }

  fail(error: unknown): void {
    this.#hasFailed = true;
    this.#error = error;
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
    if (this.#hasFailed || this.isSilent || !mayBePending) {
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
      if (!state.storage) state.scope = this.#scope;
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

  #addBusyTime(now: number): void {
    const { task } = this;
    const ms = now - this.#runningSince;
    this.#busyMs += ms;
    // Where a call of the same task is running this one, the time counts as that call's.
    if (task && this.#outerCall?.task !== task) task.busyMs += ms;
  }

  #notePause(): void {
    const outer = beginOwnWork();
    try {
      this.#addBusyTime(clock.now());
      if (!this.#hasPaused) {
        this.#syncMs = this.#busyMs;
        this.task?.addWaiting(this);
      }
    } catch {
      // The program has broken a built-in, which the call's Exit reports.
    }
    this.#hasPaused = true;
    state.work = outer;
  }

  #logEnter(args: Data | undefined): void {
    const outer = state.work;
    try {
      const envelope = createEnvelope(this.#site, this.#secrets, this, "enter");
      state.work = envelope;
      const scope = getScope();
      const parent = scope?.task ? scope.task.adopt(state.call) : state.call;
      this.#scope = envelope.scope = scope;
      this.#parentId = parent?.id ?? 0;
      this.task = parent?.task;
      envelope.message = this.#site.enterMessage;
      if (args) envelope.data = { args: snapshot(args, envelope.secrets, getCallerKeys(this.#site)) };
      this.#start = this.#runningSince = clock.now();
      envelope.time = getTimeAt(this.#start);
      this.#plan(envelope);
    } catch (error) {
      reportLoss(this.#site, error);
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
      if (this.#hasPaused) this.task?.removeWaiting(this);
      this.#ms = now - this.#start;
      const envelope = createEnvelope(this.#site, joinSecrets(this.#secrets, getSecrets()), this, "exit");
      state.work = envelope;
      envelope.time = getTimeAt(now);
      envelope.scope = this.#scope;
      envelope.message = this.#site.exitMessage;
      if (this.#hasFailed) envelope.error = this.#takeError(envelope.secrets);
      else if (result !== undefined) envelope.data = snapshot({ result }, envelope.secrets, getCallerKeys(this.#site));
      // An Enter is owed its Exit even if the site was switched off in between.
      const plan = this.#site.plan ?? this.#plan;
      plan(envelope);
    } catch (error) {
      this.#stopBeingCurrent();
      reportLoss(this.#site, error);
    } finally {
      state.work = outer;
    }
  }

  #takeError(secrets: Secrets | undefined): Error {
    const before = clock.now();
    const error = snapshotError(this.#error, secrets);
    // The first stack that Node maps to its sources can take 30 ms, which is not the callers' own time.
    const spent = clock.now() - before;
    if (spent > 1)
      for (let call = state.call; call && #isRunning in call; call = call.#outerCall) call.#runningSince += spent;
    // A held entry keeps this call, and must not keep what it threw alive.
    this.#error = undefined;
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
