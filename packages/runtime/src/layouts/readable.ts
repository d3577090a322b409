import type { Entry } from "../core/entry";
import type { Surface } from "../core/envelope";
import { normalizeName } from "../core/names";
import { escapeText } from "../values/text";
import { pad } from "./date";
import { formatDetails } from "./details";

function formatClock(time: number): string {
  const date = new Date(time);
  return `${pad(date.getHours(), 2)}:${pad(date.getMinutes(), 2)}:${pad(date.getSeconds(), 2)}.${pad(date.getMilliseconds(), 3)}`;
}

/** A compiled site's logger is named after its file, perhaps with a namespace before and a function after. */
const spellsFile = (logger: string, file: string): boolean =>
  `/${normalizeName(logger)}/`.includes(`/${normalizeName(file.replace(/\.[^./]*$/, ""))}/`);

function formatPlace({ logger, message, file, line }: Entry): string {
  // An entry without a message, as from a bare `line()`, has nothing to show but its place.
  if (!file || (message && spellsFile(logger, file))) return "";
  return line === undefined ? file : `${file}:${line}`;
}

/** `03:43:25.123 INFO  src/app charging 7 {"total":3}`, in local time. */
export function formatReadable(
  entry: Entry,
  surface?: Surface,
  formatTime: (time: number) => string = formatClock,
): string {
  const paint = (part: string, text: string): string => (text && surface?.paint ? surface.paint(part, text) : text);
  const column = (part: string, text: string): string => text && paint(part, escapeText(text)) + " ";
  return (
    column("time", formatTime(entry.time)) +
    column(entry.level, entry.level.toUpperCase().padEnd(5)) +
    column("logger", entry.logger) +
    column("file", formatPlace(entry)) +
    paint("message", escapeText(entry.message)) +
    paint("details", formatDetails(surface?.showsObjects ? { call: entry.call } : entry))
  );
}
