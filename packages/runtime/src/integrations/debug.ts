import createDebug, { type Debugger } from "debug";
import type { AppenderObject, AppenderOptions } from "../config/types";
import type { Entry } from "../core/entry";
import { toText } from "../values/plain";
import { formatDetails } from "../layouts/details";
import { escapeText } from "../values/text";
import { normalizeName } from "../core/names";
import { withoutEchoes } from "./echo";
import { toLabel } from "./label";

/** A program may name a logger after each request. */
const MAX_NAMESPACES = 1000;

const toNamespace = (logger: string): string => toLabel(normalizeName(logger).replaceAll("/", ":")) || "mlog";

/** An appender that writes through the `debug` package: `src/db` has the namespace `src:db`, and `DEBUG` decides. */
export function createDebugAppender(options: AppenderOptions = {}): AppenderObject {
  const debuggers = new Map<string, Debugger>();

  function getDebugger(logger: string): Debugger | undefined {
    let debug = debuggers.get(logger);
    if (debug) return debug;
    const namespace = toNamespace(logger);
    if (debuggers.size >= MAX_NAMESPACES) {
      // Asking is far cheaper than making a debugger.
      if (!createDebug.enabled(namespace)) return undefined;
      debuggers.delete(debuggers.keys().next().value!);
    }
    debug = createDebug(namespace);
    debuggers.set(logger, debug);
    return debug;
  }

  function append(entry: Entry, text?: string): void {
    const debug = getDebugger(entry.logger);
    if (debug?.enabled)
      debug("%s", text ?? `${entry.level} ${escapeText(toText(entry.message))}${formatDetails(entry)}`);
  }

  return { ...options, append: withoutEchoes("debug", append) };
}
