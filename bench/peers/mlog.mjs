// This file goes through the Babel plugin before it runs.
import { configure, mLog, setLevel, shutdown, withContext } from "@mlog/runtime";

export function open(fileName, { redact, flushMs }) {
  const appender = fileName === 1 ? { type: "Stdout", flushMs } : { type: "File", fileName, flushMs };
  configure({ redact, loggers: [{ root: true, level: "info", appenders: [appender] }] });
  const child = mLog.with({ requestId: "r-81f3" });
  return {
    constant: () => mLog.info("server is ready"),
    data: (order) => mLog.info("order placed", order),
    warn: (error) => mLog.warn("payment failed", error),
    error: (error) => mLog.error("payment failed", error),
    request: (method, url, status, ms) => mLog.info("request completed", { method, url, status, ms }),
    debug: (user, id) => mLog.debug(`user ${user.name} opened order ${id} of ${user.total}`),
    childDebug: (user, id) => child.debug(`user ${user.name} opened order ${id} of ${user.total}`),
    enableDebug: () => setLevel("debug"),
    within: withContext,
    close: shutdown,
  };
}

export const read = ({ message, data, error }) => ({ message, data, stack: error?.stack });
