import { getEntry } from "../../core/build";
import type { Data } from "../../core/entry";
import type { Envelope } from "../../core/envelope";
import type { Secrets } from "../../core/facts";
import { ERROR_READING, toPlain } from "../../values/plain";
import { formatJson } from "../../values/text";
import { ID_KEYS } from "../systems/ids";
import { formatShaped, joinSpread, spreadPlain, writeLine, type Spread, type Template } from "../systems/line";
import { formatCall } from "./call";
import { isText } from "./field";
import { quote, splitFields } from "./values";

const NO_DATA: Spread = { json: "", ids: {} };

let lastTime: number | undefined;
let lastIsoTime: string | null = null;

/** Gives nothing for a time that is no whole number of milliseconds. */
function formatTime(time: number): string | null {
  if (time !== lastTime) {
    lastTime = time;
    lastIsoTime = Number.isInteger(time) ? new Date(time).toJSON() : null;
  }
  return lastIsoTime;
}

function format(plain: unknown): string {
  if (typeof plain === "string") return quote(plain);
  return Number.isFinite(plain) ? `${plain as number}` : formatJson(plain);
}

function spread(data: Data | undefined, secrets: Secrets | undefined, reserved: Set<string>): Spread {
  if (data === undefined) return NO_DATA;
  const split = splitFields(data, secrets, reserved, ID_KEYS);
  if (!split) return spreadPlain(toPlain(data, secrets), reserved);
  return { json: joinSpread(split.free, split.moved), ids: split.picked };
}

/** The same text as `formatShaped` gives, without a copy of the data. */
export function formatShapedQuickly(template: Template, envelope: Envelope): string {
  const { secrets } = envelope;
  const { time, level, logger, message, data, error, file, line, call } = getEntry(envelope);
  const isoTime = formatTime(time);
  const hasUsualPlace = (file === undefined || isText(file)) && (line === undefined || Number.isFinite(line));
  if (!isoTime || !isText(level) || !isText(logger) || !isText(message) || !hasUsualPlace || (call && !isText(call.id)))
    return formatShaped(template, envelope);
  const contents = {
    time,
    isoTime,
    level,
    logger: secrets ? secrets.maskText(logger, []) : logger,
    message: secrets ? secrets.maskText(message, []) : message,
    data: spread(data, secrets, template.reserved),
    // The shapes take an error apart, so they need a copy of it.
    error: error === undefined ? undefined : toPlain(error, secrets, ERROR_READING),
    file,
    line,
    call: call ? formatCall(call) : "",
  };
  return writeLine(template, envelope, contents, format);
}
