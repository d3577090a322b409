// How the span of a task differs from that of a traced call.
import { SpanKind, SpanStatusCode, trace, TraceFlags, type Context, type Span } from "@opentelemetry/api";
import type { RecordedTask } from "../../appenders/recorder/hold";
import type { Entry } from "../../core/entry";
import { joinSecrets, type TaskFacts, type Trace } from "../../core/facts";
import { state } from "../../core/state";
import { toText } from "../../values/plain";

/** The names that OpenTelemetry's conventions give to the data of a request's Exit. */
const HTTP_ATTRIBUTES = {
  method: "http.request.method",
  path: "url.path",
  route: "http.route",
  status: "http.response.status_code",
};
const STARTS_WITH_METHOD = /^[A-Z][A-Z-]* /;

/** Whether it is the Enter or the Exit of a task. */
export const isOfTaskItself = ({ call }: Entry): boolean => !!call?.phase && call.id === call.task;

/** A task's name may hold a request's path, and its span may start from an Enter that no appender has redacted. */
export const getTaskName = (task: TaskFacts, { call }: Entry): string =>
  toText(call!.name, joinSecrets((task as RecordedTask).secrets, state.secrets));

/** A span's kind is fixed at its start, when a request shows only in its id and in the method that opens its name. */
const isRequest = (task: TaskFacts): boolean =>
  (task as RecordedTask).scope.context?.requestId !== undefined &&
  STARTS_WITH_METHOD.test(task.describe("enter").name!);

/** Puts the caller's span into a context, unless an instrumentation has already made a span in the caller's trace. */
export function joinTrace(context: Context, incoming: Trace | undefined): Context {
  if (!incoming || trace.getSpanContext(context)?.traceId === incoming.traceId) return context;
  const { traceId, spanId, isSampled } = incoming;
  const traceFlags = isSampled ? TraceFlags.SAMPLED : TraceFlags.NONE;
  return trace.setSpanContext(context, { traceId, spanId, traceFlags, isRemote: true });
}

/** Under an instrumentation's span, a second server span would count the request twice. */
export function getTaskKind(task: TaskFacts, parent: Context): SpanKind {
  const outer = trace.getSpanContext(parent);
  return isRequest(task) && (!outer || outer.isRemote) ? SpanKind.SERVER : SpanKind.INTERNAL;
}

/** Adds what only the Exit knows: the final name, the outcome, and a request's attributes. */
export function finishTaskSpan(span: Span, task: TaskFacts, exit: Entry): void {
  const { level, data = {} } = exit;
  span.updateName(getTaskName(task, exit));
  if (level === "error") span.setStatus({ code: SpanStatusCode.ERROR });
  if (!isRequest(task)) return;
  for (const [key, attribute] of Object.entries(HTTP_ATTRIBUTES)) {
    const value = data[key];
    if (typeof value === "string" || typeof value === "number") span.setAttribute(attribute, value);
  }
  if (level === "error" && typeof data.status === "number") span.setAttribute("error.type", String(data.status));
}
