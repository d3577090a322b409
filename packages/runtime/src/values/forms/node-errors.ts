// Errors of Node and of database clients that have credentials or machinery among their fields.
import type { Data } from "../../core/entry";
import { REDACTED } from "../secrets/mark";
import { maskUrl } from "../secrets/text";
import { pick, type Peek } from "./form";
import { nameIfEmitter } from "./node";

/** Gives what to write for the value of one field of an error. */
type FieldForm = (field: unknown, peek: Peek) => unknown;

const isLogin = (name: unknown): boolean => typeof name === "string" && /^(auth|hello)$/i.test(name);

function describeTopology(topology: unknown, peek: Peek): Data {
  const servers = peek(topology, "servers") as Map<unknown, unknown>;
  return { type: peek(topology, "type"), servers: Array.from(Map.prototype.keys.call(servers)) };
}

export const ERROR_FIELD_FORMS: ReadonlyMap<string, FieldForm> = /* @__PURE__ */ new Map<string, FieldForm>([
  // A pool of pg's adds the client whose connection failed.
  ["client", nameIfEmitter],
  // Node's TLS adds the whole chain of certificates.
  [
    "cert",
    (cert, peek) => (peek(cert, "fingerprint") ? pick(cert, ["subject", "issuer", "subjectaltname"], peek) : cert),
  ],
  // Node's HTTP parser adds the bytes of the request, with its headers.
  ["rawPacket", () => "[Bytes]"],
  // ioredis adds the command that failed, whose arguments may be the password.
  [
    "command",
    (command, peek) => (isLogin(peek(command, "name")) ? { name: peek(command, "name"), args: REDACTED } : command),
  ],
  // MongoDB's driver adds all that it knows of each server, with that server's own error.
  ["reason", (reason, peek) => (peek(reason, "servers") instanceof Map ? describeTopology(reason, peek) : reason)],
  // Node adds the text that was no URL.
  ["input", (input) => (typeof input === "string" && /:.*@/.test(input) ? maskUrl(input) : input)],
]);

/** An error's fields with those forms applied, or nothing if it has none of them. */
export function shortenErrorFields(error: object, keys: string[], peek: Peek): Data | undefined {
  if (!keys.some((key) => ERROR_FIELD_FORMS.has(key))) return undefined;
  const fields = pick(error, keys, peek);
  for (const [key, form] of ERROR_FIELD_FORMS) if (fields[key] !== undefined) fields[key] = form(fields[key], peek);
  return fields;
}
