import { getShared } from "../platform/shared";
import type { AsyncStorage } from "../platform/storage";
import type { Destination, Work } from "./envelope";
import type { CallFacts, Scope, Secrets } from "./facts";

/** Who hears of a fault, besides the appenders of the logger `mlog/errors`. */
export interface Audience {
  also?: readonly Destination[];
  /** The appender that failed. */
  except?: Destination;
}

/**
 * What is true now, on this thread. Every field exists from the start, because reading a missing one would run an
 * accessor that the program has put on `Object.prototype`.
 */
interface State {
  /** The re-entry guard. It is set while the runtime is on the stack. */
  work: Work | undefined;
  /** The traced call that is running. */
  call: CallFacts | undefined;
  /** It holds the scope from the first `withContext` on, where the platform has such a thing. */
  storage: AsyncStorage<Scope> | undefined;
  /** The scope, where there is no `storage`. */
  scope: Scope | undefined;
  secrets: Secrets | undefined;
  /** The last reading of the date. */
  time: number;
  /** Sends a fault to `onError` and to appenders, once anything is configured. */
  routeFault: ((fault: Error, audience: Audience) => void) | undefined;
}

export const state: State = /* @__PURE__ */ getShared("state", () => ({
  work: undefined,
  call: undefined,
  storage: undefined,
  scope: undefined,
  secrets: undefined,
  time: 0,
  routeFault: undefined,
}));
