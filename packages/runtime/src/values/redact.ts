import { getEntry } from "../core/build";
import type { Data, Entry } from "../core/entry";
import type { Envelope } from "../core/envelope";
import type { Secrets } from "../core/facts";
import { toError } from "./errors";
import { ERROR_READING, toPlain, toText } from "./plain";

export const redactError = (error: Error, secrets: Secrets): Error => toError(toPlain(error, secrets, ERROR_READING));

/** A copy without the secrets. The caller's own objects stay as they are. */
export function redactEntry(entry: Entry, secrets: Secrets | undefined): Entry {
  if (!secrets) return entry;
  const copy = { ...entry, logger: toText(entry.logger, secrets), message: toText(entry.message, secrets) };
  if (entry.data) copy.data = toPlain(entry.data, secrets) as Data;
  if (entry.error) copy.error = redactError(entry.error, secrets);
  return copy;
}

/** An envelope in whose entry and context nothing is left to mask. */
export function redact(envelope: Envelope): Envelope {
  const { secrets, scope } = envelope;
  if (!secrets) return envelope;
  return {
    ...envelope,
    entry: redactEntry(getEntry(envelope), secrets),
    scope: scope?.context ? { ...scope, context: toPlain(scope.context, secrets) as Data } : scope,
    secrets: undefined,
  };
}
