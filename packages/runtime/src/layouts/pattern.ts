import { getEntry } from "../core/build";
import type { Data, Entry } from "../core/entry";
import type { Layout } from "../core/envelope";
import { flag, text } from "../options/parse";
import { isInsidePair } from "../values/limits";
import { toPlain, toText } from "../values/plain";
import { escapeText, formatIndented, formatJson } from "../values/text";
import { compileDate } from "./date";
import { formatDetails } from "./details";
import type { LayoutType } from "./layout";
import { parsePattern, type PatternPart, type Specifier } from "./pattern-syntax";

export interface PatternOptions {
  /** Such as `%date %-5level [%logger] %message%n`. The default is `%message%n`. */
  pattern?: string;
  /** Keeps an entry's data on one line. */
  compactObjects?: boolean;
}

type FormatData = (plain: unknown) => string;

const DEFAULT_DOMAIN_KEY = "id";

const show = (value: unknown): string => escapeText(toText(value ?? ""));

const readOwn = (owner: unknown, key: string): unknown =>
  Object.hasOwn(Object(owner), key) ? (owner as Data)[key] : undefined;

/** Reads a key, or else a dotted path, from a plain copy, where no getter can throw. */
function pick(data: Data | undefined, path: string): unknown {
  const plain = toPlain(data);
  return readOwn(plain, path) ?? path.split(".").reduce(readOwn, plain);
}

const ofEntry =
  (format: (entry: Entry) => string): Layout =>
  (envelope) =>
    format(getEntry(envelope));

/** The specifiers that take nothing in their braces. */
const SIMPLE_SPECIFIERS: Record<string, (entry: Entry) => string> = {
  message: ({ message }) => show(message),
  level: ({ level }) => show(level),
  file: ({ file }) => show(file),
  line: ({ line }) => show(line),
  error: ({ error }) => formatDetails({ error }),
  relative: ({ time }) => show(Math.max(0, Math.round(time - performance.timeOrigin))),
  n: () => "\n",
  "%": () => "%",
};

function keepLastParts(logger: string, count: number): string {
  // Each part keeps the separator that follows it.
  const parts = logger.split(/(?<=[./])/);
  return count ? parts.slice(-count).join("") : logger;
}

function compileField({ name, option, refuse }: Specifier, formatData: FormatData): Layout {
  if (name === "domain") {
    const key = option || DEFAULT_DOMAIN_KEY;
    return ({ scope }) => show(scope?.context ? (pick(scope.context, key) ?? "anonymous") : "global");
  }
  if (name === "data" && option) return ofEntry(({ data }) => show(pick(data, option)));
  if (name === "data") return ofEntry(({ data }) => (data ? formatData(toPlain(data)) : ""));
  if (name === "logger" && /^\d*$/.test(option))
    return ofEntry(({ logger }) => show(keepLastParts(logger, Number(option))));
  if (name === "date") {
    const formatTime = compileDate(option || "ISO8601");
    return ofEntry(({ time }) => formatTime(time));
  }
  if (option || !Object.hasOwn(SIMPLE_SPECIFIERS, name)) return refuse("unknown specifier");
  return ofEntry(SIMPLE_SPECIFIERS[name]!);
}

const listSpecifiers = (parts: PatternPart[]): Specifier[] =>
  parts.flatMap((part) => (typeof part === "string" ? [] : [part, ...listSpecifiers(part.inner ?? [])]));

/** What follows `%message`: the details that no other specifier of the pattern shows. */
function compileDetails(specifiers: Specifier[], formatData: FormatData): Layout {
  const getOptions = (wanted: string): string[] =>
    specifiers.filter(({ name }) => name === wanted).map(({ option }) => option);
  const dataKeys = getOptions("data");
  const domainKeys = getOptions("domain").map((key) => key || DEFAULT_DOMAIN_KEY);
  const showsAllData = dataKeys.includes("");
  const showsError = getOptions("error").length > 0;

  return (envelope, surface) => {
    const { call, data, error } = getEntry(envelope);
    if (surface?.showsObjects) return formatDetails({ call });
    const isShown = (key: string, value: unknown): boolean =>
      showsAllData || dataKeys.includes(key) || (domainKeys.includes(key) && envelope.scope?.context?.[key] === value);
    const rest = Object.entries(data ?? {}).filter(([key, value]) => !isShown(key, value));
    return formatDetails(
      { call, data: rest.length ? Object.fromEntries(rest) : undefined, error: showsError ? undefined : error },
      formatData,
    );
  };
}

function fitWidth(field: string, { padsRight, minWidth, maxWidth }: Specifier): string {
  const start = Math.max(0, field.length - maxWidth);
  const end = field.slice(isInsidePair(field, start) ? start + 1 : start);
  return padsRight ? end.padEnd(minWidth) : end.padStart(minWidth);
}

function createPatternLayout({ pattern = "%m%n", compactObjects }: PatternOptions): Layout {
  const formatData = compactObjects ? formatJson : formatIndented;
  const allParts = parsePattern(pattern);
  const details = compileDetails(listSpecifiers(allParts), formatData);

  function compilePart(part: PatternPart): Layout {
    if (typeof part === "string") return () => part;
    const field = part.inner ? compileParts(part.inner) : compileField(part, formatData);
    return (envelope, surface) => {
      const fitted = fitWidth(field(envelope, surface), part);
      // A message's details follow the modifiers, which would otherwise keep the end of a stack in its place.
      if (part.name === "message") return fitted + details(envelope, surface);
      return part.inner && surface?.paint ? surface.paint(getEntry(envelope).level, fitted) : fitted;
    };
  }

  function compileParts(parts: PatternPart[]): Layout {
    const layouts = parts.map(compilePart);
    return (envelope, surface) => layouts.map((layout) => layout(envelope, surface)).join("");
  }

  return compileParts(allParts);
}

export const patternLayout: LayoutType<PatternOptions> = {
  fields: { pattern: text, compactObjects: flag },
  create: createPatternLayout,
};
