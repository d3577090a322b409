import { getPipeline } from "#pipeline/start";
import { watchUncaught } from "#platform/watch-uncaught";
import { createSource } from "../core/facts";
import { reportLoss } from "../core/faults";
import { asOwnWork } from "../core/guard";
import { FATAL } from "../core/levels";
import { getShared } from "../platform/shared";
import type { OnUncaught } from "../platform/uncaught";
import { isError } from "../values/errors";
import { emit } from "./emit";

interface Capture {
  users: number;
  stop: (() => void) | undefined;
}

const logUncaught: OnUncaught = (kind, thrown) => {
  const source = createSource("uncaught", FATAL, false);
  try {
    const plan = asOwnWork(() => getPipeline().createPlan(source));
    if (plan) emit(source, plan, [kind, isError(thrown) ? thrown : { reason: thrown }]);
  } catch (error) {
    // A throw from here would change how the program ends.
    reportLoss(source, error);
  }
};

/**
 * Logs uncaught exceptions and unhandled rejections at `fatal`, to the logger `uncaught`, and leaves the program's
 * fate as it was. Gives a function that undoes it.
 */
export function captureErrors(): () => void {
  // However many parts of a program ask, each error is logged once.
  const capture = getShared<Capture>("errorCapture", () => ({ users: 0, stop: undefined }));
  if (capture.users++ === 0) capture.stop = watchUncaught(logUncaught);
  let isUndone = false;
  return () => {
    if (isUndone) return;
    isUndone = true;
    if (--capture.users === 0) capture.stop!();
  };
}
