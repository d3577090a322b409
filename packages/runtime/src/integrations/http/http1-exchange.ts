import type { EventEmitter } from "node:events";
import type { ServerResponse } from "node:http";
import type { Socket } from "node:net";
import { Exchange, type Emit } from "./exchange";
import type { ServerRequest } from "./options";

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

const hasListener = (emitter: object, event: unknown): boolean =>
  event === "error" || (emitter as EventEmitter).listenerCount(event as string) > 0;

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
    // Most of a request's events have no listener, and entering the task for them would be for nothing.
    if (!isLast) return hasListener(emitter, event) ? this.run(emitter, emit, args) : emit.apply(emitter, args);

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
