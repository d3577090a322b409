import { DEPTH, FUNCTION, OWN_TIME, PARENT, PATH_COUNT, PATH_WIDTH, SELF } from "./tables";
import type { CountSettings, ProfileLimits, Tables } from "./tables";

// The program may replace the method later, with a fake or with a function that it traces.
const { hrtime } = process;

/** In milliseconds. `performance.now` is slower, because it checks its receiver at each call. */
export function readClock(): number {
  const time = hrtime();
  return time[0] * 1e3 + time[1] * 1e-6;
}

const PULSE_MS = 25;
/** A prime, so that the samples do not keep to one place in a loop. */
const SAMPLE_EVERY = 31;
const SAMPLES = 128;
/** In a program whose calls all do real work, the median is that work. This bounds what is then taken from each. */
const MAX_COST_FACTOR = 4;
/** A large prime, which sends the callees of one path to slots that lie far apart. */
const SCATTER = 40_507;

/** V8 drops its optimised code when a field that began as a small integer gets a fraction, and -0 is no such integer. */
export const NO_TIME: number = -0;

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
  readonly hasTree: boolean;
  current: Call | undefined = undefined;
  spare: Call | undefined = undefined;
  lastId = 0;
  /** The program's time, in milliseconds. */
  time: number = NO_TIME;
  /** What counting adds between two readings of the clock at best, as calls that do nothing show it. */
  leastCost: number = NO_TIME;
  /** What it adds in this program, whose code is colder than those calls. */
  #readingCost = NO_TIME;
  /** Some of the latest times between two readings. */
  readonly #samples = new Float64Array(SAMPLES);
  #readings = 0;
  isInOwnWork = false;
  #lastReading = readClock();
  #nextPulse = this.#lastReading + PULSE_MS;
  readonly #limits: ProfileLimits;
  /** A hash table of the paths' rows, by parent and function. The program may replace the methods of a Map. */
  readonly #slots: Int32Array;

  constructor(tables: Tables, { limits, withTree }: CountSettings, listener: MeterListener) {
    this.sums = tables.sums;
    this.functions = tables.functions;
    this.paths = tables.paths;
    this.listener = listener;
    this.hasTree = withTree;
    this.#limits = limits;
    // A power of two that leaves most slots empty keeps each search short.
    this.#slots = new Int32Array(2 ** Math.ceil(Math.log2(2 * limits.paths)));
  }

  /** Gives the time since the last reading to the running call, less what a reading costs. */
  advance(): void {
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
  }

  /** Takes the time since the last reading as the cost of counting. */
  skip(): void {
    const reading = readClock();
    this.sums[OWN_TIME]! += reading - this.#lastReading;
    this.#lastReading = reading;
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
    const slots = this.#slots;
    const mask = slots.length - 1;
    let slot = (index * SCATTER + parent) & mask;
    for (let row; (row = slots[slot]!) !== 0; slot = (slot + 1) & mask) {
      if (paths[row + PARENT] === parent && paths[row + FUNCTION] === index) return row;
    }
    const count = sums[PATH_COUNT]!;
    if (count === this.#limits.paths || paths[parent + DEPTH] === this.#limits.depth) return 0;
    const path = (count + 1) * PATH_WIDTH;
    slots[slot] = path;
    paths[path + PARENT] = parent;
    paths[path + FUNCTION] = index;
    paths[path + DEPTH] = paths[parent + DEPTH]! + 1;
    sums[PATH_COUNT] = count + 1;
    return path | 0;
  }
}
