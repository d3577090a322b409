import { inspect } from "node:util";
import { parseFilter, parseLevel, LEVEL_NAMES, LEVELS, type Level, type LevelName } from "@mlog/runtime/levels";

export type Barrier = "function" | "class";

/** A dotted name that is written at the call as it stands, or an export to import. */
export type LogFunction = string | { from: string; name: string };

export interface TraceOption {
  /** Globs from the root. The default is every file outside `node_modules`. */
  include?: string | string[];
  exclude?: string | string[];
  level?: string;
  barriers?: Barrier[];
  args?: boolean;
  result?: boolean;
}

export interface Options {
  /** A level or a filter. What is below it is compiled out. */
  level?: string;
  backend?: "runtime" | "console" | "electron-log" | `electron-log/${string}`;
  logFns?: Partial<Record<LevelName, LogFunction>>;
  /** What `logFile` does not look into. */
  barriers?: Barrier[];
  /** Treats matching files as if they began with `logFile`. */
  trace?: TraceOption;
  /** What to do when a removed call's arguments assign, update, delete, await or yield. */
  sideEffects?: "warn" | "error" | "drop" | "keep";
  /** Other loggers whose calls below the level are removed. */
  alsoStrip?: string[];
  /** Exports that hold an mLog logger or give one, and "getLogger" for the runtime's. Their calls are compiled. */
  loggers?: ("getLogger" | { from: string; name: string })[];
  root?: string;
  /** A prefix for a library's logger names. */
  namespace?: string;
  configFile?: string | false;
}

type Check = (value: unknown, name: string) => void;

class OptionError extends Error {}

function fail(name: string, problem: string): never {
  throw new OptionError(`${name ? `option "${name}"` : "the options"} ${problem}`);
}

const getKind = (value: unknown): string => ({}).toString.call(value).slice(8, -1);
const isRecord = (value: unknown): value is Record<string, unknown> => getKind(value) === "Object";

function show(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value);
  if (Object(value) !== value || isRecord(value) || Array.isArray(value))
    return inspect(value, { breakLength: Infinity, depth: 1 });
  return getKind(value).endsWith("Function") ? "a function" : `a ${getKind(value)}`;
}

const must =
  (allowed: string, test: (value: unknown) => boolean): Check =>
  (value, name) => {
    if (!test(value)) fail(name, `must be ${allowed}, but is ${show(value)}`);
  };

const matching = (allowed: string, pattern: RegExp): Check =>
  must(allowed, (value) => typeof value === "string" && pattern.test(value));
const oneOf = (...values: string[]): Check =>
  must(`one of ${values.join(", ")}`, (value) => values.includes(value as string));
const text = matching("a string that is not empty", /\S/);
const flag = must("true or false", (value) => typeof value === "boolean");
const PATH = /^(?=\s*\S)[^\0]+$/;
const DOTTED_NAME = /^[\p{ID_Start}$_][\p{ID_Continue}$]*(\.#?[\p{ID_Start}$_][\p{ID_Continue}$]*)*$/u;
const dottedName = matching('a dotted name such as "log.error"', DOTTED_NAME);

// `this`, `super` and `import` are left out, since a dotted name can begin with them.
const RESERVED_WORDS = `break case catch class const continue debugger default delete do else enum export extends false
  finally for function if in instanceof new null return switch throw true try typeof var void while with`.split(/\s+/);

const listOf =
  (check: Check): Check =>
  (value, name) => {
    must("a list", Array.isArray)(value, name);
    (value as unknown[]).forEach((item, index) => check(item, `${name}[${index}]`));
  };

const parsedBy =
  (parse: (text: string) => unknown, allowed = `one of ${LEVEL_NAMES.join(", ")}`): Check =>
  (value, name) => {
    matching(allowed, /\S/)(value, name);
    try {
      parse(value as string);
    } catch (error) {
      fail(name, `is wrong. ${(error as Error).message}`);
    }
  };

const fields =
  (checks: Record<string, Check>, required: string[] = []): Check =>
  (value, name) => {
    must("an object", isRecord)(value, name);
    const record = value as Record<string, unknown>;
    for (const key of new Set([...Object.keys(record), ...required])) {
      const place = name ? `${name}.${key}` : key;
      if (!Object.hasOwn(checks, key)) fail(place, `is unknown. Use one of: ${Object.keys(checks).join(", ")}`);
      if (record[key] !== undefined || required.includes(key)) checks[key]!(record[key], place);
    }
  };

const glob: Check = (value, name) => {
  matching("a glob or a list of globs", /[^\s!]/)(value, name);
  if ((value as string).length > 4096) fail(name, "is longer than 4,096 characters. Use a list of shorter globs");
  // In a glob a backslash escapes the next character, so a Windows path would match nothing.
  must("written with forward slashes", () => !/\\(\w|\*\*)/.test(value as string))(value, name);
};
const globs: Check = (value, name) => (Array.isArray(value) ? listOf(glob) : glob)(value, name);
const barriers = listOf(oneOf("function", "class"));

const logFunction: Check = (value, name) => {
  if (isRecord(value)) return fields({ from: text, name: dottedName }, ["from", "name"])(value, name);
  matching('a dotted name such as "log.error", or { from, name }', DOTTED_NAME)(value, name);
  const first = (value as string).split(".")[0]!;
  if (RESERVED_WORDS.includes(first))
    fail(name, `begins with the reserved word "${first}". Name a variable, or import an export with { from, name }`);
};

const logger: Check = (value, name) => {
  if (isRecord(value))
    return fields({ from: matching("a path or a package", PATH), name: dottedName }, ["from", "name"])(value, name);
  must('"getLogger" or { from, name }', () => value === "getLogger")(value, name);
};

const logFns: Check = (value, name) => {
  must("an object", isRecord)(value, name);
  const places = new Map<number, string>();
  for (const [level, target] of Object.entries(value as object)) {
    const place = `${name}.${level}`;
    parsedBy(parseLevel)(level, place);
    if (target === undefined) continue;
    logFunction(target, place);
    const rank = parseLevel(level);
    if (places.has(rank)) fail(place, `names the same level as "${places.get(rank)}". Keep one of them`);
    places.set(rank, place);
  }
};

const checkAll = fields({
  level: parsedBy(parseFilter, `a filter or one of ${LEVEL_NAMES.join(", ")}, off, all`),
  backend: matching(
    "runtime, console, electron-log or one of its entries",
    /^(runtime|console|electron-log(\/[\w./-]+)?)$/,
  ),
  logFns,
  barriers,
  trace: fields({ include: globs, exclude: globs, level: parsedBy(parseLevel), barriers, args: flag, result: flag }),
  sideEffects: oneOf("warn", "error", "drop", "keep"),
  alsoStrip: listOf(dottedName),
  loggers: listOf(logger),
  root: matching("a path", PATH),
  // A comma ends a rule of a filter, so no filter could switch such a name on.
  namespace: matching('a name such as "acme/db", without commas or control characters', /^(?=.*[^\s./])[^,\p{Cc}]+$/u),
  configFile: must("a path or false", (value) => value === false || (typeof value === "string" && PATH.test(value))),
});

/** Checks options and leaves out undefined ones. `origin` is the file that they came from, if any. */
export function checkOptions(options: unknown, origin?: string): Options {
  try {
    checkAll(options, "");
    if (origin && (options as Options).configFile)
      fail("configFile", "works only inline. Move it to the plugin's options");
  } catch (error) {
    if (!(error instanceof OptionError)) throw error;
    throw new Error(`mLog: ${origin ? `${origin}: ` : ""}${error.message}`, { cause: error });
  }
  return Object.fromEntries(Object.entries(options as object).filter(([, value]) => value !== undefined));
}

/** `logFns` by the levels' main names. */
export function getLogFunctions({ logFns = {} }: Options): Partial<Record<Level, LogFunction>> {
  const targets: Partial<Record<Level, LogFunction>> = Object.fromEntries(
    Object.entries(logFns).flatMap(([name, target]) => (target ? [[LEVELS[parseLevel(name)], target]] : [])),
  );
  targets.fatal ??= targets.error;
  return targets;
}
