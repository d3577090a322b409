import type { TracedCall } from "../../sources/calls/handover";
import { followResult } from "../../sources/calls/settle";
import { NO_TIME, type Meter } from "./meter";
import { CALLS, ERRORS, FIRST_BUCKET, FOLDED_CALLS, FUNCTION_WIDTH, LONGEST, toBucket, TOTAL } from "./tables";

export interface CountedFunction {
  readonly meter: Meter<CountedCall>;
  readonly index: number;
  /** Where its figures begin in the table. */
  readonly row: number;
  /** How many of its calls are on the stack. */
  running: number;
  readonly isGenerator: boolean;
  /** Its last caller's path, and its own below that, which spare most calls a search. */
  lastParent: number;
  lastPath: number;
}

export function createFunction(meter: Meter<CountedCall>, index: number, isGenerator: boolean): CountedFunction {
  return { meter, index, row: index * FUNCTION_WIDTH, running: 0, isGenerator, lastParent: -1, lastPath: 0 };
}

function findPath(fn: CountedFunction, parent: number): number {
  if (fn.lastParent !== parent) {
    fn.lastPath = fn.meter.descend(parent, fn.index);
    fn.lastParent = parent;
    // A search of a large tree takes far longer than the usual cost of counting.
    fn.meter.skip();
  }
  return fn.lastPath;
}

/** What only a call that pauses or fails needs. Most do neither, and are cheaper to make without it. */
interface History {
  ranMs: number;
  waitedMs: number;
  hasFailed: boolean;
  error: unknown;
}

interface Unplaced {
  call: CountedCall;
  callee: Unplaced | undefined;
}

/** One run of a traced function, which adds to the tables and logs nothing. */
export class CountedCall implements TracedCall {
  fn: CountedFunction;
  path = 0;
  /** Finding the path is a large part of a call's cost, so without a tree only a call with a history finds it. */
  private isPlaced = false;
  /** Past the tree's limits, `path` is a caller's. Until the call is placed, it is the top. */
  private isFolded = true;
  /** Whether another call of the same function, whose total covers this one, was running at its start. */
  private isNested = false;
  private id = 0;
  private isRunning = false;
  /** When it last began to run, or to wait. */
  private since = NO_TIME;
  /** The next call on the stack, or among the spare ones. */
  private outer: CountedCall | undefined = undefined;
  private history: History | undefined = undefined;

  private constructor(fn: CountedFunction) {
    this.fn = fn;
  }

  /** It reuses a call that has ended, since collecting garbage would count towards the program's functions. */
  static start(fn: CountedFunction): CountedCall {
    const { meter } = fn;
    meter.advance();
    const call = meter.spare ?? new CountedCall(fn);
    meter.spare = call.outer;
    call.fn = fn;
    call.outer = meter.current;
    if (meter.hasTree) call.place();
    call.since = meter.time;
    call.isNested = fn.running++ > 0;
    call.id = ++meter.lastId;
    call.isRunning = true;
    meter.current = call;
    meter.functions[fn.row + CALLS]!++;
    if (call.isFolded) meter.sums[FOLDED_CALLS]!++;
    else meter.paths[call.path + CALLS]!++;
    return call;
  }

  /** Brings the totals of the calls on the stack up to date, for a process that may end inside them. */
  static catchUp(meter: Meter<CountedCall>): void {
    meter.advance();
    const now = meter.time;
    for (let call = meter.current; call; call = call.outer) {
      call.addTotal(now - call.since);
      call.getHistory().ranMs += now - call.since;
      call.since = now;
    }
  }

  pause(): void {
    if (!this.isRunning) return;
    this.fn.meter.advance();
    this.suspend();
  }

  resume(): void {
    if (this.isRunning) return;
    const { meter } = this.fn;
    meter.advance();
    this.getHistory().waitedMs += meter.time - this.since;
    this.since = meter.time;
    this.isRunning = true;
    this.fn.running++;
    this.outer = meter.current;
    meter.current = this;
  }

  fail(error: unknown): void {
    this.fn.meter.advance();
    const history = this.getHistory();
    history.hasFailed = true;
    history.error = error;
  }

  exit(): void {
    if (!this.isRunning) this.resume();
    const { meter, row } = this.fn;
    meter.advance();
    let ms = meter.time - this.since;
    this.stop();
    if (this.history === undefined) this.release();
    else ms += this.closeHistory(this.history);
    const { functions } = meter;
    functions[row + FIRST_BUCKET + toBucket(ms > 0 ? ms : 0)]!++;
    if (ms > functions[row + LONGEST]!) functions[row + LONGEST] = ms;
  }

  abort(error: unknown): void {
    this.fail(error);
    this.exit();
  }

  settle(result: unknown): object | undefined {
    if (this.history?.hasFailed || (typeof result !== "object" && typeof result !== "function"))
      return void this.exit();
    const standIn = followResult(result, (hasFailed, outcome) => (hasFailed ? this.abort(outcome) : this.exit()));
    // If the result was no promise, the call has ended by now and this does nothing.
    this.pause();
    return standIn;
  }

  /** Its caller must have been placed. */
  private place(): void {
    const { fn, outer } = this;
    const parent = outer === undefined ? 0 : outer.path;
    const path = outer !== undefined && outer.isFolded ? 0 : findPath(fn, parent);
    this.path = path || parent;
    this.isFolded = path === 0;
    this.isPlaced = true;
  }

  /**
   * Lists it and its unplaced callers, outermost first. The loop has a method of its own, because V8 optimises it
   * midway on a deep stack, and code after it that had not yet run would then be deoptimised at every later call.
   */
  private listUnplaced(): Unplaced {
    let first: Unplaced = { call: this, callee: undefined };
    for (let call = this.outer; call && !call.isPlaced; call = call.outer) first = { call, callee: first };
    return first;
  }

  /** It must run before the call first leaves the stack. The stack may be nearly full, so it does not recurse. */
  private placeWithCallers(): void {
    for (let next: Unplaced | undefined = this.listUnplaced(); next; next = next.callee) next.call.place();
  }

  private getHistory(): History {
    if (!this.isPlaced) this.placeWithCallers();
    return (this.history ??= { ranMs: 0, waitedMs: 0, hasFailed: false, error: undefined });
  }

  private suspend(): void {
    this.getHistory().ranMs += this.fn.meter.time - this.since;
    this.stop();
  }

  /** Takes the call off the stack. */
  private stop(): void {
    const { meter } = this.fn;
    // A callee is still there if the stack was too full for it to end, or if it waits where no code can mark that.
    while (meter.current !== this) meter.current!.suspend();
    this.addTotal(meter.time - this.since);
    meter.current = this.outer;
    this.outer = undefined;
    this.since = meter.time;
    this.isRunning = false;
    this.fn.running--;
  }

  /** Nothing refers to a call that has ended without ever pausing, so there are no more spares than the stack is deep. */
  private release(): void {
    const { meter } = this.fn;
    this.path = 0;
    this.isPlaced = false;
    this.isFolded = true;
    this.outer = meter.spare;
    meter.spare = this;
  }

  private addTotal(ms: number): void {
    const { meter, row } = this.fn;
    if (!this.isNested) meter.functions[row + TOTAL]! += ms;
    if (!this.isFolded) meter.paths[this.path + TOTAL]! += ms;
  }

  /** Gives the earlier part of the call's duration. An async function's waits belong to it, and a generator's do not. */
  private closeHistory({ ranMs, waitedMs, hasFailed, error }: History): number {
    const countedMs = this.fn.isGenerator ? 0 : waitedMs;
    this.addTotal(countedMs);
    if (hasFailed) this.countError(error);
    return ranMs + countedMs;
  }

  private countError(error: unknown): void {
    const { meter, row } = this.fn;
    meter.functions[row + ERRORS]!++;
    if (!this.isFolded) meter.paths[this.path + ERRORS]!++;
    meter.offTheClock(() => meter.listener.failed(error, this.id, this.path));
  }
}
