import { loadOs } from "../../platform/node/builtins";
import { isPermitted, readVariable } from "../../platform/node/permissions";
import type { Facts, Shape } from "./shape";

const getTime = (facts: Facts): string => facts.isoTime;
const getLevel = (facts: Facts): unknown => facts.level;
const getLogger = (facts: Facts): unknown => facts.logger || undefined;
const getMessage = (facts: Facts): string => facts.message;
const getError = (facts: Facts): unknown => facts.error;
const getFile = (facts: Facts): unknown => facts.file;
const getLine = (facts: Facts): unknown => facts.line;
const getRequestId = (facts: Facts): unknown => facts.requestId;
const getTraceId = (facts: Facts): unknown => facts.trace?.traceId;
const getSpanId = (facts: Facts): unknown => facts.trace?.spanId;

function readHostname(): string | undefined {
  try {
    return isPermitted({ name: "sys", kind: "hostname" }) ? loadOs().hostname() : undefined;
  } catch {
    // A sandbox may refuse to tell.
    return undefined;
  }
}

export function createPinoShape(): Shape {
  const host = IS_NODE ? readHostname() : undefined;
  return {
    levels: { fatal: 60, error: 50, warn: 40, info: 30, verbose: 20, debug: 20, silly: 10 },
    fields: {
      level: getLevel,
      time: (facts) => facts.time,
      pid: () => (IS_NODE ? process.pid : undefined),
      hostname: () => host,
      name: getLogger,
      msg: getMessage,
      err: getError,
      file: getFile,
      line: getLine,
      reqId: getRequestId,
      trace_id: getTraceId,
      span_id: getSpanId,
    },
    errorKeys: ["type", "stack"],
    aliases: [],
  };
}

export const createEcsShape = (): Shape => ({
  levels: {
    fatal: "fatal",
    error: "error",
    warn: "warn",
    info: "info",
    verbose: "verbose",
    debug: "debug",
    silly: "silly",
  },
  fields: {
    "@timestamp": getTime,
    "log.level": getLevel,
    message: getMessage,
    "ecs.version": () => "8.11.0",
    "log.logger": getLogger,
    error: getError,
    "log.origin.file.name": getFile,
    "log.origin.file.line": getLine,
    "http.request.id": getRequestId,
    "trace.id": getTraceId,
    "span.id": getSpanId,
  },
  errorKeys: ["type", "stack_trace"],
  // Elasticsearch takes a dotted key and a nested one for the same field.
  aliases: ["log", "ecs", "trace", "span", "error.type", "error.message", "error.stack_trace"],
});

export function createGcpShape(): Shape {
  const project = IS_NODE ? readVariable("GOOGLE_CLOUD_PROJECT") : undefined;
  const tracePrefix = project ? `projects/${project}/traces/` : "";
  return {
    levels: {
      fatal: "CRITICAL",
      error: "ERROR",
      warn: "WARNING",
      info: "INFO",
      verbose: "DEBUG",
      debug: "DEBUG",
      silly: "DEBUG",
    },
    fields: {
      time: getTime,
      severity: getLevel,
      message: getMessage,
      logger: getLogger,
      stack_trace: ({ error }) => error?.stack,
      error: ({ error }) => error && { ...error, stack: undefined },
      "logging.googleapis.com/sourceLocation": ({ file, line }) =>
        file === undefined ? undefined : { file, line: typeof line === "number" ? String(line) : undefined },
      "logging.googleapis.com/labels": ({ requestId }) => requestId && { request_id: requestId },
      "logging.googleapis.com/trace": ({ trace }) => trace && tracePrefix + trace.traceId,
      "logging.googleapis.com/spanId": getSpanId,
      "logging.googleapis.com/trace_sampled": ({ trace }) => trace?.isSampled,
    },
    errorKeys: ["name", "stack"],
    aliases: ["timestamp", "timestampSeconds", "timestampNanos", "log", "exception", "logging.googleapis.com/severity"],
  };
}

export const createDatadogShape = (): Shape => ({
  // Datadog goes by a status's first letters, and would read `fatal` as an emergency and `silly` as info.
  levels: {
    fatal: "critical",
    error: "error",
    warn: "warn",
    info: "info",
    verbose: "debug",
    debug: "debug",
    silly: "debug",
  },
  fields: {
    timestamp: getTime,
    status: getLevel,
    message: getMessage,
    "logger.name": getLogger,
    error: getError,
    file: getFile,
    line: getLine,
    "http.request_id": getRequestId,
    trace_id: getTraceId,
    span_id: getSpanId,
  },
  errorKeys: ["kind", "stack"],
  aliases: [
    ...["@timestamp", "_timestamp", "Timestamp", "eventTime", "date", "published_date"],
    ...["severity", "level", "msg", "log", "host", "hostname", "logger", "error.kind", "error.message", "error.stack"],
  ],
});
