// Leaves out of a line what an earlier one has shown.
import { createHash } from "node:crypto";
import type { LogRecord } from "../logs/parse";
import type { OpenCall } from "./open-calls";

/** A short text that is the same for equal errors. It gives nothing for a value that has no stack. */
function identifyError(error: unknown): string | undefined {
  const { name, message, stack } = Object(error) as Partial<Error>;
  if (![name, message, stack].every((part) => typeof part === "string")) return undefined;
  // A caller may add a field to the error on its way up.
  const fieldCount = Object.keys(error as Error).length;
  return createHash("sha256").update(`${fieldCount}\n${name}\n${message}\n${stack}`).digest("base64");
}

function withoutStack(error: unknown): unknown {
  const { name, message } = error as Error;
  return { name, message };
}

/** For an Exit in the log's own order. An error that passes up through its callers has its stack shown once. */
export function shortenExit(record: LogRecord, own?: Partial<OpenCall>, caller?: OpenCall): LogRecord {
  const digest = identifyError(record.error);
  if (!digest) return record;
  if (caller) caller.shownError = digest;
  return own?.shownError === digest ? { ...record, error: withoutStack(record.error) } : record;
}

/** The fields that say more than the context does. */
function withoutContext(data: LogRecord["data"], context: LogRecord["data"]): LogRecord["data"] {
  if (!data || !context) return data;
  const fields = Object.entries(data).filter(([key, value]) => value !== context[key]);
  return fields.length > 0 ? Object.fromEntries(fields) : undefined;
}

/**
 * For the lines of one tree, in the order in which they are shown. Each stack is shown once, and a task's context,
 * which is the data of its Enter, only on its own Enter and Exit.
 */
export function createShortener(rootEnter: LogRecord | undefined): (record: LogRecord) => LogRecord {
  const isOfTask = ({ call }: LogRecord): boolean => !!call?.phase && call.id === call.task;
  const context = rootEnter && isOfTask(rootEnter) ? rootEnter.data : undefined;
  const shown = new Set<string>();

  return (record) => {
    const digest = identifyError(record.error);
    const error = digest && shown.has(digest) ? withoutStack(record.error) : record.error;
    if (digest) shown.add(digest);
    return { ...record, error, data: isOfTask(record) ? record.data : withoutContext(record.data, context) };
  };
}
