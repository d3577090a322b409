import type { LogMethod } from "../core/entry";
import { reportFault } from "../core/faults";
import type { Level } from "../core/levels";
import type { Logger } from "../sources/loggers/types";
import { isError, toError } from "../values/errors";
import { createDefaultLogger } from "./default-logger";

/** Nest's `LoggerService`. */
export type NestLogger = Record<"fatal" | "error" | "warn" | "log" | "debug" | "verbose", LogMethod>;

/** A context is usually a class's name, but any last string passes for one. */
const MAX_CONTEXTS = 500;

const isStack = (value: unknown): value is string => typeof value === "string" && /\n\s+at /.test(value);

/** Nest's callers pass `error.stack` in place of the error. */
function readStack(stack: string): Error {
  const head = stack.split(/\n\s+at /, 1)[0]!;
  const [, name = "Error", message = head] = /^([\w$]+)(?:: |$)(.*)/s.exec(head) ?? [];
  return toError({ name, message, stack });
}

/** Turns Nest's `(message, ...more)`, without the context, into the arguments of an mLog call. */
function toArguments([first, ...more]: unknown[]): unknown[] {
  // Nest puts `undefined` in the place of a stack that was not given.
  const given = more.filter((value) => value !== undefined);
  const values = isError(first)
    ? [first, ...given.filter((value) => value !== first.stack)]
    : given.map((value) => (isStack(value) ? readStack(value) : value));
  const message = isError(first) ? first.message : first;
  // Nest has no placeholders, so a percent sign must not take a value.
  return [typeof message === "string" && values.length ? message.replaceAll("%", "%%") : message, ...values];
}

/**
 * An mLog logger in the shape that Nest takes. Each context is a name below the logger's. The default one is named
 * `nest`, and prints to the console until something is configured.
 */
export function asNest(logger: Logger = createDefaultLogger("nest")): NestLogger {
  if (typeof logger?.fork !== "function")
    throw TypeError("mLog: asNest needs an mLog logger, such as getLogger(name), or no argument");
  const byContext = new Map<string, Logger>();

  function getLoggerOf(context: string): Logger {
    if (byContext.size >= MAX_CONTEXTS) byContext.clear();
    if (!byContext.has(context)) byContext.set(context, logger.fork(context));
    return byContext.get(context)!;
  }

  const createMethod =
    (level: Level): LogMethod =>
    (...args) => {
      try {
        const last = args.at(-1);
        const hasContext = args.length > 1 && typeof last === "string" && !isStack(last);
        const target = hasContext ? getLoggerOf(last) : logger;
        if (target.enabled(level)) target[level](...toArguments(hasContext ? args.slice(0, -1) : args));
      } catch (error) {
        reportFault("lost an entry of asNest's logger", error);
      }
    };

  return {
    fatal: createMethod("fatal"),
    error: createMethod("error"),
    warn: createMethod("warn"),
    log: createMethod("info"),
    debug: createMethod("debug"),
    // Nest's `verbose` is its lowest level, while mLog's is above `debug`.
    verbose: createMethod("silly"),
  };
}
