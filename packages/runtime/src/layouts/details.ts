import type { Entry } from "../core/entry";
import { toPlain } from "../values/plain";
import { formatIndented, formatJson } from "../values/text";
import { formatError } from "./error-text";

/** A browser's console mostly gets the error itself, so pages are spared the code that lays one out. */
const formatErrorLines = (plain: unknown): string => (IS_NODE ? formatError(plain) : "\n    " + formatIndented(plain));

/** What follows an entry's message: the duration, the data, and the error on indented lines. */
export function formatDetails(
  { call, data, error }: Partial<Entry>,
  formatData: (plain: unknown) => string = formatJson,
): string {
  let text = "";
  if (call?.ms !== undefined) text += ` (${call.ms} ms)`;
  if (data) text += " " + formatData(toPlain(data));
  if (error) text += formatErrorLines(toPlain(error));
  return text;
}
