import { CountedCall, createFunction, type CountedFunction } from "./counted-call";
import { Meter, readClock } from "./meter";
import { createTables } from "./tables";

const CALLS_PER_BATCH = 300;
const LIMITS = { functions: 1, paths: 2, depth: 2, errors: 0 };

/** Learns what counting costs, from calls that do nothing. */
export class Calibration {
  readonly #fn: CountedFunction;
  #best = Infinity;

  constructor(withTree: boolean) {
    const meter = new Meter<CountedCall>(
      createTables(LIMITS),
      { limits: LIMITS, withTree },
      { pulse() {}, failed() {} },
    );
    this.#fn = createFunction(meter, 0, false);
  }

  /**
   * Gives the milliseconds that counting adds between two readings of the clock. The quickest batch so far counts,
   * since the others were slowed by the engine's warming up or by other processes.
   */
  measure(batches: number): number {
    const outer = CountedCall.start(this.#fn);
    for (let batch = 0; batch < batches; batch++) {
      const start = readClock();
      for (let call = 0; call < CALLS_PER_BATCH; call++) CountedCall.start(this.#fn).exit();
      this.#best = Math.min(this.#best, readClock() - start);
    }
    outer.exit();
    return this.#best / CALLS_PER_BATCH / 2;
  }
}
