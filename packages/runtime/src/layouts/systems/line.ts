// Writes a line in any shape. The general and the quick path differ only in how they get its contents.
import { getEntry } from "../../core/build";
import type { Data } from "../../core/entry";
import type { Envelope } from "../../core/envelope";
import type { Level } from "../../core/levels";
import { isRecord } from "../../options/parse";
import { redact } from "../../values/redact";
import { formatJson } from "../../values/text";
import { toStored } from "../stored";
import { findRequestId, findTrace } from "./ids";
import type { Facts, Shape } from "./shape";

/** A shape, with what is worked out once for all its lines. */
export interface Template extends Pick<Shape, "levels" | "errorKeys"> {
  fields: { start: string; read(facts: Facts): unknown }[];
  /** Data with one of these names goes under `data`. */
  reserved: Set<string>;
}

/** An entry's data, ready to go into a line. */
export interface Spread {
  /** Its fields as JSON, each after a comma. */
  json: string;
  /** Plain and redacted, with at least the fields that hold ids. */
  ids: Data;
  /** Data that is no object has no fields to spread. */
  whole?: unknown;
}

/** A redacted entry in plain values. */
export interface Contents extends Pick<Facts, "time" | "isoTime" | "logger" | "message" | "file" | "line"> {
  level: string;
  error: unknown;
  data: Spread;
  /** As JSON, with its comma and key, or empty. */
  call: string;
}

export const createTemplate = ({ levels, errorKeys, fields, aliases }: Shape): Template => ({
  levels,
  errorKeys,
  fields: Object.entries(fields).map(([key, read], index) => ({ start: `${index ? "," : "{"}"${key}":`, read })),
  reserved: new Set([...Object.keys(fields), ...aliases, "data", "call", "mlog"]),
});

/** Joins two objects in JSON, either of which may be empty text. */
export const joinSpread = (free: string, moved: string): string =>
  (free && "," + free.slice(1, -1)) + (moved && ',"data":' + moved);

export function spreadPlain(data: unknown, reserved: Set<string>): Spread {
  if (!isRecord(data)) return { json: "", ids: {}, whole: data };
  const format = (isReserved: boolean): string => {
    const fields = Object.entries(data).filter(
      ([key, value]) => value !== undefined && reserved.has(key) === isReserved,
    );
    return fields.length ? formatJson(Object.fromEntries(fields)) : "";
  };
  return { json: joinSpread(format(false), format(true)), ids: data };
}

/** Gives the error under the system's names, and the error's own fields that had those names. */
function renameError(plain: Data, [nameKey, stackKey]: Shape["errorKeys"]): [Data, Data | undefined] {
  const { name, message, stack, ...rest } = plain;
  const taken = [nameKey, stackKey].filter((key) => rest[key] !== undefined);
  const error = Object.assign(
    { [nameKey]: name, message, [stackKey]: stack, ...rest },
    { [nameKey]: name, [stackKey]: stack },
  );
  return [error, taken.length ? Object.fromEntries(taken.map((key) => [key, rest[key]])) : undefined];
}

export function writeLine(
  { levels, errorKeys, fields }: Template,
  envelope: Envelope,
  contents: Contents,
  format: (plain: unknown) => string,
): string {
  const { level, message, data } = contents;
  const [error, lostError] = isRecord(contents.error)
    ? renameError(contents.error, errorKeys)
    : [undefined, contents.error];
  const isKnown = Object.hasOwn(levels, level);
  const facts: Facts = {
    time: contents.time,
    isoTime: contents.isoTime,
    level: isKnown ? levels[level as Level] : levels.info,
    logger: contents.logger,
    message: message || (typeof error?.message === "string" ? error.message : ""),
    error,
    file: contents.file,
    line: contents.line,
    requestId: findRequestId(data.ids),
    trace: findTrace(envelope, data.ids),
  };
  let line = "";
  for (const { start, read } of fields) {
    const value = read(facts);
    if (value !== undefined) line += start + format(value);
  }
  line += data.json + contents.call;

  // What the system's keys cannot tell goes under `mlog`, so that a reader can rebuild the entry.
  const isExact = isKnown && (level === "debug" || facts.level !== levels.debug);
  const isBorrowed = facts.message !== message;
  if (isExact && !isBorrowed && data.whole === undefined && lostError === undefined) return line + "}";
  const rest = {
    level: isExact ? undefined : level,
    message: isBorrowed ? "" : undefined,
    data: data.whole,
    error: lostError,
  };
  return line + ',"mlog":' + formatJson(rest) + "}";
}

/** The general path, which takes whatever middleware has put in the entry. */
export function formatShaped(template: Template, envelope: Envelope): string {
  const { time, data, call, ...rest } = toStored(getEntry(redact(envelope)));
  const contents = {
    ...rest,
    time: Date.parse(time as string),
    isoTime: time,
    data: spreadPlain(data, template.reserved),
    call: call ? ',"call":' + formatJson(call) : "",
  };
  return writeLine(template, envelope, contents as Contents, formatJson);
}
