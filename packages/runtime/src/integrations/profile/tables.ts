// A thread's figures lie in shared memory, so that the main thread can save those of a worker that is stopped.

export interface ProfileLimits {
  functions: number;
  paths: number;
  depth: number;
  errors: number;
}

export interface CountSettings {
  limits: ProfileLimits;
  /** A large tree takes a while to build, save and read, and the table does not need it. */
  withTree: boolean;
}

// The columns of a row. Functions and paths have the first four in common.
export const CALLS = 0;
export const ERRORS = 1;
export const TOTAL = 2;
export const SELF = 3;
export const LONGEST = 4;
export const FIRST_BUCKET = 5;
export const PARENT = 4;
export const FUNCTION = 5;
export const DEPTH = 6;
export const PATH_WIDTH = 7;

// The places in `sums`.
export const PATH_COUNT = 0;
export const OWN_TIME = 1;
export const FOLDED_CALLS = 2;
export const UNLISTED_ERRORS = 3;
const SUM_COUNT = 4;

/** A duration's bucket is the top of its 32-bit float, which needs no logarithm: 16 buckets for each doubling. */
const SHIFT = 19;
const float = /* @__PURE__ */ new Float32Array(1);
const bits = /* @__PURE__ */ new Int32Array(float.buffer);
/** The buckets begin at 2 ** -14 ms, and reach past a day. */
const LOWEST = (127 - 14) * 16;
const BUCKETS = 41 * 16;
export const FUNCTION_WIDTH: number = FIRST_BUCKET + BUCKETS;

export function toBucket(ms: number): number {
  float[0] = ms;
  const bucket = (bits[0]! >> SHIFT) - LOWEST;
  return bucket < 0 ? 0 : bucket < BUCKETS ? bucket : BUCKETS - 1;
}

export function getMiddle(bucket: number): number {
  bits[0] = ((bucket + LOWEST) << SHIFT) + (1 << (SHIFT - 1));
  return bucket === 0 ? 0 : float[0]!;
}

export interface Tables {
  sums: Float64Array;
  functions: Float64Array;
  /** The first row is the top of the tree. */
  paths: Float64Array;
  errorCounts: Float64Array;
}

/** The system gives memory only to the pages that are written. */
const allocate = (length: number): Float64Array => new Float64Array(new SharedArrayBuffer(length * 8));

export const createTables = (limits: ProfileLimits): Tables => ({
  sums: allocate(SUM_COUNT),
  functions: allocate((limits.functions + 1) * FUNCTION_WIDTH),
  paths: allocate((limits.paths + 1) * PATH_WIDTH),
  errorCounts: allocate(limits.errors),
});
