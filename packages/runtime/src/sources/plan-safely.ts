import type { Source } from "../core/facts";
import { reportLoss } from "../core/faults";
import { asOwnWork } from "../core/guard";

/**
 * Plans during a log call, which must not throw even if the stack is full or the program has broken a built-in.
 * `plan` stores its result itself, so that after a failure nothing is stored and the next call tries again.
 */
export function planSafely(source: Source, plan: () => void): void {
  try {
    asOwnWork(plan);
  } catch (error) {
    reportLoss(source, error);
  }
}
