import { getShared } from "../platform/shared";

const pending = /* @__PURE__ */ getShared("pending", () => new Set<Promise<unknown>>());

/** Makes `flush()` wait for this work. */
export function track(work: unknown, onError: (error: unknown) => void): void {
  const promise: Promise<unknown> = Promise.resolve(work)
    .catch(onError)
    .then(() => pending.delete(promise));
  pending.add(promise);
}

/** Waits for the work that has begun so far, so a busy program cannot hold it up for ever. */
export const settlePending = (): Promise<unknown> => Promise.all(pending);
