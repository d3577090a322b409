import type { Data } from "../../core/entry";
import { attempt } from "../../core/faults";
import { isError, toError } from "../../values/errors";
import { toHeaders } from "../../values/forms/form";

export type Serializers = Record<string, (value: never) => unknown>;

const isObject = (value: unknown): value is Data => typeof value === "object" && value !== null;

/** What a serializer makes of a request is plain data, in which mLog would no longer know the headers. */
function maskCredentials(result: Data): Data {
  return isObject(result.headers) ? { ...result, headers: toHeaders(Object.entries(result.headers)) } : result;
}

/** An entry's error must be an error, but may show only what the serializer has left of it. */
function restoreError({ type, ...fields }: Data, original: Error): Error {
  return toError({ name: type ?? original.name, message: "", ...fields });
}

function serializeValue(key: string, value: unknown, serializer: Serializers[string]): unknown {
  // A serializer may be there to hide something, so the value does not go out if it fails.
  const result = attempt(`the serializer of "${key}"`, serializer, value as never, "[Serializer failed]");
  if (!isObject(result) || result === value || isError(result)) return result;
  return isError(value) ? restoreError(result, value) : maskCredentials(result);
}

/** A copy of the fields, in which each that has a serializer is replaced by its result. */
export function serialize(fields: Data, serializers: Serializers): Data {
  const copy = { ...fields };
  for (const key of Object.keys(serializers))
    if (Object.hasOwn(copy, key) && copy[key] !== undefined)
      copy[key] = serializeValue(key, copy[key], serializers[key]!);
  return copy;
}
