// One request to a Node server: it keeps the request's events in its task, and sees when it ends.
import type { ServerResponse } from "node:http";
import type { ServerHttp2Stream } from "node:http2";
import type { Socket } from "node:net";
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

/** The pipelined requests of each connection. Node tells one that waits for its turn nothing when the client leaves. */
const pipelines = /* @__PURE__ */ new WeakMap<Socket, Set<Http1Exchange>>();

function getPipeline(socket: Socket): Set<Http1Exchange> {
  const known = pipelines.get(socket);
  if (known) return known;
  const pipeline = new Set<Http1Exchange>();
  pipelines.set(socket, pipeline);
  socket.once("close", () => pipeline.forEach((exchange) => exchange.end("aborted", undefined)));
  return pipeline;
}

export class Http1Exchange extends Exchange {
  private readonly response: ServerResponse;
  private readonly pipeline: Set<Http1Exchange> | undefined;

  constructor(request: ServerRequest & { socket?: Socket }, response: ServerResponse, idHeader: string) {
    super(request, idHeader);
    this.response = response;
    this.pipeline = response.socket || !request.socket ? undefined : getPipeline(request.socket).add(this);
    this.bind(request);
    this.bind(response);
  }

  protected getStatus(): number | undefined {
    return this.response.headersSent ? this.response.statusCode : undefined;
  }

  emit(emitter: object, emit: Emit, args: unknown[]): boolean {
    const { response } = this;
    const event = args[0];
    const isLast = emitter === response && (event === "finish" || event === "close") && !this.task.hasEnded;
    if (!isLast) return this.run(emitter, emit, args);

    // Node also emits `finish` when it gives up writing. Its own listener then takes the socket away.
    const isWhole = event === "finish" && !response.socket?.errored;
    // The listeners come first, so that what they log and annotate is part of the task.
    const result = this.run(emitter, emit, args);
    this.pipeline?.delete(this);
    if (isWhole) this.end("answered", response.statusCode);
    else {
      this.error = response.errored ?? this.error;
      this.end(response.errored ? "failed" : "aborted", this.getStatus());
    }
    return result;
  }
}

/** The codes of the errors with which Node closes a stream that the client has reset or dropped. */
const CLIENT_ERROR = /^(ERR_HTTP2_|ECONNRESET$|EPIPE$)/;

export class Http2Exchange extends Exchange {
  private readonly stream: ServerHttp2Stream;

  constructor(request: ServerRequest, stream: ServerHttp2Stream, idHeader: string) {
    super(request, idHeader);
    this.stream = stream;
    this.bind(stream);
  }

  protected getStatus(): number | undefined {
    return this.stream.headersSent ? Number(this.stream.sentHeaders?.[":status"] ?? 200) : undefined;
  }

  emit(emitter: object, emit: Emit, args: unknown[]): boolean {
    const { stream } = this;
    const result = this.run(emitter, emit, args);
    if (emitter !== stream || args[0] !== "close") return result;

    const error: NodeJS.ErrnoException | null = stream.errored;
    if (error && !CLIENT_ERROR.test(String(error.code))) {
      this.error = error;
      this.end("failed", this.getStatus());
    } else {
      const isWhole = stream.headersSent && !stream.aborted && !stream.rstCode;
      this.end(isWhole ? "answered" : "aborted", this.getStatus());
    }
    return result;
  }
}
