// Rebuilds a stored entry from a line in another system's layout. docs/layouts.md describes those.
import { asFields, asText, type Fields } from "./fields";
import { MAX_TIME, toMilliseconds } from "./times";

export const PINO_LEVELS: Record<number, string> = {
  10: "silly",
  20: "debug",
  30: "info",
  40: "warn",
  50: "error",
  60: "fatal",
};
const SYSTEM_LEVELS = new Map([
  ["critical", "fatal"],
  ["warning", "warn"],
]);

const GCP = "logging.googleapis.com/";
const PINO_KEYS = new Set("level time pid hostname name msg err file line reqId trace_id span_id".split(" "));
const ECS_KEYS = new Set([
  ...["@timestamp", "log.level", "message", "ecs.version", "log.logger", "error"],
  ...["log.origin.file.name", "log.origin.file.line", "http.request.id", "trace.id", "span.id"],
]);
const GCP_KEYS = new Set([
  ...["time", "severity", "message", "logger", "stack_trace", "error"],
  ...["sourceLocation", "labels", "trace", "spanId", "trace_sampled"].map((key) => GCP + key),
]);
const DATADOG_KEYS = new Set(
  "timestamp status message logger.name error file line http.request_id trace_id span_id".split(" "),
);
const SHARED_KEYS = new Set(["data", "call", "mlog"]);

/** What a system's own keys say. */
interface Parts {
  time: string;
  level: string;
  logger: unknown;
  message: unknown;
  error: unknown;
  file: unknown;
  line: unknown;
  data: Fields;
}

const toLevel = (word: string): string => SYSTEM_LEVELS.get(word.toLowerCase()) ?? word.toLowerCase();

function renameError(error: unknown, nameKey: string, stackKey: string): unknown {
  if (!asFields(error)) return error;
  const { [nameKey]: name, message, [stackKey]: stack, ...rest } = error as Fields;
  return { name, message, stack, ...rest };
}

/** The data's fields stand at the top of the line, or under `data` if the system has a use for their names. */
function gatherData(fields: Fields, keys: Set<string>, isMoved = !!asFields(fields.data)): Fields {
  const free = Object.entries(fields).filter(([key]) => !keys.has(key) && !SHARED_KEYS.has(key));
  const { data } = fields;
  return { ...Object.fromEntries(free), ...(isMoved ? (data as Fields) : data !== undefined && { data }) };
}

/** Pino itself writes such lines too, and there `data`, `reqId` and the trace's ids are the user's own fields. */
function gatherPinoData(fields: Fields): Fields {
  const moved = Object.keys(asFields(fields.data) ?? {});
  const isMoved = moved.length > 0 && moved.every((key) => PINO_KEYS.has(key) || SHARED_KEYS.has(key));
  const data = gatherData(fields, PINO_KEYS, isMoved);
  if (fields.reqId !== undefined && data.requestId === undefined) data.reqId ??= fields.reqId;
  if (fields.call === undefined && data.traceId === undefined) {
    for (const key of ["trace_id", "span_id"]) if (fields[key] !== undefined) data[key] ??= fields[key];
  }
  return data;
}

function readPino(fields: Fields): Parts | undefined {
  const level = typeof fields.level === "number" && PINO_LEVELS[fields.level];
  const ms = typeof fields.time === "number" ? toMilliseconds(fields.time) : NaN;
  const time = ms >= 0 && ms <= MAX_TIME ? new Date(ms).toISOString() : asText(fields.time);
  if (!level || !time) return undefined;
  const { name: logger, msg: message, file, line } = fields;
  const error = renameError(fields.err, asFields(fields.err)?.type === undefined ? "name" : "type", "stack");
  return { time, level, logger, message, error, file, line, data: gatherPinoData(fields) };
}

function readEcs(fields: Fields): Parts | undefined {
  const { "@timestamp": time, "log.level": level, message } = fields;
  if (typeof time !== "string" || typeof level !== "string") return undefined;
  return {
    time,
    level: toLevel(level),
    logger: fields["log.logger"],
    message,
    error: renameError(fields.error, "type", "stack_trace"),
    file: fields["log.origin.file.name"],
    line: fields["log.origin.file.line"],
    data: gatherData(fields, ECS_KEYS),
  };
}

function readGcp(fields: Fields): Parts | undefined {
  const { time, severity, logger, message, error, stack_trace: stack } = fields;
  if (typeof time !== "string" || typeof severity !== "string" || typeof message !== "string") return undefined;
  const place = asFields(fields[GCP + "sourceLocation"]);
  return {
    time,
    level: toLevel(severity),
    logger,
    message,
    error: asFields(error) ? renameError({ ...(error as Fields), stack }, "name", "stack") : error,
    file: place?.file,
    line: place?.line === undefined ? undefined : Number(place.line),
    data: gatherData(fields, GCP_KEYS),
  };
}

function readDatadog(fields: Fields): Parts | undefined {
  const { timestamp: time, status, message, file, line } = fields;
  if (typeof time !== "string" || typeof status !== "string" || typeof message !== "string") return undefined;
  // With a level of its own, as winston's lines have, the status is only data.
  if (fields.level !== undefined) return undefined;
  const error = renameError(fields.error, "kind", "stack");
  const data = gatherData(fields, DATADOG_KEYS);
  return { time, level: toLevel(status), logger: fields["logger.name"], message, error, file, line, data };
}

const isStored = (fields: Fields): boolean =>
  typeof fields.logger === "string" && typeof fields.level === "string" && typeof fields.time === "string";

/** Gives the line's entry in stored format 1, which is the same object if it already is one. */
export function toStored(fields: Fields): Fields | undefined {
  // In these two layouts, the data's own fields can make a line look like a stored one.
  if (isStored(fields) && fields.severity === undefined && fields["log.level"] === undefined) return fields;
  const parts = readPino(fields) ?? readEcs(fields) ?? readGcp(fields) ?? readDatadog(fields);
  if (!parts) return isStored(fields) ? fields : undefined;
  const rest = asFields(fields.mlog) ?? {};
  const error = asFields(parts.error);
  const entry = {
    time: parts.time,
    level: asText(rest.level) ?? parts.level,
    logger: asText(parts.logger) ?? "",
    message: asText(rest.message) ?? asText(parts.message) ?? "",
    data: "data" in rest ? rest.data : Object.keys(parts.data).length > 0 ? parts.data : undefined,
    error: "error" in rest ? (error ? { ...error, ...asFields(rest.error) } : rest.error) : parts.error,
    file: parts.file,
    line: parts.line,
    call: fields.call,
  };
  return Object.fromEntries(Object.entries(entry).filter(([, value]) => value !== undefined));
}
