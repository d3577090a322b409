import { getShared } from "../../platform/shared";
import type { Site } from "../site";

/** What compiled code asks of a call. */
export interface TracedCall {
  pause(): void;
  resume(): void;
  fail(error: unknown): void;
  exit(): void;
  abort(error: unknown): void;
  settle(result: unknown): object | undefined;
}

/** Takes every traced call in place of the log. */
export interface CallCounter {
  /** Gives what compiled code holds in place of a traced function's site, and passes to `enter`. */
  adopt(site: Site): unknown;
  enter(adopted: unknown): TracedCall | undefined;
}

/** `mlog profile` sets the counter before any file registers. Only Node's build reads it. */
export const handover: { counter: CallCounter | undefined } = /* @__PURE__ */ getShared("handover", () => ({
  counter: undefined,
}));
