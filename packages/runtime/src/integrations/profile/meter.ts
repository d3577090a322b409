import { clock } from "#platform/host";
import { DEPTH, FUNCTION, OWN_TIME, PARENT, PATH_COUNT, PATH_WIDTH, SELF } from "./tables";
import type { ProfileLimits, Tables } from "./tables";

// The program may replace the method later, with a fake or with a function that it traces.
export const readClock: () => number = /* @__PURE__ */ clock.now.bind(clock);

const PULSE_MS = 25;
/** A prime, so that the samples do not keep to one place in a loop. */
const SAMPLE_EVERY = 31;
const SAMPLES = 128;
/** In a program whose calls all do real work, the median is that work. This bounds what is then taken from each. */
const MAX_COST_FACTOR = 4;

// The columns of a link.
const LINKED_FUNCTION = 0;
const FIRST_CHILD = 1;
const NEXT_SIBLING = 2;

export interface MeterListener {
  /** It is called now and then while traced code runs, even if the event loop never turns. */
  pulse(): void;
  failed(error: unknown, callId: number, path: number): void;
}

/** Where a call's self time goes: the rows of its function and of its path. */
interface MeteredCall {
  readonly fn: { readonly row: number };
  readonly path: number;
}

/** One thread's running call, its tree of paths, and a clock that leaves out mLog's own work. */
export class Meter<Call extends MeteredCall = MeteredCall> {
  readonly sums: Float64Array;
  readonly functions: Float64Array;
  readonly paths: Float64Array;
  readonly listener: MeterListener;
  current: Call | undefined = undefined;
  lastId = 0;
  /** The program's time, in milliseconds. */
  time = 0;
  /** What counting adds between two readings of the clock at best, as calls that do nothing show it. */
  leastCost = 0;
  /** What it adds in this program, whose code is colder than those calls. */
  #readingCost = 0;
  /** Some of the latest times between two readings. */
  readonly #samples = new Float64Array(SAMPLES);
  #readings = 0;
  isInOwnWork = false;
  #lastReading = readClock();
  #nextPulse = this.#lastReading + PULSE_MS;
  readonly #limits: ProfileLimits;
  /** Lists each path's children, in rows like those of `paths`. The program may replace the methods of a Map. */
  readonly #links: Int32Array;

  constructor(tables: Tables, limits: ProfileLimits, listener: MeterListener) {
    this.sums = tables.sums;
    this.functions = tables.functions;
    this.paths = tables.paths;
    this.listener = listener;
    this.#limits = limits;
    this.#links = new Int32Array(tables.paths.length);
  }

  /** Gives the time since the last reading to the running call, less what a reading costs. */
  advance(): number {
    const { sums, current } = this;
    const reading = readClock();
    const elapsed = reading - this.#lastReading;
    const ms = elapsed - this.#readingCost;
    this.#lastReading = reading;
    sums[OWN_TIME]! += this.#readingCost;
    // A time below the usual cost counts against the function, or the clock's jitter would add up for tiny ones.
    this.time += ms;
    if (current !== undefined) {
      this.functions[current.fn.row + SELF]! += ms;
      this.paths[current.path + SELF]! += ms;
    }
    this.#readings++;
    if (this.#readings % SAMPLE_EVERY === 0) this.#sample(elapsed);
    if (reading > this.#nextPulse) this.#pulse(reading);
    return this.time;
  }

  /** Where counting matters, most readings follow each other with next to nothing between, so the median is its cost. */
  #sample(elapsed: number): void {
    const index = this.#readings / SAMPLE_EVERY;
    this.#samples[index - 1] = elapsed;
    if (index < SAMPLES) return;
    this.#readings = 0;
    this.offTheClock(() => {
      const median = this.#samples.sort()[SAMPLES / 2]!;
      this.#readingCost = Math.min(Math.max(median, this.leastCost), MAX_COST_FACTOR * this.leastCost);
    });
  }

  #pulse(reading: number): void {
    this.#nextPulse = reading + PULSE_MS;
    this.offTheClock(() => this.listener.pulse());
  }

  leaveOut(ms: number): void {
    this.#lastReading += ms;
  }

  /** Runs mLog's own work, which is not timed, counts no calls, and cannot fail the program. */
  offTheClock<Result>(work: () => Result): Result | undefined {
    const start = readClock();
    const wasInOwnWork = this.isInOwnWork;
    this.isInOwnWork = true;
    try {
      return work();
    } catch {
      // The stack is full, or the program has broken a built-in.
      return undefined;
    } finally {
      this.isInOwnWork = wasInOwnWork;
      if (!wasInOwnWork) this.leaveOut(readClock() - start);
    }
  }

  /** Gives the row of a function's path below `parent`, or 0 past the limits. */
  descend(parent: number, index: number): number {
    const { paths, sums } = this;
    const links = this.#links;
    for (let link = links[parent + FIRST_CHILD]!; link !== 0; link = links[link + NEXT_SIBLING]!) {
      if (links[link + LINKED_FUNCTION] === index) return link;
    }
    const count = sums[PATH_COUNT]!;
    if (count === this.#limits.paths || paths[parent + DEPTH] === this.#limits.depth) return 0;
    const path = (count + 1) * PATH_WIDTH;
    links[path + LINKED_FUNCTION] = index;
    links[path + NEXT_SIBLING] = links[parent + FIRST_CHILD]!;
    links[parent + FIRST_CHILD] = path;
    paths[path + PARENT] = parent;
    paths[path + FUNCTION] = index;
    paths[path + DEPTH] = paths[parent + DEPTH]! + 1;
    sums[PATH_COUNT] = count + 1;
    return path | 0;
  }
}
