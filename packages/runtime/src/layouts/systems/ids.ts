import type { Data } from "../../core/entry";
import type { Envelope } from "../../core/envelope";
import type { Trace } from "../../core/facts";

/** The keys of the data that ids are read from. */
export const ID_KEYS: readonly string[] = ["requestId", "reqId", "traceId", "trace_id", "spanId", "span_id"];

export function findRequestId(data: Data): string | undefined {
  const id = data.requestId ?? data.reqId;
  return typeof id === "number" || (id && typeof id === "string") ? String(id) : undefined;
}

/** The systems can link only W3C ids, so anything else stays mere data. */
const asId = (id: unknown, length: number): string | undefined =>
  typeof id === "string" && id.length === length && /^[\da-f]+$/i.test(id) ? id.toLowerCase() : undefined;

/** The task's trace, or else the one that the redacted data names. */
export function findTrace({ scope, secrets }: Envelope, data: Data): Partial<Trace> | undefined {
  const trace = scope?.task?.trace;
  const mask = (id: string): string => (secrets ? secrets.maskText(id, []) : id);
  const traceId = asId(trace ? mask(trace.traceId) : (data.traceId ?? data.trace_id), 32);
  if (!traceId) return undefined;
  const spanId = asId(trace ? mask(trace.spanId) : (data.spanId ?? data.span_id), 16);
  return { traceId, spanId, isSampled: trace?.isSampled };
}
