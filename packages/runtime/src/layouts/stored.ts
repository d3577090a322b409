import type { Data, Entry } from "../core/entry";
import { MAX_DEPTH } from "../values/limits";
import { FULL_READING, toPlain, toText } from "../values/plain";
import { formatJson } from "../values/text";

/** An entry with the fields of stored format 1. Middleware may have put anything in any field, so each is copied. */
export function toStored(entry: Entry, dataDepth: number = MAX_DEPTH): Data {
  const { call } = entry;
  return {
    time: new Date(toPlain(entry.time) as number).toJSON() ?? new Date().toJSON(),
    level: toText(entry.level),
    logger: toText(entry.logger),
    message: toText(entry.message),
    data: toPlain(entry.data, undefined, { ...FULL_READING, maxDepth: dataDepth }),
    error: toPlain(entry.error),
    file: toPlain(entry.file),
    line: toPlain(entry.line),
    call: call
      ? {
          id: toPlain(call.id),
          parent: toPlain(call.parent),
          task: toPlain(call.task),
          name: toPlain(call.name),
          label: toPlain(call.label),
          generator: toPlain(call.generator),
          phase: toPlain(call.phase),
          ms: toPlain(call.ms),
          busyMs: toPlain(call.busyMs),
          syncMs: toPlain(call.syncMs),
        }
      : undefined,
  };
}

/** An entry in stored format 1, without the line break. */
export const formatLine = (entry: Entry): string => formatJson(toStored(entry));
