import type { Entry } from "@mlog/runtime";
import { formatReadable } from "@mlog/runtime/internal";
import { ALL, findNearest, LEVELS, parseFilter, type Level } from "@mlog/runtime/levels";
import type { LogRecord } from "../logs/parse";
import { nameOf, placeOf, UNNAMED_FUNCTION } from "../report/titles";
import type { Place } from "./open-calls";

export type Paint = (part: string, text: string) => string;
type Format = (record: LogRecord, place?: Place) => string;

/** Deeper lines give their depth as a number, or deep recursion would print little but spaces. */
const MAX_INDENT = 40;

const formatIndent = (depth: number): string =>
  depth > MAX_INDENT ? `${"  ".repeat(MAX_INDENT)}[${depth}] ` : "  ".repeat(depth);

/** Whether a record has all that the readable form needs. */
export const isReadable = ({ kind, level, time }: LogRecord): boolean =>
  kind === "entry" && time !== undefined && LEVELS.includes(level as Level);

/** Gives a function that tells whether `--level` shows a record. A level that is none of ours is always shown. */
export function createLevelTest(level: string): (record: LogRecord) => boolean {
  const filter = parseFilter(level);
  return ({ level, logger = "" }) =>
    filter.size === 0 || LEVELS.indexOf(level as Level) <= (findNearest(filter, logger) ?? ALL);
}

/** An unnamed function is shown by its use and its line, as in a report. */
function nameUnnamed({ message, call, file, line }: LogRecord): string {
  const plain = ` ${UNNAMED_FUNCTION}: ${file}`;
  if (!call?.phase || !message.endsWith(plain)) return message;
  const fn = { name: UNNAMED_FUNCTION, label: call.label, file: file!, line };
  return `${message.slice(0, -plain.length)} ${nameOf(fn)}: ${placeOf(fn)}`;
}

/** Gives a function from an entry and its place in a tree to its lines. */
export function createFormat(paint: Paint): Format {
  let trees = 0;
  let day: string | undefined;

  /** Lines show only the clock, so a new day is announced. */
  function formatDay(time: number): string {
    const previous = day;
    day = new Date(time).toDateString();
    return previous && previous !== day ? paint("time", `--- ${day} ---`) + "\n" : "";
  }

  return (record, place) => {
    const isMarker = !!record.call?.phase;
    // An Enter or Exit message already names the function and the file.
    const entry = { ...record, ...(isMarker && { logger: "", file: undefined, message: nameUnnamed(record) }) };
    const tree = place ? paint("time", `#${(place.tree.number ??= ++trees)}`.padEnd(4)) : "    ";
    const gutter = ` ${tree}${place?.depth ? " " + formatIndent(place.depth).slice(0, -1) : ""}`;
    const hasFailed = record.error !== undefined;
    const text = formatReadable(entry as Entry, {
      paint(part, text) {
        if (part === record.level) return paint(part, text) + gutter;
        if (part === "details" && hasFailed) return paint("error", text);
        return paint(part === "message" && isMarker ? (hasFailed ? "error" : record.level!) : part, text);
      },
    });
    return formatDay(record.time!) + text + "\n";
  };
}
