import { getEntry } from "../core/build";
import type { Entry } from "../core/entry";
import type { Layout } from "../core/envelope";
import { attempt } from "../core/faults";
import { formatLine } from "./stored";

/** A layout from the user's function. If that fails, the entry is still written, as JSON. */
export const createFunctionLayout =
  (format: (entry: Entry) => unknown, path: string): Layout =>
  (envelope) => {
    const entry = getEntry(envelope);
    return String(attempt(path, format, entry) ?? formatLine(entry));
  };
