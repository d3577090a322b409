import { getShared } from "../shared";

/** True inside every `exit` listener, after which the event loop never runs again. */
export const isExiting = (): boolean => (process as { _exiting?: boolean })._exiting === true;

/** Runs a task on exit, and on an uncaught error, whose handler may end the process without one. Gives the undo. */
export function onExit(task: () => void): () => void {
  const tasks = getShared("exitTasks", () => {
    const all = new Set<() => void>();
    const runAll = (): void => all.forEach((run) => run());
    // First in line, because a listener that throws or exits again stops the rest.
    process.prependListener("exit", runAll);
    process.prependListener("uncaughtExceptionMonitor", runAll);
    return all;
  });
  tasks.add(task);
  return () => tasks.delete(task);
}
