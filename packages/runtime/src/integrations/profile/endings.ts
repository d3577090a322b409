import { fs, path } from "../../platform/node/builtins";
import { beforeSignalToSelf } from "../../platform/node/exit";

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/**
 * Calls `save` wherever the process may end. A signal then does what it would have done without the listener.
 * A listener cannot run in a busy loop, so the command also leaves a file with the signal's name in `folder`. The
 * result looks for that.
 */
export function saveAtEndings(folder: string, save: () => void): () => void {
  beforeSignalToSelf(save);
  // A listener of `exit` would run before the program's own, which may call traced functions too.
  const { emit } = process;
  process.emit = function (this: NodeJS.Process, ...args: Parameters<typeof emit>) {
    try {
      return emit.apply(this, args);
    } finally {
      if ((args[0] as string) === "exit") save();
    }
  } as typeof emit;

  // The program may replace it later.
  const { existsSync } = fs;
  const checks = SIGNALS.map((signal) => {
    const file = path.join(folder, `${process.pid}.${signal}`);
    let wasHeard = false;
    function hear(): void {
      wasHeard = true;
      // Some libraries end the process only if theirs is the last listener, so this one steps aside while they run.
      process.off(signal, hear);
      if (process.listenerCount(signal) === 0) return void process.kill(process.pid, signal);
      save();
      setImmediate(() => process.prependListener(signal, hear)).unref();
    }
    process.prependListener(signal, hear);
    return (): void => {
      if (!wasHeard && process.listenerCount(signal) === 1 && existsSync(file)) hear();
    };
  });
  return () => checks.forEach((check) => check());
}
