import type { AppenderObject, AppenderOptions } from "../config/types";
import type { Entry } from "../core/entry";
import { toPlain, toText } from "../values/plain";
import { formatDetails } from "../layouts/details";
import { escapeText } from "../values/text";
import type { Level } from "../core/levels";
import { formatError } from "../layouts/error-text";
import { withoutEchoes } from "./echo";
import { toLabel } from "./label";

/** The default export of any of electron-log's entries, or the result of its `create`. */
export interface ElectronLog {
  processMessage(message: never): void;
}

/** What its level methods call. Unlike them it takes a date, and unlike `processMessage` it obeys `log.buffering`. */
interface LogData {
  logData(data: unknown[], message: { level: string; date: Date; scope?: string; variables: object }): void;
}

/** electron-log has no `fatal`, and would write it as `info`. */
const ELECTRON_LEVELS: Record<Level, string> = {
  fatal: "error",
  error: "error",
  warn: "warn",
  info: "info",
  verbose: "verbose",
  debug: "debug",
  silly: "silly",
};

/** A renderer writes to its console on a timer, so a line that has been round twice is known only by its prefixes. */
const TWO_PREFIXES = /^(?:\d\d:\d\d:\d\d\.\d{3}(?: \([^›]{1,500}\))? › ?){2}/;

/** Only strings and plain copies, which IPC can clone. An error goes as text, since electron-log keeps only its stack. */
function toArguments({ message, call, data, error }: Entry): unknown[] {
  const head = escapeText(toText(message)) + formatDetails({ call });
  const fields = data ? [toPlain(data)] : [];
  const trace = error ? [formatError(toPlain(error))] : [];
  // A `%c` in any string makes electron-log take a later string for a style, so none may follow.
  return head.includes("%") ? ["%s", head + trace.join(""), ...fields] : [head, ...fields, ...trace];
}

/** An appender that writes to your electron-log instance, in the main process or in a renderer. */
export function createElectronLogAppender(log: ElectronLog, options: AppenderOptions = {}): AppenderObject {
  const target = log as unknown as LogData | undefined;
  if (typeof target?.logData !== "function")
    throw TypeError(
      "mLog: createElectronLogAppender needs a logger of electron-log 5. Pass its default export or the result of log.create(), not a scope",
    );
  const append = (entry: Entry, text?: string): void =>
    target.logData(text === undefined ? toArguments(entry) : ["%s", text], {
      level: ELECTRON_LEVELS[entry.level],
      date: new Date(entry.time),
      ...(entry.logger && { scope: toLabel(entry.logger) }),
      variables: { mlogLevel: entry.level },
    });
  return { ...options, append: withoutEchoes("electron-log", append, ({ message }) => TWO_PREFIXES.test(message)) };
}
