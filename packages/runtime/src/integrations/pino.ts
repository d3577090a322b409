import type { Data, LogMethod } from "../core/entry";
import { reportFault } from "../core/faults";
import { merge } from "../core/merge";
import { flush } from "../pipeline/lifetime";
import type { Logger } from "../sources/loggers/types";
import { createDefaultLogger } from "./default-logger";
import { toArguments } from "./pino/arguments";
import { serialize, type Serializers } from "./pino/serializers";

const VALUES = { trace: 10, debug: 20, info: 30, warn: 40, error: 50, fatal: 60 } as const;

type PinoLevel = keyof typeof VALUES;

const NAMES = Object.keys(VALUES) as PinoLevel[];
const LEVELS = { values: VALUES, labels: Object.fromEntries(NAMES.map((name) => [VALUES[name], name])) };

interface ChildOptions {
  level?: string;
  serializers?: Serializers;
  msgPrefix?: string;
  /** It is not applied, and says so. Give the rules to `configure`. */
  redact?: unknown;
}

/** The part of pino's logger that Fastify and pino-http use. */
export interface PinoLogger extends Record<PinoLevel | "silent", LogMethod> {
  /** The lowest level that is on. Setting it can only leave out more than mLog's configuration does. */
  level: string;
  levels: { values: Record<string, number>; labels: Record<number, string> };
  isLevelEnabled(level: string): boolean;
  child(bindings: Data, options?: ChildOptions): PinoLogger;
  bindings(): Data;
  flush(callback?: () => void): void;
}

/** What a child inherits. */
interface Settings {
  bindings: Data;
  serializers: Serializers;
  prefix: string;
  /** The value of the lowest level that it lets through. */
  floor: number;
}

function parseFloor(level: string): number {
  const name = String(level).toLowerCase();
  if (name === "silent") return Infinity;
  if (Object.hasOwn(VALUES, name)) return VALUES[name as PinoLevel];
  throw RangeError(`mLog: unknown pino level "${name}". Use one of: ${NAMES.join(", ")}, silent`);
}

/**
 * With `customProps`, pino-http asks through two of pino's private symbols whether the logger has those bindings
 * already. Only their descriptions can be known without importing pino. The answer is no, so it binds them again.
 */
const PRIVATE_MEMBERS: Data = { "pino.stringify": () => "unbound", "pino.chindings": "" };
const BASE = new Proxy(
  {},
  {
    get: (target, key, receiver) =>
      typeof key === "symbol" && key.description?.startsWith("pino.")
        ? PRIVATE_MEMBERS[key.description]
        : Reflect.get(target, key, receiver),
  },
);

let hasReportedRedact = false;

function inherit(parent: Settings, bindings: Data, options: ChildOptions): Settings {
  if (options.redact && !hasReportedRedact) {
    hasReportedRedact = true;
    reportFault("asPino does not apply pino's redact option. Give those paths to configure({ redact })");
  }
  const serializers = options.serializers ? { ...parent.serializers, ...options.serializers } : parent.serializers;
  return {
    bindings: merge(parent.bindings, serialize(bindings, serializers)),
    serializers,
    prefix: parent.prefix + (options.msgPrefix ?? ""),
    // Fastify passes an empty level for a route that has none.
    floor: options.level ? parseFloor(options.level) : parent.floor,
  };
}

function createPino(logger: Logger, settings: Settings): PinoLogger {
  const isOn = (level: PinoLevel): boolean => VALUES[level] >= settings.floor && logger.enabled(level);
  const createMethod =
    (level: PinoLevel): LogMethod =>
    (...args) => {
      try {
        if (isOn(level)) logger[level](...toArguments(args, settings));
      } catch (error) {
        reportFault("lost an entry of asPino's logger", error);
      }
    };
  const pino: PinoLogger & { __proto__: object } = {
    __proto__: BASE,
    fatal: createMethod("fatal"),
    error: createMethod("error"),
    warn: createMethod("warn"),
    info: createMethod("info"),
    debug: createMethod("debug"),
    trace: createMethod("trace"),
    silent() {},
    get level() {
      return NAMES.find(isOn) ?? "silent";
    },
    set level(level) {
      settings.floor = parseFloor(level);
    },
    levels: LEVELS,
    isLevelEnabled: (level) => Object.hasOwn(VALUES, level) && isOn(level as PinoLevel),
    child: (bindings, options) => createPino(logger, inherit(settings, bindings, options ?? {})),
    bindings: () => ({ ...settings.bindings }),
    flush: (callback) => void flush().then(() => callback?.()),
  };
  return pino;
}

/**
 * An mLog logger in the shape that Fastify and pino-http take. The default one is named `pino`, and prints to the
 * console until something is configured.
 */
export function asPino(logger: Logger = createDefaultLogger("pino")): PinoLogger {
  if (typeof logger?.enabled !== "function")
    throw TypeError("mLog: asPino needs an mLog logger, such as getLogger(name), or no argument");
  return createPino(logger, { bindings: {}, serializers: {}, prefix: "", floor: 0 });
}
