import { normalizeName } from "./names";

/** The seven levels, most severe first. A level's index is its rank. */
export const LEVELS = ["fatal", "error", "warn", "info", "verbose", "debug", "silly"] as const;

export type Level = (typeof LEVELS)[number];
/** A level or one of its other names: `log` is `verbose`, and `trace` is `silly`. */
export type LevelName = Level | "log" | "trace";
export type Threshold = LevelName | "off" | "all";
export type AnyCase<Name extends string> = Name | Uppercase<Name> | Capitalize<Name>;

/** Normalised logger names, each with the highest rank that it lets through. */
export type LevelRules = Map<string, number>;

export const OFF = -1;
export const FATAL = 0;
export const ERROR = 1;
export const WARN = 2;
export const INFO = 3;
export const VERBOSE = 4;
export const DEBUG = 5;
export const SILLY = 6;
export const ALL: number = SILLY;

export const LEVEL_NAMES: readonly LevelName[] = /* @__PURE__ */ (() => [...LEVELS, "log", "trace"])();
export const THRESHOLDS: readonly Threshold[] = /* @__PURE__ */ (() => [...LEVEL_NAMES, "off", "all"])();

/** The rank of each level, and the highest that each threshold lets through. */
export const RANKS: Record<Threshold, number> = {
  fatal: FATAL,
  error: ERROR,
  warn: WARN,
  info: INFO,
  verbose: VERBOSE,
  debug: DEBUG,
  silly: SILLY,
  log: VERBOSE,
  trace: SILLY,
  off: OFF,
  all: ALL,
};

function parseRank(text: unknown, known: readonly string[]): number {
  const name = String(text).trim().toLowerCase();
  if (!known.includes(name)) throw RangeError(`Unknown level "${String(text)}". Use one of: ${known.join(", ")}`);
  return RANKS[name as Threshold];
}

export const parseLevel = (text: unknown): number => parseRank(text, LEVEL_NAMES);
export const parseThreshold = (text: unknown): number => parseRank(text, THRESHOLDS);

/** Reads `warn,src/db=debug`. */
export function parseFilter(text: string): LevelRules {
  const rules: LevelRules = new Map();
  text.split(",").forEach((rule) => {
    if (!rule.trim()) return;
    const equals = rule.lastIndexOf("=");
    rules.set(normalizeName(rule.substring(0, equals).trim()), parseThreshold(rule.slice(equals + 1)));
  });
  return rules;
}
