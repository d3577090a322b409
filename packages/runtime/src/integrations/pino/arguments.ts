import type { Data } from "../../core/entry";
import { merge } from "../../core/merge";
import { isError } from "../../values/errors";
import { serialize, type Serializers } from "./serializers";

interface Additions {
  bindings: Data;
  serializers: Serializers;
  prefix: string;
}

/** pino gives an error, a request or a response that stands first the key of its serializer. */
function toFields(first: Data): Data {
  if (isError(first)) return { err: first };
  if (first.method && first.headers && first.socket) return { req: first };
  return typeof first.setHeader === "function" ? { res: first } : first;
}

/** Turns pino's `([fields], [message], ...values)` into the arguments of an mLog call. */
export function toArguments(args: unknown[], { bindings, serializers, prefix }: Additions): unknown[] {
  const leadsWithFields = typeof args[0] === "object" || args[0] === undefined;
  const fields = leadsWithFields && args[0] ? serialize(toFields(args[0] as Data), serializers) : undefined;
  const [given, ...values] = leadsWithFields ? args.slice(1) : args;
  const data = merge(bindings, fields);
  const error = isError(data.err) ? data.err : undefined;
  if (error) delete data.err;
  const message = given ?? data.msg ?? error?.message ?? "";
  if (given === undefined) delete data.msg;

  const errors = error ? [error] : [];
  const objects = Object.keys(data).length ? [data] : [];
  if (typeof message !== "string") return [...objects, message, ...values, ...errors];
  const text = prefix + message;
  if (values.length) return [...objects, text, ...values, ...errors];
  // A message without values may hold a URL, whose percent signs must not take the data.
  return objects.length || error ? [text.replaceAll("%", "%%"), ...objects, ...errors] : [text];
}
