import { getEntry } from "../../core/build";
import type { Entry } from "../../core/entry";
import type { Envelope, Layout } from "../../core/envelope";
import { formatDetails } from "../../layouts/details";
import { flag, record } from "../../options/parse";
import { escapeText } from "../../values/text";
import type { AppenderType } from "../appender";
import type { ConsoleOptions } from "../console-options";

const METHODS_BY_RANK = ["error", "error", "warn", "info", "log", "debug", "debug"] as const;

export const formatHead = ({ logger, message }: Entry): string => (logger ? `[${logger}] ${message}` : message);

/** Prints a text, and after it live values and the details' data and error. */
export function printParts({ rank }: Envelope, text: string, values: unknown[], details: Partial<Entry>): void {
  // The text is the user's, so it must not be read as a format. React Native's log reads none, and would show the `%s`.
  const head = "nativeLoggingHook" in globalThis ? [text] : ["%s", text];
  console[METHODS_BY_RANK[rank]!](...head, ...values, ...[details.data, details.error].filter(Boolean));
}

function print(envelope: Envelope, text: string, showsObjects: boolean): void {
  printParts(envelope, text.replace(/\n$/, ""), [], showsObjects ? getEntry(envelope) : {});
}

/** Prints an entry while nothing is configured, with its data and error as live objects. */
export const printByDefault = (envelope: Envelope, layout: Layout | undefined): void =>
  print(envelope, layout ? layout(envelope, { showsObjects: true }) : formatHead(getEntry(envelope)), true);

function formatPlainly(entry: Entry, showsObjects: boolean): string {
  return escapeText(formatHead(entry)) + formatDetails(showsObjects ? { call: entry.call } : entry);
}

const ignored = (): false => false;

export const consoleAppender: AppenderType<ConsoleOptions> = {
  // A browser's console has its own colours and times. Those options pass, so that one configuration serves Node too.
  fields: { colors: flag, styles: record, timestamp: ignored, appendStrings: flag },
  showsFaults: true,
  open: ({ appendStrings }) => ({
    write(envelope, layout) {
      const showsObjects = !appendStrings;
      const text = layout ? layout(envelope, { showsObjects }) : formatPlainly(getEntry(envelope), showsObjects);
      print(envelope, text, showsObjects);
    },
  }),
};

/** A browser's console holds nothing back. */
export const flushConsole = (): unknown => undefined;
