import { getSecrets } from "#pipeline/secrets";
import type { CallCounter } from "../../sources/calls/handover";
import { getLabel, isGenerator, type Site } from "../../sources/site";
import { snapshotError } from "../../values/snapshot";
import { Calibration } from "./calibrate";
import { CountedCall, createFunction, type CountedFunction } from "./counted-call";
import { Meter } from "./meter";
import type { Addition, FunctionName } from "./results";
import { createTables, UNLISTED_ERRORS } from "./tables";
import type { CountSettings, ProfileLimits, Tables } from "./tables";

/** The engine may optimise the counter late, so its cost is measured again as the program runs. */
const FIRST_BATCHES = 40;
const LATER_BATCHES = 2;
const MAX_MESSAGE = 2000;
const MAX_STACK = 8000;

/** Counts one thread's calls. It announces what the tables cannot hold: the names of functions, and errors' texts. */
export class Counter implements CallCounter {
  readonly #limits: ProfileLimits;
  readonly #announce: (addition: Addition) => void;
  readonly #tables: Tables;
  readonly #meter: Meter<CountedCall>;
  readonly #calibration: Calibration;
  readonly #functions = new Map<string, CountedFunction>();
  readonly #errors = new Map<string, number>();
  /** The call that last ended with each error. Of values that are no objects, only the last is kept. */
  readonly #throwers = new WeakMap<object, number>();
  #lastThrown: { value: unknown; callId: number } | undefined;

  constructor(settings: CountSettings, announce: (addition: Addition) => void, onPulse: () => void) {
    this.#limits = settings.limits;
    this.#calibration = new Calibration(settings.withTree);
    this.#announce = announce;
    this.#tables = createTables(settings.limits);
    const pulse = (): void => {
      if (this.#functions.size > 0) this.#meter.leastCost = this.#calibration.measure(LATER_BATCHES);
      onPulse();
    };
    this.#meter = new Meter(this.#tables, settings, { pulse, failed: this.#listError.bind(this) });
  }

  adopt(site: Site): CountedFunction | undefined {
    return this.#meter.offTheClock(() => {
      if (this.#functions.size === 0) {
        this.#meter.leastCost = this.#calibration.measure(FIRST_BATCHES);
        this.#announce({ tables: this.#tables });
      }
      const { name, file, line } = site;
      return this.#getFunction({ name: name!, file, line, label: getLabel(site) }, isGenerator(site));
    });
  }

  enter(fn: CountedFunction): CountedCall | undefined {
    return this.#meter.isInOwnWork ? undefined : CountedCall.start(fn);
  }

  leaveOut(ms: number): void {
    this.#meter.leaveOut(ms);
  }

  /** Runs `work` with the tables up to date. */
  whileStill(work: () => void): void {
    CountedCall.catchUp(this.#meter);
    this.#meter.offTheClock(work);
  }

  #getFunction(wanted: FunctionName, isGenerator: boolean): CountedFunction {
    const index = this.#functions.size;
    const isListed = index < this.#limits.functions || this.#functions.has(JSON.stringify(wanted));
    const name = isListed ? wanted : { name: "(other)", file: "" };
    const key = JSON.stringify(name);
    if (!this.#functions.has(key)) {
      this.#announce({ name });
      this.#functions.set(key, createFunction(this.#meter, index, isGenerator));
    }
    return this.#functions.get(key)!;
  }

  /** A call that began before the last one to end with this error is taken to be its caller, passing it on. */
  #isPassedOn(error: unknown, callId: number): boolean {
    let thrower: number | undefined;
    if (Object(error) === error) {
      thrower = this.#throwers.get(error as object);
      this.#throwers.set(error as object, callId);
    } else {
      if (Object.is(this.#lastThrown?.value, error)) thrower = this.#lastThrown?.callId;
      this.#lastThrown = { value: error, callId };
    }
    return thrower !== undefined && callId < thrower;
  }

  #listError(thrown: unknown, callId: number, path: number): void {
    if (this.#isPassedOn(thrown, callId)) return;
    const { name, message, stack } = snapshotError(thrown, getSecrets());
    const error = { name, message: message.slice(0, MAX_MESSAGE), path };
    const key = JSON.stringify(error);
    if (!this.#errors.has(key)) {
      if (this.#errors.size === this.#limits.errors) return void this.#tables.sums[UNLISTED_ERRORS]!++;
      this.#announce({ error: { ...error, stack: stack?.slice(0, MAX_STACK) } });
      this.#errors.set(key, this.#errors.size);
    }
    this.#tables.errorCounts[this.#errors.get(key)!]!++;
  }
}
