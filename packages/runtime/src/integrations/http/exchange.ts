// One request to a Node server: it keeps the request's events in its task, and sees when it ends.
import { getScope } from "../../core/scope";
import { SHARED_PREFIX } from "../../platform/shared";
import type { ServerRequest } from "./options";
import { RequestTask } from "./request-task";
import { readRoute } from "./routes";

export type Emit = (this: unknown, ...args: unknown[]) => boolean;

const EXCHANGE: unique symbol = /* @__PURE__ */ Symbol.for(/* @__PURE__ */ (() => SHARED_PREFIX + "exchange")());
const FORMER_EMIT: unique symbol = /* @__PURE__ */ Symbol("emit");

/** A request, a response or an HTTP/2 stream whose events run in a task. */
interface Bound {
  emit: Emit;
  [EXCHANGE]: Exchange;
  [FORMER_EMIT]: Emit;
}

export const getExchange = (emitter: unknown): Exchange | undefined => (emitter as Bound | undefined)?.[EXCHANGE];

/** Node emits a body's events in the context of the connection, which all its requests share. */
function emitInTask(this: Bound, ...args: unknown[]): boolean {
  return this[EXCHANGE].emit(this, this[FORMER_EMIT], args);
}

export abstract class Exchange extends RequestTask {
  private readonly request: ServerRequest;

  constructor(request: ServerRequest, idHeader: string) {
    super(request.method, request.url, request.headers[idHeader], request.headers.traceparent);
    this.request = request;
  }

  /** Emits an event of one of the bound emitters, and ends the task if that is the last. */
  abstract emit(emitter: object, emit: Emit, args: unknown[]): boolean;

  protected abstract getStatus(): number | undefined;

  protected override findRoute(): string | undefined {
    return this.route ?? readRoute(this.request);
  }

  bind(emitter: object): void {
    const bound = emitter as Bound;
    bound[EXCHANGE] = this;
    bound[FORMER_EMIT] = bound.emit;
    bound.emit = emitInTask as Emit;
  }

  /** Calls the listeners of an event in the task. */
  run(emitter: object, emit: Emit, args: unknown[]): boolean {
    const { task } = this;
    let hasThrown = true;
    try {
      // Entering the task again would drop what `withContext` has added inside it.
      const isInside = getScope()?.task === task.scope.task;
      const result = isInside ? emit.apply(emitter, args) : task.run(() => emit.apply(emitter, args));
      hasThrown = false;
      return result;
    } finally {
      if (hasThrown && !task.hasEnded) this.failIfUncaught();
    }
  }

  /** To catch the error and throw it again would make Node show this file as the place of the crash. */
  private failIfUncaught(): void {
    const fail = (error: unknown): void => {
      this.error = error;
      this.end("failed", this.getStatus());
    };
    process.once("uncaughtExceptionMonitor", fail);
    process.nextTick(() => process.off("uncaughtExceptionMonitor", fail));
  }
}
