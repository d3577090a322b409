import type { Attributes } from "@opentelemetry/api";
import type { Data, Entry } from "../../core/entry";
import { toPlain, toText } from "../../values/plain";
import { formatError } from "../../layouts/error-text";

const isUniform = (items: unknown[]): boolean =>
  items.every((item) => typeof item !== "object" && typeof item === typeof items[0]);

/** Dotted keys and simple values, which every SDK and backend takes. A key that is already there stays. */
function flatten(fields: Data, prefix: string, attributes: Data): void {
  for (const [name, value] of Object.entries(fields)) {
    const key = prefix + name;
    const isList = Array.isArray(value);
    if (value && typeof value === "object" && !isList && Object.keys(value).length)
      flatten(value as Data, key + ".", attributes);
    else if (!Object.hasOwn(attributes, key))
      attributes[key] = typeof value !== "object" || (isList && isUniform(value)) ? value : JSON.stringify(value);
  }
}

/** Adds an entry's data last, so that the SDK's limit on attributes cuts that first. */
export function withData(attributes: Attributes, { data }: Entry): Attributes {
  const plain = data && toPlain(data);
  if (plain) flatten(typeof plain === "object" ? (plain as Data) : { data: plain }, "", attributes);
  return attributes;
}

export const describeSite = ({ logger, file, line, call }: Entry): Attributes => ({
  ...(logger && { "mlog.logger": logger }),
  ...(call && { "mlog.call.id": call.id }),
  ...(call?.name && call.id !== call.task && { "code.function.name": call.name }),
  ...(file && { "code.file.path": file }),
  ...(line && { "code.line.number": line }),
});

export function describeError(error: Error): Record<`exception.${"type" | "message" | "stacktrace"}`, string> {
  const plain = toPlain(error);
  const { name = "Error", message = plain } = Object(plain) as Data;
  return {
    "exception.type": toText(name),
    "exception.message": toText(message),
    "exception.stacktrace": formatError(plain, "\n").trimStart(),
  };
}
