import type { FunctionReport } from "./model";

const EXACT = 256;
/** Each bucket is 2% wider than the last, so its middle is within 1% of all that it holds. */
const STEP = Math.log(1.02);
const SMALLEST = 1e-4;

export const roundMs = (ms: number): number => Math.round(ms * 1000) / 1000;

/** Percentiles in bounded memory: exact for few calls, then from a logarithmic histogram. */
export class Durations {
  count = 0;
  max = 0;
  #samples: number[] = [];
  #buckets = new Float64Array(0);
  #first = 0;

  add(ms: number): void {
    if (ms > this.max) this.max = ms;
    if (++this.count <= EXACT) return void this.#samples.push(ms);
    if (this.count === EXACT + 1) for (const sample of this.#samples.splice(0)) this.#tally(sample);
    this.#tally(ms);
  }

  /** The nearest-rank percentile. */
  percentile(percent: number): number {
    let rank = Math.ceil((this.count * percent) / 100);
    if (this.count <= EXACT) return this.#samples.sort((a, b) => a - b)[rank - 1]!;
    const bucket = this.#first + this.#buckets.findIndex((count) => (rank -= count) <= 0);
    return bucket === 0 ? 0 : Math.min(this.max, SMALLEST * Math.exp(bucket * STEP));
  }

  #tally(ms: number): void {
    const bucket = ms > SMALLEST ? Math.round(Math.log(Math.min(ms, 1e12) / SMALLEST) / STEP) : 0;
    if (bucket < this.#first || bucket >= this.#first + this.#buckets.length) this.#widen(bucket);
    this.#buckets[bucket - this.#first]!++;
  }

  #widen(bucket: number): void {
    const old = this.#buckets;
    if (old.length === 0) this.#first = bucket;
    const first = Math.max(0, Math.min(this.#first, bucket - 16));
    this.#buckets = new Float64Array(Math.max(this.#first + old.length, bucket + 16) - first);
    this.#buckets.set(old, this.#first - first);
    this.#first = first;
  }
}

export const summarize = (durations: Durations): Pick<FunctionReport, "p50Ms" | "p95Ms" | "p99Ms" | "maxMs"> =>
  durations.count === 0
    ? {}
    : {
        p50Ms: roundMs(durations.percentile(50)),
        p95Ms: roundMs(durations.percentile(95)),
        p99Ms: roundMs(durations.percentile(99)),
        maxMs: roundMs(durations.max),
      };
