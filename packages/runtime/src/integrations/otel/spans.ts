import { createContextKey, SpanStatusCode, trace, type Context, type Span, type Tracer } from "@opentelemetry/api";
import { readDate } from "#platform/host";
import type { Entry } from "../../core/entry";
import type { TaskFacts } from "../../core/facts";
import { reportFault } from "../../core/faults";
import { describeError, describeSite, withData } from "./attributes";
import { toHrTime } from "./clock";
import { getCallerId, type Origin } from "./origin";
import { finishTaskSpan, getTaskKind, getTaskName, isOfTaskItself, joinTrace } from "./tasks";

interface OpenCall {
  span: Span;
  /** The context that was active when the call began. */
  outer: Context;
  start: number;
  /** The time of the last thing seen inside it. */
  latest: number;
  offset: number | undefined;
}

const CHOICE = createContextKey("mlog.choice");

/** Tells a context that the program chose from one around a call that looks the same, as two root contexts do. */
export const markAsChosen = (context: Context): Context => context.setValue(CHOICE, Symbol());

const hasSameParent = (one: Context, other: Context): boolean =>
  trace.getSpan(one) === trace.getSpan(other) && one.getValue(CHOICE) === other.getValue(CHOICE);

const enterSpan = (context: Context, call: OpenCall | undefined): Context =>
  call && hasSameParent(context, call.outer) ? trace.setSpan(context, call.span) : context;

/** The spans of the traced calls that have entered and not exited. */
export class Spans {
  readonly #open = new Map<string, OpenCall>();
  /** Their Exits must not make a second span. */
  #abandoned = new Set<string>();
  /** A task's span is still the parent of the work that outlives it. */
  readonly #ofTasks = new WeakMap<TaskFacts, OpenCall>();
  readonly #tracer: Tracer;
  readonly #limit: number;

  constructor(tracer: Tracer, limit: number) {
    this.#tracer = tracer;
    this.#limit = limit;
  }

  has(id: string): boolean {
    return this.#open.has(id);
  }

  /** Puts a call's span into a context, unless a span that became active inside the call is nearer. */
  getContext(context: Context, id: string | undefined): Context {
    return enterSpan(context, this.#open.get(id!));
  }

  /** The context for an entry of this call. If the call has no span, its task's stands in, or the task's trace. */
  findParent({ context, task }: Origin, id: string | undefined): Context {
    const call = this.#open.get(id!) ?? (task && this.#ofTasks.get(task));
    return call ? enterSpan(context, call) : joinTrace(context, task?.trace);
  }

  /** An entry's time, no earlier than what came before it in its call. */
  place(entry: Entry, { reading }: Origin): number {
    const caller = this.#open.get(getCallerId(entry)!);
    const time = reading ? reading.now + (caller?.offset ?? reading.offset) : entry.time;
    if (!caller) return time;
    caller.latest = Math.max(caller.latest, time);
    return caller.latest;
  }

  enter(entry: Entry, origin: Origin, start: number = this.place(entry, origin)): void {
    const { id, parent, name = "<Anon>" } = entry.call!;
    origin.isSpent = true;
    if (this.#open.has(id)) return;
    const task = isOfTaskItself(entry) ? origin.task : undefined;
    const context = this.findParent(origin, parent);
    const kind = task && getTaskKind(task, context);
    const attributes = withData(describeSite(entry), entry);
    const options = { kind, startTime: toHrTime(start), attributes };
    const span = this.#tracer.startSpan(task ? getTaskName(task, entry) : name, options, context);
    const offset = this.#open.get(parent!)?.offset ?? origin.reading?.offset;
    const call = { span, outer: origin.context, start, latest: start, offset };
    this.#open.set(id, call);
    if (task) this.#ofTasks.set(task, call);
    if (this.#open.size > this.#limit)
      this.abandon(`more than ${this.#limit} were open (maxOpenSpans)`, Math.ceil(this.#limit / 2));
  }

  exit(entry: Entry, origin: Origin): void {
    const { id, parent, ms = 0 } = entry.call!;
    const { reading } = origin;
    origin.isSpent = true;
    if (this.#abandoned.delete(id)) return;
    // The Enter came before this appender did, or fell out of a Recorder's ring.
    if (!this.#open.has(id)) this.enter(entry, origin, this.place(entry, origin) - ms);
    const { span, start, latest, offset } = this.#open.get(id)!;
    this.#open.delete(id);
    const end = Math.max(latest, reading && offset !== undefined ? reading.now + offset : start + ms);
    const caller = this.#open.get(parent!);
    if (caller) caller.latest = Math.max(caller.latest, end);
    if (origin.task && isOfTaskItself(entry)) finishTaskSpan(span, origin.task, entry);
    if (entry.error) {
      const exception = describeError(entry.error);
      span.addEvent("exception", exception, toHrTime(end));
      span.setAttribute("error.type", exception["exception.type"]);
      span.setStatus({ code: SpanStatusCode.ERROR, message: exception["exception.message"] });
    }
    span.setAttributes(withData(describeSite(entry), entry));
    span.end(toHrTime(end));
  }

  /** Ends the oldest spans without their Exits, so that they are still exported. */
  abandon(reason: string, count: number = Infinity): void {
    const calls = [...this.#open].slice(0, count);
    if (!calls.length) return;
    this.#abandoned = new Set([...this.#abandoned, ...calls.map(([id]) => id)].slice(-10 * this.#limit));
    for (const [id, call] of calls.reverse()) {
      this.#open.delete(id);
      call.span.setAttribute("mlog.unfinished", true);
      call.span.end(toHrTime(Math.max(call.latest, readDate() + 1)));
    }
    reportFault(`ended ${calls.length} OpenTelemetry span${calls.length > 1 ? "s" : ""} early, because ${reason}`);
  }
}
