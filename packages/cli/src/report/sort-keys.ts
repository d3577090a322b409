/** The figure that each value of `--sort` stands for. */
export const SORT_KEYS = {
  total: "totalMs",
  self: "selfMs",
  busy: "busyMs",
  calls: "calls",
  errors: "errors",
  p50: "p50Ms",
  p95: "p95Ms",
  p99: "p99Ms",
  max: "maxMs",
} as const;
