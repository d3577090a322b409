import { escapeText } from "@mlog/runtime/internal";
import { createParser } from "../logs/parse";
import { createFormat, createLevelTest, isReadable, type Paint } from "./format";
import { OpenCalls } from "./open-calls";
import { shortenExit } from "./repeats";

// eslint-disable-next-line no-control-regex
const COLOR_CODE = /\x1b\[[\d;]*m/g;

const formatForeign = (line: string): string => escapeText(line.replace(COLOR_CODE, "")) + "\n";

/** Gives a function from a log's line to the text that shows it, which is empty if the filter hides it. */
export function createViewer(level: string, paint: Paint): (line: string) => string {
  const passes = createLevelTest(level);
  const parse = createParser();
  const format = createFormat(paint);
  const calls = new OpenCalls();

  return (line) => {
    const record = parse(line);
    const { kind, call } = record;
    // A word in plain text is too weak a sign of its level to hide it for.
    const isShown = kind === "text" || passes(record);
    if (!isReadable(record)) return isShown ? formatForeign(line) : "";
    const place = call?.id === undefined ? undefined : calls.place(call, isShown);
    if (!isShown) return "";
    return format(call?.phase === "exit" ? shortenExit(record, place, calls.get(call.parent)) : record, place);
  };
}
