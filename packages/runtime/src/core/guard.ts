// The runtime calls the program's code: appenders, getters, and built-ins that the program has replaced. That code may
// be traced, and logging its calls would make the runtime call it again. So whatever logs, plans or writes sets
// `state.work` before it touches anything, and puts the old value back on its way out.
import type { Work } from "./envelope";
import { state } from "./state";

/** Work that is no log call, such as planning or writing a batch. */
export const OWN_WORK: Work = { nesting: 0, isFault: false };

/** Gives the value to put back into `state.work`. Hot paths use this in place of `asOwnWork`, to save a closure. */
export function beginOwnWork(): Work | undefined {
  const outer = state.work;
  state.work = outer ?? OWN_WORK;
  return outer;
}

/** Runs synchronous work during which neither traced functions nor live wrappers log. */
export function asOwnWork<Result>(run: () => Result): Result {
  const outer = beginOwnWork();
  try {
    return run();
  } finally {
    state.work = outer;
  }
}

/** Whether the runtime has caused the code that is running, perhaps before an `await`. */
export const isCausedByRuntime = (): boolean => state.work !== undefined || state.call?.isSilent === true;
