/** The signals that tell a process to end. */
export const ENDING_SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** Runs `cleanUp` if the command exits or is told to end. A signal still ends it. Gives the undo. */
export function cleanUpAtEnd(cleanUp: () => void): () => void {
  function undo(): void {
    process.off("exit", cleanUp);
    for (const signal of ENDING_SIGNALS) process.off(signal, end);
  }
  function end(signal: NodeJS.Signals): void {
    undo();
    cleanUp();
    // Windows reports a closed console as SIGHUP, but cannot send that signal.
    process.kill(process.pid, process.platform === "win32" ? "SIGTERM" : signal);
  }
  process.on("exit", cleanUp);
  for (const signal of ENDING_SIGNALS) process.on(signal, end);
  return undo;
}
