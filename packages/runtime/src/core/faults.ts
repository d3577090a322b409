import type { Source } from "./facts";
import { beginOwnWork } from "./guard";
import { state, type Audience } from "./state";

/** The logger under which faults are logged. */
export const FAULT_LOGGER = "mlog/errors";

function addReason(message: string, cause: unknown): string {
  try {
    const reason = String((cause as Error | undefined)?.message ?? (cause || ""));
    return message.includes(reason) ? message : `${message}: ${reason}`;
  } catch {
    // What was thrown cannot be made text. It is still the fault's cause.
    return message;
  }
}

/** Tells of a fault in logging itself. It never throws, because a log call must not. */
export function reportFault(message: string, cause?: unknown, audience: Audience = {}): void {
  const outer = beginOwnWork();
  try {
    const fault = Error("mLog: " + addReason(message, cause), cause === undefined ? {} : { cause });
    if (state.routeFault) state.routeFault(fault, audience);
    else console.error(fault);
  } catch {
    // The stack is full or the console is broken: nothing is left to report through.
  }
  state.work = outer;
}

export const reportLoss = ({ logger }: Source, cause: unknown): void =>
  reportFault(`lost an entry of "${logger}"`, cause);

/** Reports a rejection as part of the work that is running now, so that a report cannot cause reports for ever. */
export function reportRejection(promise: Promise<unknown>, message: string, audience?: Audience): void {
  const work = { nesting: 0, isFault: state.work?.isFault ?? false };
  promise.catch((error) => {
    const outer = state.work;
    state.work = work;
    reportFault(message, error, audience);
    state.work = outer;
  });
}

/** Calls a function of the user's. If it throws or rejects, that is reported. */
export function attempt<Input, Result>(
  what: string,
  fn: (input: Input) => Result,
  input: Input,
  fallback?: Result,
): Result | undefined {
  try {
    const result = fn(input);
    if (result instanceof Promise) reportRejection(result, what + " failed");
    return result;
  } catch (error) {
    reportFault(what + " failed", error);
    return fallback;
  }
}
