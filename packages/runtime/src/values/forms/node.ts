// Node's objects are known by their shape, since importing `node:http` to test for its classes would slow every start.
import type { Data } from "../../core/entry";
import { fieldsToHeaders, getClassName, pick, toHeaders, type Form, type Peek } from "./form";
import { INSPECT } from "./inspected";
import { readUrl } from "./web";

const has = (value: unknown, key: string): value is object => typeof value === "object" && !!value && key in value;

const isEmitter = (value: unknown): value is object => has(value, "_events") && has(value, "emit");
const isIncoming = (value: unknown): value is object => isEmitter(value) && has(value, "httpVersion");
const isOutgoing = (value: unknown): value is object => isEmitter(value) && has(value, "getHeaders");

function call(owner: object, name: string, peek: Peek): unknown {
  const method = peek(owner, name);
  return typeof method === "function" ? method.call(owner) : undefined;
}

/** Headers that were given to `writeHead` are kept only in the text that was sent. */
function readOutgoingHeaders(message: object, peek: Peek): Data {
  const sent = peek(message, "_header");
  if (typeof sent !== "string") return fieldsToHeaders(call(message, "getHeaders", peek), peek);
  return toHeaders(Array.from(sent.matchAll(/\r\n([^:\r]+): ([^\r]*)/g), ([, name, value]) => [name!, value]));
}

function describeTarget(request: unknown, peek: Peek): Data {
  const [protocol, host, path] = ["protocol", "host", "path"].map((key) => peek(request, key));
  // The `host` header has the port too.
  const hostHeader = isOutgoing(request) ? readOutgoingHeaders(request, peek).host : undefined;
  const url = typeof protocol === "string" ? `${protocol}//${String(hostHeader ?? host)}${String(path)}` : undefined;
  return { method: peek(request, "method"), url };
}

function describeIncoming(message: object, peek: Peek): Data {
  const headers = fieldsToHeaders(peek(message, "headers"), peek);
  const method = peek(message, "method");
  if (!method) return { ...describeTarget(peek(message, "req"), peek), status: peek(message, "statusCode"), headers };
  // Routers cut their own part off `url`.
  return { method, url: readUrl(peek(message, "originalUrl") ?? peek(message, "url")), headers };
}

function describeOutgoing(message: object, peek: Peek): Data {
  const headers = readOutgoingHeaders(message, peek);
  const status = peek(message, "statusCode");
  return status === undefined ? { ...describeTarget(message, peek), headers } : { status, headers };
}

function describeMessage(value: unknown, peek: Peek): Data | undefined {
  if (isIncoming(value)) return describeIncoming(value, peek);
  return isOutgoing(value) ? describeOutgoing(value, peek) : undefined;
}

function describeFastifyMessage(wrapper: object, peek: Peek): Data | undefined {
  const form = describeMessage(peek(wrapper, "raw"), peek);
  // A reply keeps its headers to itself until it is sent.
  const unsent = form && fieldsToHeaders(call(wrapper, "getHeaders", peek), peek);
  return form && { ...form, headers: { ...unsent, ...(form.headers as Data) } };
}

/** Node's requests and responses, and the objects in which frameworks wrap them. */
export const httpForm: Form = (value, peek) => {
  if (isEmitter(value)) return describeMessage(value, peek);
  // These are Fastify's request and reply.
  if (has(value, "raw") && has(value, "log")) return describeFastifyMessage(value, peek);
  if (!has(value, "app") || (!has(value, "ctx") && !has(value, "originalUrl"))) return undefined;
  // These are Koa's context, request and response.
  const [req, res] = [peek(value, "req"), peek(value, "res")];
  if (!isIncoming(req) || !isOutgoing(res)) return undefined;
  if (!has(value, "ctx")) return { req, res };
  return describeMessage(has(value, "originalUrl") ? req : res, peek);
};

const STREAM_KEYS = ["remoteAddress", "remotePort", "localPort", "path", "fd", "destroyed"];

/** A client keeps its password under one of these. */
const SETTINGS_KEY = /^(options|config|condition|connectionParameters)$/;

const isStream = (value: object): boolean => has(value, "_readableState") || has(value, "_writableState");
const isServer = (value: object): boolean => has(value, "listening") && has(value, "_connections");

function describeServer(server: object, peek: Peek): Data {
  return { listening: peek(server, "listening"), address: call(server, "address", peek) };
}

/** A field of an emitter that is itself one is a connection, a pool or a parent, and is only named. */
function describeEmitter(emitter: object, peek: Peek): Data {
  const keys = Object.keys(emitter).filter((key) => !key.startsWith("_"));
  const fields = Object.entries(pick(emitter, keys, peek)).filter(([, field]) => typeof field !== "function");
  return Object.fromEntries(
    fields.map(([key, field]) => [key, SETTINGS_KEY.test(key) ? "[Object]" : nameIfEmitter(field, peek)]),
  );
}

export const nameIfEmitter = (value: unknown, peek: Peek): unknown =>
  isEmitter(value) && !isIncoming(value) && !isOutgoing(value) ? `[${getClassName(value, peek)}]` : value;

/** Streams, sockets, servers, timers, and other emitters such as the clients of databases. */
export const machineryForm: Form = (value, peek) => {
  if (has(value, "_idleTimeout") && has(value, "_onTimeout")) return "[Timeout]";
  if (!isEmitter(value)) return undefined;
  const type = getClassName(value, peek);
  if (isStream(value)) return { type, ...pick(value, STREAM_KEYS, peek) };
  if (isServer(value)) return { type, ...describeServer(value, peek) };
  // Its author has said what may be shown. What Node shows of a session is its internals.
  if (("toJSON" in value || INSPECT in value) && !type.endsWith("Http2Session")) return undefined;
  return { type, ...describeEmitter(value, peek) };
};
