import * as api from "@opentelemetry/api";
import { LAST_STEP } from "../appenders/custom";
import type { AppenderObject, AppenderOptions } from "../config/types";
import type { Entry } from "../core/entry";
import type { Middleware } from "../pipeline/steps";
import { withoutEchoes } from "./echo";
import { readClock } from "./otel/clock";
import { wrapManager } from "./otel/manager";
import { getCallerId, seemsHeld, type Origin } from "./otel/origin";
import { createRecordWriter, SCOPE, type RecordLogger } from "./otel/records";
import { Spans } from "./otel/spans";
import { createStamps } from "./otel/stamps";

export interface OtelOptions extends AppenderOptions {
  /** The global one if left out. Needed before `@opentelemetry/api` 1.10, which has none. */
  loggerProvider?: { getLogger(name: string): unknown };
  /** The global one if left out. */
  tracerProvider?: { getTracer(name: string): unknown };
  /** `false` sends Enter and Exit as log records. */
  spans?: boolean;
  /** 10,000 if left out. Past it, the older half are ended early. */
  maxOpenSpans?: number;
}

export interface OtelAppender extends AppenderObject {
  /** Notes each entry's trace and exact time. It is needed only where a Recorder's target wraps this appender. */
  middleware: Middleware;
  /** Gives a context manager to register, in which a running traced call's span is the active one. */
  wrapContextManager<Manager extends { active(): unknown }>(manager: Manager): Manager;
}

interface Logs {
  getLogger(name: string): RecordLogger;
  getLoggerProvider?(): unknown;
}

/** The API has no flush. The SDK's providers do, and the global tracer provider is a proxy for one. */
async function flushProvider(provider: unknown): Promise<void> {
  const known = provider as { getDelegate?(): unknown; forceFlush?(): unknown };
  await ((known.getDelegate?.() ?? known) as typeof known).forceFlush?.();
}

/** An appender that makes entries OpenTelemetry log records, and tasks and traced calls spans. */
export function createOtelAppender(options: OtelOptions = {}): OtelAppender {
  const { loggerProvider, tracerProvider, spans: wantsSpans = true, maxOpenSpans = 10_000, ...common } = options;
  if (!Number.isInteger(maxOpenSpans) || maxOpenSpans < 1)
    throw RangeError(`mLog: maxOpenSpans must be a whole number above 0, not ${String(maxOpenSpans)}`);
  // Bundlers refuse `api.logs` where that export is missing.
  const logs = (loggerProvider ?? Reflect.get(api, "logs")) as Logs | undefined;
  if (typeof logs?.getLogger !== "function")
    throw TypeError(
      "mLog: createOtelAppender found no logger provider. Pass { loggerProvider } from @opentelemetry/sdk-logs, or use @opentelemetry/api 1.10 or later",
    );
  const writeRecord = createRecordWriter(logs);
  const spans = new Spans((tracerProvider ?? api.trace).getTracer(SCOPE) as api.Tracer, maxOpenSpans);
  /** The active context, without what `wrapContextManager` adds. */
  let getActive = (): api.Context => api.context.active();
  const stamps = createStamps(spans, () => getActive(), maxOpenSpans);

  const guessOrigin = (entry: Entry): Origin =>
    seemsHeld(entry) ? { context: api.ROOT_CONTEXT } : { context: getActive(), reading: readClock() };

  function append(entry: Entry, text?: string): void {
    const origin = stamps.read(entry) ?? guessOrigin(entry);
    if (origin.isSpent) return;
    const phase = wantsSpans && entry.call?.phase;
    if (wantsSpans) stamps.openCallers(origin);
    if (phase) spans[phase](entry, origin);
    else writeRecord(entry, spans.findParent(origin, getCallerId(entry)), spans.place(entry, origin), text);
  }

  async function flush(): Promise<void> {
    const providers = [logs!.getLoggerProvider?.() ?? logs, tracerProvider ?? api.trace.getTracerProvider()];
    // One that fails must not cut short the wait for the other.
    for (const result of await Promise.allSettled(providers.map(flushProvider)))
      if (result.status === "rejected") throw result.reason;
  }

  return {
    ...common,
    ...{ [LAST_STEP]: stamps.lastStep },
    append: withoutEchoes("OpenTelemetry", append),
    flush,
    close() {
      spans.abandon("the appender closed before their calls exited");
      return flush();
    },
    middleware: stamps.middleware,
    wrapContextManager<Manager>(manager: Manager) {
      const inner = manager as api.ContextManager;
      getActive = () => inner.active();
      return wrapManager(inner, spans) as Manager;
    },
  };
}
