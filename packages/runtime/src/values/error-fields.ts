import type { Data } from "../core/entry";
import type { Key, Secrets } from "../core/facts";
import { getErrorKeys, isError } from "./errors";
import { peekFreely } from "./forms/form";
import { readInspected } from "./forms/inspected";
import { shortenErrorFields } from "./forms/node-errors";

/** What an error's author shows of it, through `toJSON` or `util.inspect.custom`. It is the error if that is all. */
function readShown(error: Error, secrets: Secrets | undefined, path: readonly Key[]): unknown {
  const { toJSON } = error as Error & { toJSON?: unknown };
  try {
    if (typeof toJSON === "function") return toJSON.call(error);
    return IS_NODE ? readInspected(error as object, secrets, path) : error;
  } catch {
    // Nothing says what may be shown, so no more than the standard fields is.
    return undefined;
  }
}

/** The fields that the author shows, with those that make it an error. */
function describeShown(error: Error, shown: unknown): Data {
  const { name, message, stack, cause } = error;
  const fields: Data = { name, message, stack, ...(typeof shown === "object" && shown) };
  // The stack begins with the message, which the author may have replaced.
  if (fields.stack === stack && typeof stack === "string" && typeof fields.message === "string" && message)
    fields.stack = stack.replace(message, () => fields.message as string);
  if (isError(cause)) fields.cause ??= cause;
  return fields;
}

/** The fields to write for an error, where they are not simply its own. */
export function getSpecialErrorFields(
  error: Error,
  secrets: Secrets | undefined,
  path: readonly Key[],
): Data | undefined {
  const shown = readShown(error, secrets, path);
  if (shown !== error) return describeShown(error, shown);
  return IS_NODE ? shortenErrorFields(error, getErrorKeys(error), peekFreely) : undefined;
}
