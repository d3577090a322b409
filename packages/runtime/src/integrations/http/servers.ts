// Finds the requests of Node's servers. Their diagnostics channels cannot put a scope around a handler, and on Node 20
// leave out HTTP/2, so this wraps the `emit` that all servers inherit.
import { subscribe, unsubscribe } from "node:diagnostics_channel";
import { Server as HttpServer, type ServerResponse } from "node:http";
import type { Http2ServerRequest, ServerHttp2Stream } from "node:http2";
import { Server as HttpsServer } from "node:https";
import { Server } from "node:net";
import { reportFault } from "../../core/faults";
import { getExchange, type Emit, type Exchange } from "./exchange";
import { Http1Exchange } from "./http1-exchange";
import { Http2Exchange } from "./http2-exchange";
import { isIgnored, watch, type ServerRequest, type Settings } from "./options";

type Headers = ServerRequest["headers"];

function beginRequest(request: Http2ServerRequest, response: unknown, settings: Settings<ServerRequest>) {
  // A server of another protocol may have an event of the same name.
  if (typeof request?.httpVersionMajor !== "number" || !response) return undefined;
  if (isIgnored(settings, request)) return undefined;
  if (request.httpVersionMajor !== 2) return new Http1Exchange(request, response as ServerResponse, settings.idHeader);
  const exchange = new Http2Exchange(request, request.stream, settings.idHeader);
  exchange.bind(request);
  exchange.bind(response);
  return exchange;
}

/** A request to an HTTP/2 server that has only a `stream` listener, and so makes no request objects. */
function beginStream(stream: ServerHttp2Stream, headers: Headers | undefined, settings: Settings<ServerRequest>) {
  const method = headers?.[":method"];
  const url = headers?.[":path"];
  if (typeof method !== "string" || typeof url !== "string" || method === "CONNECT") return undefined;
  const request = { method, url, headers: headers! };
  return isIgnored(settings, request) ? undefined : new Http2Exchange(request, stream, settings.idHeader);
}

/** The exchange that a server's event belongs to. A `checkContinue` listener may emit its request a second time. */
function findExchange(server: Server, args: unknown[]): Exchange | undefined {
  const event = args[0];
  const isRequest = event === "request" || event === "checkContinue" || event === "checkExpectation";
  if (!isRequest && (event !== "stream" || server.listenerCount("request") > 0)) return undefined;
  const settings = watch.calls.at(-1);
  if (!settings) return undefined;
  try {
    const known = getExchange(args[1]);
    if (known) return known;
    return isRequest
      ? beginRequest(args[1] as Http2ServerRequest, args[2], settings)
      : beginStream(args[1] as ServerHttp2Stream, args[2] as Headers, settings);
  } catch (error) {
    reportFault("could not log a request", error);
    return undefined;
  }
}

function wrapEmit(prototype: object): () => void {
  const holder = prototype as { emit?: Emit };
  const own = Object.hasOwn(holder, "emit") ? holder.emit : undefined;
  const parent = Object.getPrototypeOf(holder) as { emit: Emit };

  function emit(this: Server, ...args: unknown[]): boolean {
    // The inherited one is read each time, because loading `node:domain` replaces it.
    const former = own ?? parent.emit;
    const exchange = findExchange(this, args);
    return exchange ? exchange.run(this, former, args) : former.apply(this, args);
  }

  holder.emit = emit as Emit;
  return () => {
    // Under another tool's wrapper this one has to stay, and it passes everything on.
    if (holder.emit !== emit) return;
    if (own) holder.emit = own;
    else delete holder.emit;
  };
}

interface FastifyMessage {
  request?: { raw?: unknown };
  route?: { url?: string };
  error?: unknown;
}

const FASTIFY_CHANNELS = ["tracing:fastify.request.handler:start", "tracing:fastify.request.handler:error"];

function hearFastify(message: unknown): void {
  const { request, route, error } = message as FastifyMessage;
  const exchange = getExchange(request?.raw);
  if (!exchange) return;
  exchange.route = route?.url;
  exchange.error = error;
}

/** Gives a function that stops watching. Requests that have begun still end as tasks. */
export function watchServers(): () => void {
  // A tool that came first, such as OpenTelemetry, may have given these an `emit` that skips the inherited one.
  const wrapped = [HttpServer.prototype, HttpsServer.prototype].filter((prototype) => Object.hasOwn(prototype, "emit"));
  const undoers = [Server.prototype, ...wrapped].map(wrapEmit);
  for (const name of FASTIFY_CHANNELS) subscribe(name, hearFastify);
  return () => {
    for (const undo of undoers) undo();
    for (const name of FASTIFY_CHANNELS) unsubscribe(name, hearFastify);
  };
}
