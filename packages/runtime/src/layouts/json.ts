import { getEntry } from "../core/build";
import type { Layout } from "../core/envelope";
import { count, flag } from "../options/parse";
import { MAX_DEPTH } from "../values/limits";
import { formatLines } from "../values/text";
import type { LayoutType } from "./layout";
import { quickStoredLayout } from "./quick/line";
import { formatLine, toStored } from "./stored";

export interface JsonOptions {
  /** One line for each entry, in place of lines indented with tabs. */
  compact?: boolean;
  /** How many levels of the data are kept. The default is 2 with `messageAsObject`, else the most, 12. */
  depth?: number;
  /** Writes `message` as `{ text, data }`. */
  messageAsObject?: boolean;
}

/** Stored format 1. Pages log too little to gain from the quick path, so they are spared its code. */
export const storedLayout: Layout = IS_NODE ? quickStoredLayout : (envelope) => formatLine(getEntry(envelope));

function createJsonLayout({ compact, messageAsObject, depth }: JsonOptions): Layout {
  if (compact && depth === undefined && !messageAsObject) return storedLayout;
  const dataDepth = Math.min(depth ?? (messageAsObject ? 2 : MAX_DEPTH), MAX_DEPTH);
  return (envelope) => {
    const stored = toStored(getEntry(envelope), dataDepth);
    if (messageAsObject) {
      stored.message = { text: stored.message, data: stored.data };
      delete stored.data;
    }
    return formatLines(stored, compact ? "" : "\t", "\n");
  };
}

export const jsonLayout: LayoutType<JsonOptions> = {
  fields: { compact: flag, depth: count, messageAsObject: flag },
  create: createJsonLayout,
};
