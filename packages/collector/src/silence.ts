import { asOwnWork, getShared } from "@mlog/runtime/live";

/** The function behind each live wrapper. */
export const originals: WeakMap<object, object> = /* @__PURE__ */ getShared("originals", () => new WeakMap());

/** Runs synchronous work during which neither live wrappers nor traced functions log. */
export const silently: <T>(work: () => T) => T = asOwnWork;

/** The original behind a live wrapper, or else the same value. */
export const unwrap = <T>(value: T): T => (silently(() => originals.get(value as object)) as T | undefined) ?? value;
