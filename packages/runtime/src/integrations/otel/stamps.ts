import type { Context } from "@opentelemetry/api";
import type { LastStep } from "../../appenders/appender";
import { getEntry } from "../../core/build";
import { state } from "../../core/state";
import type { Middleware } from "../../pipeline/steps";
import type { Entry } from "../../core/entry";
import { attempt } from "../../core/faults";
import { redactEntry } from "../../values/redact";
import { readClock } from "./clock";
import { getCallerId, type Origin, type Stamped } from "./origin";
import type { Spans } from "./spans";
import { isOfTaskItself } from "./tasks";

interface Stamps {
  middleware: Middleware;
  lastStep: LastStep;
  read(entry: Entry): Origin | undefined;
  /** Opens the spans around a held entry, whose Enters may have fallen out of the ring. */
  openCallers(origin: Origin): void;
}

/** Notes each entry's origin as it is logged, for when a Recorder delivers it. */
export function createStamps(spans: Spans, getActive: () => Context, limit: number): Stamps {
  const key = Symbol("mlog.origin");
  const running = new Map<string, Entry>();
  const read = (entry: Entry): Origin | undefined => (entry as Stamped)[key]?.();
  const stamp = (entry: Entry, origin: Origin): Entry => ({ ...entry, [key]: () => origin }) as Entry;

  const middleware: Middleware = (entry, next) => {
    const { call } = entry;
    const caller = running.get(isOfTaskItself(entry) ? call!.id : getCallerId(entry)!);
    const origin: Origin = { context: getActive(), reading: readClock(), caller };
    const stamped = stamp(entry, origin);
    if (call?.phase === "exit") running.delete(call.id);
    else if (call?.phase) {
      // A call that is forgotten here still gets its span from its own entries.
      if (running.size >= limit)
        for (const id of [...running.keys()].slice(0, Math.ceil(limit / 2))) running.delete(id);
      // Its data goes out only if the entry itself gets past the appender's filters.
      running.set(call.id, { ...stamped, data: undefined });
    }
    next(stamped);
    // The calls around an error exit after it has emptied the ring, and their Exits would wait there for the next one.
    if (call?.phase !== "exit" || !spans.has(call.id)) return;
    attempt("ending an OpenTelemetry span", () => spans.exit(redactEntry(entry, state.secrets), origin), undefined);
  };

  const lastStep: LastStep = (rest, mayBeHeld) => (envelope) => {
    const task = envelope.call?.task;
    if (!task && !mayBeHeld) return rest(envelope);
    const pass = (stamped: Entry): void => {
      read(stamped)!.task = task;
      rest({ ...envelope, entry: stamped });
    };
    const entry = getEntry(envelope);
    // The program may have listed the middleware itself.
    if (read(entry)) pass(entry);
    // A task's Enter is below the usual level, and is kept so that the task's span can open with its first entry.
    else if (mayBeHeld || isOfTaskItself(entry)) middleware(entry, pass);
    else
      pass(stamp(entry, { context: getActive(), reading: readClock(), caller: running.get(entry.call?.task ?? "") }));
  };

  function openCallers(origin: Origin): void {
    const callers: Entry[] = [];
    for (let entry = origin.caller; entry && !read(entry)!.isSpent; entry = read(entry)!.caller) callers.push(entry);
    for (const entry of callers.reverse()) spans.enter(entry, read(entry)!);
  }

  return { middleware, lastStep, read, openCallers };
}
