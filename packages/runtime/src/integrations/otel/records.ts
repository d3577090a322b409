import type { Context } from "@opentelemetry/api";
import type { Entry } from "../../core/entry";
import { toText } from "../../values/plain";
import type { Level } from "../../core/levels";
import { describeError, describeSite, withData } from "./attributes";
import { toHrTime } from "./clock";

export interface RecordLogger {
  emit(record: object): void;
}

export const SCOPE = "@mlog/runtime";
/** The SDK keeps each scope for good, and a program may name a logger after each request. */
const MAX_SCOPES = 1000;
/** OpenTelemetry's severity numbers. It has no `verbose`, so that is DEBUG3, between DEBUG and INFO. */
const SEVERITIES: Record<Level, number> = { fatal: 21, error: 17, warn: 13, info: 9, verbose: 7, debug: 5, silly: 1 };

/** Gives a function that emits an entry as a log record, with its logger's name as the scope. */
export function createRecordWriter(provider: {
  getLogger(name: string): RecordLogger;
}): (entry: Entry, context: Context, time: number, text?: string) => void {
  const scopes = new Set<string>();
  return (entry, context, time, text) => {
    if (entry.logger && scopes.size < MAX_SCOPES) scopes.add(entry.logger);
    provider.getLogger(scopes.has(entry.logger) ? entry.logger : SCOPE).emit({
      timestamp: toHrTime(time),
      severityNumber: SEVERITIES[entry.level],
      severityText: entry.level,
      body: text ?? toText(entry.message),
      attributes: withData({ ...describeSite(entry), ...(entry.error && describeError(entry.error)) }, entry),
      context,
    });
  };
}
