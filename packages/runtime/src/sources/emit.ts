import { getSecrets } from "#pipeline/secrets";
import { getPipeline } from "#pipeline/start";
import { createEnvelope } from "../core/build";
import type { Plan } from "../core/envelope";
import type { Source } from "../core/facts";
import { reportLoss } from "../core/faults";
import { merge } from "../core/merge";
import { setScope } from "../core/scope";
import { state } from "../core/state";
import { readTime } from "../core/time";
import type { GetData } from "./logger-data";

/** An appender or a `toJSON` may log, but one that logs about its own entries has to be stopped. */
export const MAX_NESTING = 3;

/** Logs one call's arguments through the source's plan. It never throws. */
export function emit(source: Source, plan: Plan, args: unknown[], getData?: GetData): void {
  const outer = state.work;
  if (outer && outer.nesting >= MAX_NESTING) {
    if (!outer.isFault) reportLoss(source, "logging kept causing it");
    return;
  }
  try {
    const envelope = createEnvelope(source, getSecrets(), state.call);
    state.work = envelope;
    setScope(envelope);
    envelope.time = readTime();
    getPipeline().readArguments(envelope, args);
    const loggerData = getData?.(envelope);
    if (loggerData) envelope.data = envelope.data ? merge(loggerData, envelope.data) : loggerData;
    plan(envelope);
  } catch (error) {
    reportLoss(source, error);
  } finally {
    state.work = outer;
  }
}
