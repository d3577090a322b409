// Every `type` that a configuration can name. A new one is a file, a row here, and a member of its union in `types.ts`.
import { consoleAppender } from "#appenders/console";
import { createStreamAppender } from "#appenders/standard-streams";
import type { AppenderType } from "../appenders/appender";
import { emitterAppender } from "../appenders/emitter";
import { fileAppender, rollingFileAppender } from "../appenders/file";
import { httpAppender } from "../appenders/http";
import { recorderAppender } from "../appenders/recorder";
import { socketAppender } from "../appenders/socket";
import type { FilterType } from "../filters/filter";
import { regexFilter } from "../filters/regex";
import { sampleFilter } from "../filters/sample";
import { throttleFilter } from "../filters/throttle";
import { jsonLayout } from "../layouts/json";
import type { LayoutType } from "../layouts/layout";
import { patternLayout } from "../layouts/pattern";
import { datadogLayout, ecsLayout, gcpLayout, pinoLayout, type SystemName } from "../layouts/systems/types";
import { fail } from "../options/refuse";
import type { Appender, LayoutConfig, LoggerConfig } from "./types";

/** A row is empty where the platform cannot have that type. */
export const APPENDER_TYPES: Record<string, AppenderType<object> | undefined> = {
  Console: consoleAppender,
  Stdout: /* @__PURE__ */ createStreamAppender("stdout"),
  Stderr: /* @__PURE__ */ createStreamAppender("stderr"),
  File: IS_NODE ? fileAppender : undefined,
  RollingFile: IS_NODE ? rollingFileAppender : undefined,
  Socket: socketAppender,
  Http: httpAppender,
  Emitter: emitterAppender,
  Recorder: recorderAppender,
};

export const LAYOUT_TYPES: Record<string, LayoutType<object>> = {
  PatternLayout: patternLayout,
  JSONLayout: jsonLayout,
  pattern: patternLayout,
  json: jsonLayout,
  pino: pinoLayout,
  ecs: ecsLayout,
  gcp: gcpLayout,
  datadog: datadogLayout,
};

export const FILTER_TYPES: Record<string, FilterType<object>> = {
  RegexFilter: regexFilter,
  Sample: sampleFilter,
  Throttle: throttleFilter,
};

/** What a filter without a `type` is. */
export const DEFAULT_FILTER_TYPE = "RegexFilter";

/** The definition that a layout given as a string stands for. */
export function expandLayout(text: string): LayoutConfig {
  const name = text.trim().toLowerCase();
  if (name === "json") return { type: name, compact: true };
  return /^(pino|ecs|gcp|datadog)$/.test(name) ? { type: name as SystemName } : { type: "pattern", pattern: text };
}

/** What the root gets if a configuration has no appender. */
export const createDefaultAppender = (): Appender => ({ type: "Console" });

const toStdout =
  (layout: string) =>
  (rest: string): LoggerConfig => {
    if (rest.trim()) fail("", `takes nothing after "${layout}"`);
    return { level: "info", appenders: [{ type: "Stdout", layout }] };
  };

/** The root's settings for `configure("console")` and its kin. `rest` is what follows the first word. */
export const PRESETS: Record<string, (rest: string) => LoggerConfig> = {
  console: (pattern) => ({ level: "all", appenders: [{ type: "Console", layout: pattern || undefined }] }),
  json: /* @__PURE__ */ toStdout("json"),
  pino: /* @__PURE__ */ toStdout("pino"),
  ecs: /* @__PURE__ */ toStdout("ecs"),
  gcp: /* @__PURE__ */ toStdout("gcp"),
  datadog: /* @__PURE__ */ toStdout("datadog"),
};
