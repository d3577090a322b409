import { getSecrets } from "#pipeline/secrets";
import { clock } from "#platform/host";
import { createEnvelope } from "../../core/build";
import type { CallInfo, Data } from "../../core/entry";
import type { Plan } from "../../core/envelope";
import { joinSecrets, type CallFacts, type Scope, type Secrets } from "../../core/facts";
import { reportLoss } from "../../core/faults";
import { beginOwnWork, isCausedByRuntime } from "../../core/guard";
import { countCall, formatId } from "../../core/ids";
import { getScope } from "../../core/scope";
import { state } from "../../core/state";
import { getTimeAt } from "../../core/time";
import { snapshot, snapshotError } from "../../values/snapshot";
import type { Site } from "../site";
import { followResult } from "./settle";

/**
 * One run of a traced function. Compiled code says where it pauses and resumes, which keeps `state.call` right
 * across `await` and `yield` on any platform.
 */
export class Call implements CallFacts {
  readonly id: number;
  readonly isSilent: boolean;
  readonly #site: Site;
  /** The plan and the secrets at the Enter. */
  readonly #plan: Plan;
  readonly #secrets: Secrets | undefined = getSecrets();
  /** It is 0 for a root. The parent itself is not kept, since a chain of async calls can be endless. */
  readonly #parentId: number = state.call?.id ?? 0;
  #scope: Scope | undefined;
  #idText: string | undefined;
  #start = 0;
  #ms = 0;
  #isRunning = false;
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
    this.resume();
  }

  describe(phase: CallInfo["phase"]): CallInfo {
    this.#idText ??= formatId(this.id);
    const id = this.#idText;
    if (!phase) return { id };
    const { name } = this.#site;
    const parent = this.#parentId ? formatId(this.#parentId) : undefined;
    if (phase === "enter") return parent ? { id, parent, name, phase } : { id, name, phase };
    const ms = Math.round(this.#ms * 1000) / 1000;
    return parent ? { id, parent, name, phase, ms } : { id, name, phase, ms };
  }

  pause(): void {
    if (!this.#isRunning) return;
    this.#isRunning = false;
    const outer = this.#outerCall;
    // After a wait that compiled code cannot mark, the outer call is long gone, and would stay current for good.
    const isOuterGone = outer !== undefined && #isRunning in outer && !outer.#isRunning;
    state.call = isOuterGone ? undefined : outer;
    state.scope = this.#outerScope;
    this.#outerCall = undefined;
  }

  resume(): void {
    if (!this.#isRunning) {
      this.#isRunning = true;
      this.#outerCall = state.call;
      this.#outerScope = state.scope;
      if (!state.storage) state.scope = this.#scope;
    }
    state.call = this;
  }

  fail(error: unknown): void {
    this.#hasFailed = true;
    this.#error = error;
  }

  exit(result?: unknown): void {
    this.pause();
    if (!this.isSilent) this.#logExit(result);
  }

  /** Ends a call that threw. */
  abort(error: unknown): void {
    this.fail(error);
    this.exit();
  }

  /** Ends an async function's call once its result has settled. It must return the stand-in, if it gets one. */
  settle(result: unknown, logResult?: boolean): object | undefined {
    if (this.#hasFailed) return void this.exit();
    this.pause();
    if (this.isSilent) return undefined;
    return followResult(result, (hasFailed, outcome) => {
      if (hasFailed) this.fail(outcome);
      this.exit(logResult ? outcome : undefined);
    });
  }

  #logEnter(args: Data | undefined): void {
    const outer = state.work;
    try {
      const envelope = createEnvelope(this.#site, this.#secrets, this, "enter");
      state.work = envelope;
      this.#scope = getScope();
      envelope.scope = this.#scope;
      envelope.message = this.#site.enterMessage;
      if (args) envelope.data = { args: snapshot(args, envelope.secrets, this.#site.callerKeys) };
      this.#start = clock.now();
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
      const envelope = createEnvelope(this.#site, joinSecrets(this.#secrets, getSecrets()), this, "exit");
      state.work = envelope;
      const now = clock.now();
      this.#ms = now - this.#start;
      envelope.time = getTimeAt(now);
      envelope.scope = this.#scope;
      envelope.message = this.#site.exitMessage;
      if (this.#hasFailed) envelope.error = snapshotError(this.#error, envelope.secrets);
      else if (result !== undefined) envelope.data = snapshot({ result }, envelope.secrets, this.#site.callerKeys);
      // A held entry keeps this call, and must not keep what it threw alive.
      this.#error = undefined;
      // An Enter is owed its Exit even if the site was switched off in between.
      const plan = this.#site.plan ?? this.#plan;
      plan(envelope);
    } catch (error) {
      reportLoss(this.#site, error);
    } finally {
      state.work = outer;
    }
  }
}

/** Starts a call if its site is on. */
export const enter = (site: Site | undefined, args?: Data): Call | undefined => site && new Call(site, args);

/** Passes on the operand of an `await` or `yield`. */
export function pause<Value>(call: Call | undefined, value: Value): Value {
  call?.pause();
  return value;
}

/** Passes on the result of an `await` or `yield`. */
export function resume<Value>(call: Call | undefined, value: Value): Value {
  call?.resume();
  return value;
}
