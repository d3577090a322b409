import { getShared } from "../platform/shared";

const lock = /* @__PURE__ */ getShared("lock", () => ({ isTaken: false }));

/** Whether someone has called `lock()`, after which the exported configuring functions do nothing. */
export const isLocked = (): boolean => lock.isTaken;

export function takeLock(): void {
  lock.isTaken = true;
}
