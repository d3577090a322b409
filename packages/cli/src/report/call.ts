import type { Tally } from "./functions";
import type { Path } from "./paths";

/** One run of one program. */
export interface Process {
  readonly name: string;
}

/** How far up to look for an outer call of the same function. It keeps very deep stacks linear. */
const MAX_SEARCH = 1000;

/** A call while it is being read. An unknown time is NaN. */
export class Call {
  readonly process: Process;
  /** Absent while the log has named the call only as a parent. */
  fn: Tally | undefined = undefined;
  parent: Call | undefined = undefined;
  path: Path;
  /** Past the tree's limits, `path` is a caller's. */
  folded = false;
  open = true;
  start: number = NaN;
  /** The time of the latest line from it or from a call below it. */
  lastSeen: number = NaN;
  /** A generator is parked for most of the time that it is open, so it covers none of its caller's by being open. */
  isGenerator = false;
  /** The time for which its ended callees ran inside it. */
  calleesBusyMs = 0;
  /** The errors that reached it from callees (false) or that it logged (true). */
  errors: Map<string, boolean> | undefined = undefined;

  /** The nearest caller of the same function, and when the last such caller ended. */
  #outer: Call | undefined = undefined;
  #countedUntil = -Infinity;

  // Children that overlap form one spell. Durations are finer than the log's clock, so they bound its length.
  #children = 0;
  #spellStart = NaN;
  #spellSum = 0;
  #spellMax = 0;
  #covered = 0;

  constructor(process: Process, path: Path) {
    this.process = process;
    this.path = path;
  }

  begin(fn: Tally, parent: Call | undefined, time: number, isGenerator = false): void {
    this.fn = fn;
    this.isGenerator = isGenerator;
    this.see(time);
    this.parent = parent;
    this.start = time;
    fn.calls++;
    if (parent && !isGenerator && parent.#children++ === 0) parent.#spellStart = time;
    if (fn.open++ === 0) return;
    for (let above = parent, steps = 0; above && steps < MAX_SEARCH; above = above.parent, steps++) {
      if (above.fn !== fn) continue;
      this.#outer = above;
      break;
    }
  }

  see(time: number): void {
    if (time > this.lastSeen || Number.isNaN(this.lastSeen)) this.lastSeen = time;
  }

  /** The time in which a child was open, up to `time`. */
  getCovered(time: number): number {
    return this.#covered + (this.#children > 0 ? Math.max(this.#spellMax, time - this.#spellStart || 0) : 0);
  }

  /** Ends the call, and gives the part of `ms` that no outer call of its function covers. */
  end(time: number, ms: number): number {
    this.open = false;
    this.fn!.open--;
    this.parent?.see(time);
    if (this.parent && this.isGenerator) this.parent.#covered += ms;
    else if (this.parent) this.parent.#endChild(time, ms);
    // Links skip ended calls, or a function that keeps restarting itself would hold the whole log in memory.
    while (this.parent && !this.parent.open) this.parent = this.parent.parent;
    let until = -Infinity;
    while (this.#outer && !this.#outer.open) {
      until = Math.max(until, this.#outer.#countedUntil);
      this.#outer = this.#outer.#outer;
    }
    this.#countedUntil = Math.max(until, time);
    if (this.#outer) return 0;
    return Number.isFinite(time - until) ? Math.max(0, Math.min(ms, time - until)) : ms;
  }

  #endChild(time: number, ms: number): void {
    this.#spellSum += ms;
    if (ms > this.#spellMax) this.#spellMax = ms;
    if (--this.#children > 0) return;
    const elapsed = time - this.#spellStart;
    this.#covered += elapsed < this.#spellSum ? Math.max(elapsed, this.#spellMax) : this.#spellSum;
    this.#spellSum = this.#spellMax = 0;
  }
}
