import { formatCount } from "../counts";

interface Progress {
  update(done: number): void;
  clear(): void;
}

const TERMINAL_INTERVAL_MS = 100;
const LOG_INTERVAL_MS = 2000;

/** A terminal gets one line that changes. A build's log gets a new line now and then. */
export function createProgress(total: number): Progress {
  const { stderr, env } = process;
  const isTerminal = stderr.isTTY && env.TERM !== "dumb";
  const interval = isTerminal ? TERMINAL_INTERVAL_MS : LOG_INTERVAL_MS;
  let due = performance.now() + interval;
  return {
    update(done) {
      if (performance.now() < due) return;
      due = performance.now() + interval;
      const text = `Compiling: ${formatCount(done)} of ${formatCount(total)} files`;
      stderr.write(isTerminal ? `\r${text}\x1b[K` : `mlog: ${text}\n`);
    },
    clear() {
      if (isTerminal) stderr.write("\r\x1b[K");
    },
  };
}
