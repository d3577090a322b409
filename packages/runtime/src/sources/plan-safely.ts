import { getPipeline } from "#pipeline/start";
import type { Plan } from "../core/envelope";
import type { Source } from "../core/facts";
import { reportLoss } from "../core/faults";
import { asOwnWork } from "../core/guard";

/** Plans during a log call, which must not throw even if the program has broken a built-in. */
export function planSafely(
  source: Source,
  plan: (source: Source) => Plan | undefined = getPipeline().createPlan,
): Plan | undefined {
  try {
    return asOwnWork(() => plan(source));
  } catch (error) {
    reportLoss(source, error);
    return undefined;
  }
}
