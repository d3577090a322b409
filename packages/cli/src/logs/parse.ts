import { asFields, asText, type Fields } from "./fields";
import { findJson } from "./find-json";
import { PINO_LEVELS } from "./layouts";
import { createTimeReader, MAX_DURATION, MAX_TIME, toMilliseconds } from "./times";

/** Only `id` on an ordinary entry. Plain lines have no `id` or `parent`. */
export interface LoggedCall {
  id?: string;
  parent?: string;
  name?: string;
  phase?: "enter" | "exit";
  ms?: number;
  task?: string;
  busyMs?: number;
  syncMs?: number;
  label?: string;
  generator?: boolean;
}

/** What one line says. Each field has been checked to have its type. */
export interface LogRecord {
  /** `entry`: one of our layouts. `json`: another logger's JSON. `broken`: JSON that is cut off. `text`: the rest. */
  kind: "entry" | "json" | "broken" | "text";
  /** Milliseconds since 1970, or since the log's first midnight if the line has only a clock (see `hasDate`). */
  time?: number;
  /** In lower case. Another logger's level may be none of ours. */
  level?: string;
  logger?: string;
  /** For text, the whole line without colours, or only `Enter NAME: FILE` if it holds that. */
  message: string;
  data?: Record<string, unknown>;
  /** As stored: usually `{ name, message, stack }`, but any value can be thrown. */
  error?: unknown;
  file?: string;
  line?: number;
  call?: LoggedCall;
  /** Which process wrote the line, if another logger says so. */
  process?: string;
}

export const isError = ({ level }: LogRecord): boolean => level === "error" || level === "fatal";

// The extension tells a marker from prose such as "Enter password: hidden". The bounds limit backtracking.
const MARKER =
  /(Enter|Exit) (.{1,300}?): (.{1,500}?\.(?:[cm]?[jt]sx?|vue|svelte|astro|mdx|html?|coffee|es6)|<?unknown>?)(?![\w./\\-])(?: \((\d+(?:\.\d+)?) ms\))?/iy;
const MARKER_START = /(?<![\w-])(?:Enter|Exit) /gi;
/** A try can take 150,000 steps, so a long line gets only so many. */
const MAX_TRIES = 8;
const LEVEL = /(?:^|[\s[])(fatal|error|warn|info|verbose|debug|silly|trace)(?=[\s\]:])/i;
/** A line's time and level come before its message. */
const PREFIX = 80;

const asNumber = (value: unknown): number | undefined => (Number.isFinite(value) ? (value as number) : undefined);

const upTo = (limit: number, value: unknown): number | undefined =>
  typeof value === "number" && value >= 0 && value <= limit ? value : undefined;

function readCall({ id, parent, name, phase, ms, task, busyMs, syncMs, label, generator }: Fields): LoggedCall {
  return {
    id: asText(id),
    parent: asText(parent),
    name: asText(name),
    phase: phase === "enter" ? "enter" : phase === "exit" ? "exit" : undefined,
    ms: upTo(MAX_DURATION, ms),
    task: asText(task),
    busyMs: upTo(MAX_DURATION, busyMs),
    syncMs: upTo(MAX_DURATION, syncMs),
    label: asText(label),
    generator: generator === true || undefined,
  };
}

function findMarker(text: string): RegExpExecArray | null {
  MARKER_START.lastIndex = 0;
  for (let tries = 0, start; tries < MAX_TRIES && (start = MARKER_START.exec(text)); tries++) {
    MARKER.lastIndex = start.index;
    const match = MARKER.exec(text);
    if (match) return match;
  }
  return null;
}

/** Fills in the call that a text names. */
function readMarker(record: LogRecord, text: string): RegExpExecArray | null {
  const match = findMarker(text);
  if (match) {
    const phase = match[1]!.length === "Enter".length ? "enter" : "exit";
    record.call = {
      id: undefined,
      parent: undefined,
      name: match[2],
      phase,
      ms: upTo(MAX_DURATION, Number(match[4])),
      task: undefined,
      busyMs: undefined,
    };
    record.file = match[3];
  }
  return match;
}

/** Pino's own lines look like those of our pino layout, and name a call only in their message. */
const mayBePinos = (fields: Fields): boolean =>
  typeof fields.level === "number" && !fields.call && !fields.mlog && fields.line === undefined;

/** Gives a function from a line to its record. Use one for each log, as it follows the clock past midnight. */
export function createParser(): (line: string) => LogRecord {
  const readTime = createTimeReader();
  // A clock in prose, such as "due at 23:59:00", must not move the calls to another day.
  const readOtherTime = createTimeReader();

  function fromJson(written: Fields, entry: Fields | undefined): LogRecord {
    const fields = entry ?? written;
    const { level, message, logger } = fields;
    const time = fields.time ?? fields.timestamp ?? fields["@timestamp"];
    const call = asFields(fields.call);
    const ours = !!entry && "message" in entry;
    const record: LogRecord = {
      kind: ours ? "entry" : "json",
      time: upTo(
        MAX_TIME,
        typeof time === "string" ? readTime(time) : typeof time === "number" && toMilliseconds(time),
      ),
      level: typeof level === "number" ? PINO_LEVELS[level] : asText(level)?.toLowerCase(),
      logger: asText(logger),
      message: asText(message) ?? asText(fields.msg) ?? asText(asFields(message)?.text) ?? "",
      data: asFields(fields.data ?? asFields(message)?.data),
      error: fields.error ?? fields.err,
      file: asText(fields.file),
      line: asNumber(fields.line),
      call: call && readCall(call),
      process: typeof written.pid === "number" ? `${asText(written.hostname) ?? ""}:${written.pid}` : undefined,
    };
    if (ours && !mayBePinos(written)) return record;
    if (!record.call?.phase && /^(?:Enter|Exit) /.test(record.message)) readMarker(record, record.message);
    return record;
  }

  function fromText(text: string): LogRecord {
    const record: LogRecord = {
      kind: "text",
      message: text,
      time: undefined,
      level: undefined,
      file: undefined,
      call: undefined,
    };
    const match = readMarker(record, text);
    const prefix = text.slice(0, match?.index ?? PREFIX);
    record.time = upTo(MAX_TIME, (match ? readTime : readOtherTime)(prefix));
    record.level = LEVEL.exec(prefix)?.[1]!.toLowerCase();
    if (match) {
      record.message = `${match[1]} ${match[2]}: ${match[3]}`;
      // Winston's simple format puts the time last.
      record.time ??= upTo(MAX_TIME, readTime(/"timestamp":"([^"]*)"/.exec(text)?.[1] ?? ""));
    }
    return record;
  }

  return (line) => {
    const { text, fields, entry, isBroken } = findJson(line);
    if (fields) return fromJson(fields, entry);
    return isBroken ? { kind: "broken", message: text } : fromText(text);
  };
}
