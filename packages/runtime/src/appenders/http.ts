import { loadHttpSender } from "#appenders/http-client";
import { reportFault } from "../core/faults";
import { runInScope } from "../core/scope";
import { state } from "../core/state";
import { storedLayout } from "../layouts/json";
import { count, isRecord, type Parse } from "../options/parse";
import { fail } from "../options/refuse";
import type { AppenderType } from "./appender";
import type { HttpOptions } from "./http/request";

// No refusal quotes the value, which may hold a token.
const url: Parse<string> = (value, path) => {
  try {
    const { href } = new URL(value as string, globalThis.location?.href);
    if (value && (typeof value === "string" || (value as URL).href) && /^https?:/.test(href)) return href;
  } catch {
    // The platform's own error would quote it.
  }
  return fail(path, "must be an http: or https: URL");
};

const isHeader = ([name, value]: [string, unknown]): boolean =>
  /^[\w!#$%&'*+.^`|~-]+$/.test(name) && typeof value === "string" && /^[\t -~\x80-\xff]*$/.test(value);

const headers: Parse<Record<string, string>> = (value, path) => {
  // A `Headers` or a `Map` has no fields, so it would pass for an empty object.
  if (!isRecord(value) || Symbol.iterator in value) return fail(path, "must be a plain object");
  const wrong = Object.entries(value).findIndex((header) => !isHeader(header));
  if (wrong >= 0) fail(path, `must hold header names with one line of text each, but number ${wrong + 1} does not`);
  return { ...value } as Record<string, string>;
};

/** A batch holds the entries of many requests, so a report must not get the context of the one that set its timer. */
function report(message: string, cause?: unknown): void {
  if (state.storage) runInScope({ context: undefined, task: undefined }, () => reportFault(message, cause));
  else reportFault(message, cause);
}

export const httpAppender: AppenderType<HttpOptions> = {
  fields: { url, headers, maxPendingEvents: count },
  required: ["url"],
  defaultLayout: storedLayout,
  keepsFormat: true,
  open(options) {
    const { send, flush, close } = loadHttpSender(options, report);
    return { write: (envelope, layout) => void send(layout!(envelope)), flush, close };
  },
};
