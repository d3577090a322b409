import type { Data } from "../core/entry";
import type { Rule, Secrets } from "../core/facts";
import { normalizeName } from "../core/names";
import type { Filter } from "../filters/filter";
import { callback, count, fields, flag, listOf, rowOf, text, type Parse } from "../options/parse";
import { fail } from "../options/refuse";
import { createSecrets } from "../values/secrets/secrets";
import { Definitions } from "./definitions";
import { fromLog4j } from "./log4j";
import { parseEntryFilter } from "./parts";
import { parseRules } from "./redact";
import { createDefaultAppender, PRESETS } from "./type-tables";
import type { Config, LoggerSettings } from "./types";

/** A configuration that has been checked, with nothing opened yet. */
export interface CheckedConfig {
  /** Each name's settings as the user wrote them, since configurators get them in that form. */
  loggers: Map<string, LoggerSettings>;
  definitions: Definitions;
  filters: Filter[] | undefined;
  secrets: Secrets | undefined;
  onError: Config["onError"];
}

interface TopLevel {
  loggers?: unknown;
  appenders?: unknown;
  filters?: Filter[];
  redact?: Rule[];
  onError?: Config["onError"];
  properties?: Data;
}

/** These parts refer to each other, so they are checked afterwards and in order. */
const checkLater: Parse<unknown> = (value) => value;

function forEachItem(list: unknown, path: string, check: Parse<void>): void {
  listOf(check)(list, path);
}

function expandPreset(preset: string): Data {
  const name = preset.split(" ", 1)[0]!;
  const createRoot = rowOf(PRESETS)(name, "");
  return { loggers: [createRoot(preset.slice(name.length + 1))] };
}

/** They are read one by one, so that a Recorder can name an earlier one. */
function checkNamedAppenders(appenders: unknown, definitions: Definitions): void {
  forEachItem(appenders, "appenders", (value, path) => {
    const output = definitions.parseOutput(value, path);
    if (!output.name) return;
    if (definitions.byName.has(output.name)) fail(path + ".name", "is used twice");
    definitions.byName.set(output.name, output);
  });
}

/** A copy that later changes to the user's object and its lists do not reach. */
export const copySettings = (settings: LoggerSettings): LoggerSettings =>
  Object.fromEntries(Object.entries(settings).map(([key, value]) => [key, Array.isArray(value) ? [...value] : value]));

function checkLoggers(list: unknown, definitions: Definitions): Map<string, LoggerSettings> {
  const loggers = new Map<string, LoggerSettings>();
  const parseLogger = fields<{ name?: string; root?: boolean }>({ name: text, root: flag, ...definitions.shape });
  forEachItem(list, "loggers", (value, path) => {
    const { name = "", root } = parseLogger(value, path);
    const key = normalizeName(name);
    if (root && key) fail(path + ".name", "must be empty on the root");
    if (loggers.has(key)) fail(path + ".name", "is used twice");
    loggers.set(key, copySettings(value as LoggerSettings));
  });
  return loggers;
}

export function checkConfig(input: unknown): CheckedConfig {
  if ((input as LoggerSettings | undefined)?.level)
    fail("level", 'belongs on a logger, as in { loggers: [{ root: true, level: "info" }] }');
  const config = fields<TopLevel>({
    loggers: checkLater,
    appenders: checkLater,
    filters: listOf(parseEntryFilter),
    redact: parseRules,
    onError: callback,
    properties: fields({ maxPendingEvents: count }),
  })(typeof input === "string" ? expandPreset(input) : fromLog4j(input), "");

  const definitions = new Definitions(config.properties);
  checkNamedAppenders(config.appenders ?? [], definitions);
  const loggers = checkLoggers(config.loggers ?? [], definitions);
  // A configuration that sends entries nowhere would lose them all in silence.
  if (![...loggers.values()].some(({ appenders }) => appenders)) {
    const appenders = (config.appenders as Config["appenders"]) ?? [createDefaultAppender()];
    loggers.set("", copySettings({ ...loggers.get(""), appenders }));
  }
  const secrets = config.redact && createSecrets(config.redact);
  return { loggers, definitions, filters: config.filters, secrets, onError: config.onError };
}
