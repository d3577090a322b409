import type { TracedCall } from "../../sources/calls/handover";
import { followResult } from "../../sources/calls/settle";
import type { Meter } from "./meter";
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

/** One run of a traced function, which adds to the tables and logs nothing. */
export class CountedCall implements TracedCall {
  // The constructor sets each field once, since this is made for every call.
  declare readonly fn: CountedFunction;
  declare readonly path: number;
  /** Past the tree's limits, `path` is a caller's. */
  declare private readonly isFolded: boolean;
  /** Whether another call of the same function, whose total covers this one, was running at its start. */
  declare private readonly isNested: boolean;
  declare private readonly id: number;
  declare private isRunning: boolean;
  /** When it last began to run, or to wait. */
  declare private since: number;
  declare private outer: CountedCall | undefined;
  declare private history: History | undefined;

  constructor(fn: CountedFunction) {
    const { meter } = fn;
    const outer = meter.current;
    const parent = outer === undefined ? 0 : outer.path;
    const path = outer !== undefined && outer.isFolded ? 0 : findPath(fn, parent);
    this.since = meter.advance();
    this.fn = fn;
    this.path = path || parent;
    this.isFolded = path === 0;
    this.isNested = fn.running++ > 0;
    this.id = ++meter.lastId;
    this.isRunning = true;
    this.outer = outer;
    this.history = undefined;
    meter.current = this;
    meter.functions[fn.row + CALLS]!++;
    if (path === 0) meter.sums[FOLDED_CALLS]!++;
    else meter.paths[path + CALLS]!++;
  }

  /** Brings the totals of the calls on the stack up to date, for a process that may end inside them. */
  static catchUp(meter: Meter<CountedCall>): void {
    const now = meter.advance();
    for (let call = meter.current; call; call = call.outer) {
      call.addTotal(now - call.since);
      call.getHistory().ranMs += now - call.since;
      call.since = now;
    }
  }

  pause(): void {
    if (this.isRunning) this.getHistory().ranMs += this.stop(this.fn.meter.advance());
  }

  resume(): void {
    if (this.isRunning) return;
    const { meter } = this.fn;
    const now = meter.advance();
    this.getHistory().waitedMs += now - this.since;
    this.since = now;
    this.isRunning = true;
    this.fn.running++;
    this.outer = meter.current;
    meter.current = this;
  }

  fail(error: unknown): void {
    const history = this.getHistory();
    history.hasFailed = true;
    history.error = error;
  }

  exit(): void {
    if (!this.isRunning) this.resume();
    const { meter, row } = this.fn;
    let ms = this.stop(meter.advance());
    if (this.history !== undefined) ms += this.closeHistory(this.history);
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

  private getHistory(): History {
    return (this.history ??= { ranMs: 0, waitedMs: 0, hasFailed: false, error: undefined });
  }

  /** Takes the call off the stack, and gives the time for which it has just run. */
  private stop(now: number): number {
    const { meter } = this.fn;
    // A callee is still there if the stack was too full for it to end, or if it waits where no code can mark that.
    while (meter.current !== this) meter.current!.stop(now);
    const ms = now - this.since;
    this.addTotal(ms);
    meter.current = this.outer;
    this.outer = undefined;
    this.since = now;
    this.isRunning = false;
    this.fn.running--;
    return ms;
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
