import { getShared } from "../shared";
import { addExitListener } from "./exit-event";

export { isExiting } from "./exit-event";

const SIGKILL = 9;

/**
 * A signal's handler may clean up, remove itself and raise the signal again, as Nest's does. No event tells of that,
 * and a handler of our own would change how the program ends. Every `process.kill` ends in `process._kill`.
 */
export function beforeSignalToSelf(task: () => void): void {
  const host = process as { _kill?: (pid: number, signal: number) => unknown };
  const kill = host._kill;
  if (typeof kill !== "function") return;
  host._kill = function (pid, signal) {
    // An id of 0 or less is a group, which this process may be in. Signal 0 only asks whether a process exists.
    if ((Number(pid) === process.pid || pid <= 0) && signal !== 0 && signal !== SIGKILL) task();
    return kill.call(this, pid, signal);
  };
}

/**
 * Runs a task on exit, and wherever the process may end without one: on an uncaught error, and when it sends itself
 * a signal. Gives the undo.
 */
export function onExit(task: () => void): () => void {
  const tasks = getShared("exitTasks", () => {
    const all = new Set<() => void>();
    const runAll = (): void => all.forEach((run) => run());
    // First in line, because a listener that throws or exits again stops the rest.
    addExitListener(runAll);
    process.prependListener("uncaughtExceptionMonitor", runAll);
    beforeSignalToSelf(runAll);
    return all;
  });
  tasks.add(task);
  return () => tasks.delete(task);
}
