import { addExitListener, removeExitListener } from "./exit-event";
import { realTimers } from "./timers";

export { isExiting as isEnding } from "./exit";

/** Runs a task at exit, before the appenders that are open by now write their last. Gives the undo. */
export function onEnding(task: () => void): () => void {
  addExitListener(task);
  return () => removeExitListener(task);
}

/** A timer that keeps no process alive. Gives the undo. */
export function runLater(task: () => void, ms: number): () => void {
  const timer = realTimers.setTimeout(task, ms).unref();
  return () => realTimers.clearTimeout(timer);
}
