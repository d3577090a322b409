import { getEntry } from "../core/build";
import type { Data } from "../core/entry";
import type { Envelope } from "../core/envelope";
import type { Secrets } from "../core/facts";
import { toError } from "./errors";
import { toPlain } from "./plain";

export const redactError = (error: Error, secrets: Secrets): Error => toError(toPlain(error, secrets));

/** An envelope whose entry and context are copies without the secrets. The caller's own objects stay as they are. */
export function redact(envelope: Envelope): Envelope {
  const { secrets, scope } = envelope;
  if (!secrets) return envelope;
  const entry = { ...getEntry(envelope) };
  if (entry.data) entry.data = toPlain(entry.data, secrets) as Data;
  if (entry.error) entry.error = redactError(entry.error, secrets);
  return {
    ...envelope,
    entry,
    scope: scope?.context ? { ...scope, context: toPlain(scope.context, secrets) as Data } : scope,
    secrets: undefined,
  };
}
