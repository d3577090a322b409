import { getData, getEntry } from "../../core/build";
import type { Entry } from "../../core/entry";
import type { Envelope, Layout } from "../../core/envelope";
import type { Secrets, Source } from "../../core/facts";
import { ERROR_READING } from "../../values/plain";
import { redact } from "../../values/redact";
import { formatLine } from "../stored";
import { formatCall, formatOwnCall } from "./call";
import { formatField, isText } from "./field";
import { flatten } from "./keys";
import { quote } from "./values";

type Origin = Pick<Entry, "level" | "logger" | "file" | "line">;

/** The text that a source's entries have in common, with the fields that it was made from. */
interface Parts extends Origin {
  secrets: Secrets | undefined;
  /** From after the time to before the message. */
  head: string;
  /** The file and line. */
  place: string;
  /** The place and the closing brace. */
  end: string;
  /** The last message, which at most sites is the only one. */
  message: string | undefined;
  /** The head and that message, once it has come twice. */
  repeated: string | undefined;
}

/** A longer message is not held on to. */
const MAX_REPEATED = 500;

const partsBySource = /* @__PURE__ */ new WeakMap<Source, Parts>();

const quoteMasked = (text: string, secrets: Secrets | undefined): string =>
  quote(secrets ? secrets.maskText(text, []) : text);

let lastTime: number | undefined;
let lastStart: string | undefined;

/** The start of a line, or nothing for a time that is no date. */
function formatStart(time: number): string | undefined {
  if (time === lastTime) return lastStart;
  const text = typeof time === "number" && new Date(time).toJSON();
  lastTime = time;
  lastStart = text ? flatten('{"time":"', text, '"') : undefined;
  return lastStart;
}

/** Gives nothing if middleware has put something unusual in these fields. */
function getParts(
  source: Source,
  { level, logger, file, line }: Origin,
  secrets: Secrets | undefined,
): Parts | undefined {
  const known = partsBySource.get(source);
  if (
    known &&
    known.secrets === secrets &&
    known.level === level &&
    known.logger === logger &&
    known.file === file &&
    known.line === line
  )
    return known;
  if (!isText(level) || !isText(logger) || typeof file === "object" || typeof line === "object") return undefined;
  const head = flatten(',"level":', quote(level), ',"logger":', quoteMasked(logger, secrets), ',"message":');
  const place = flatten(formatField(',"file":', file), formatField(',"line":', line));
  const parts = {
    level,
    logger,
    file,
    line,
    secrets,
    head,
    place,
    end: flatten(place, "}"),
    message: undefined,
    repeated: undefined,
  };
  partsBySource.set(source, parts);
  return parts;
}

function formatMessage(parts: Parts, message: string): string {
  if (message === parts.message) {
    parts.repeated ??= flatten(parts.head, quoteMasked(message, parts.secrets));
    return parts.repeated;
  }
  parts.message = message.length < MAX_REPEATED ? message : undefined;
  parts.repeated = undefined;
  return parts.head + quoteMasked(message, parts.secrets);
}

/** Where no step has needed an entry, none is made: the line is written from the envelope and its source. */
function formatQuickly(envelope: Envelope): string {
  const { source, secrets, entry } = envelope;
  const { time, message, error } = entry ?? envelope;
  const start = formatStart(time);
  const parts = getParts(source, entry ?? source, secrets);
  if (!start || !parts || !isText(message) || (entry?.call && !isText(entry.call.id)))
    return formatLine(getEntry(redact(envelope)));
  const data = entry ? entry.data : getData(envelope);
  let line = start + formatMessage(parts, message);
  if (data !== undefined) line += formatField(',"data":', data, secrets);
  if (error !== undefined) line += formatField(',"error":', error, secrets, ERROR_READING);
  const call = entry
    ? entry.call && formatCall(entry.call)
    : envelope.call && formatOwnCall(envelope.call.describe(envelope.phase));
  return call ? line + parts.place + call + "}" : line + parts.end;
}

/** The same text as `formatLine` gives for the redacted entry, with the constant parts written once for each source. */
export const quickStoredLayout: Layout = /* @__PURE__ */ Object.assign(formatQuickly, { redacts: true });
