// The one place where envelopes and entries are made.
import type { Data, Entry } from "./entry";
import type { Envelope, Work } from "./envelope";
import type { CallFacts, Secrets, Source } from "./facts";
import { merge } from "./merge";
import { state } from "./state";

/** An envelope that is yet to get its scope, time and message. It runs none of the program's code. */
export function createEnvelope(
  source: Source,
  secrets: Secrets | undefined,
  call: CallFacts | undefined,
  phase?: Envelope["phase"],
  outer: Work | undefined = state.work,
): Envelope {
  return {
    nesting: (outer?.nesting ?? 0) + 1,
    isFault: outer?.isFault ?? false,
    source,
    scope: undefined,
    secrets,
    call: call?.isSilent ? undefined : call,
    phase,
    rank: source.rank,
    time: 0,
    template: undefined,
    message: "",
    data: undefined,
    error: undefined,
    entry: undefined,
    destinations: undefined,
    heldLayout: undefined,
  };
}

/** Whether the program has put one of an entry's optional fields on `Object.prototype`, perhaps as an accessor. */
const inheritsFields = (entry: object): boolean =>
  "data" in entry || "error" in entry || "file" in entry || "line" in entry || "call" in entry;

/** The data of an envelope's entry: its own, over that of its context. */
export const getData = ({ scope, data }: Envelope): Data | undefined =>
  scope?.context ? merge(scope.context, data) : data;

/** A new entry for the envelope. Fields that do not apply are left out. */
export function createEntry(envelope: Envelope): Entry {
  const { source, call, error } = envelope;
  const data = getData(envelope);
  const entry: Entry = { time: envelope.time, level: source.level, logger: source.logger, message: envelope.message };
  if (inheritsFields(entry)) Object.setPrototypeOf(entry, null);
  if (data) entry.data = data;
  if (error) entry.error = error;
  if (source.file) {
    entry.file = source.file;
    entry.line = source.line;
  }
  if (call) entry.call = call.describe(envelope.phase);
  return entry;
}

/** The envelope's entry, which all later steps share. */
export function getEntry(envelope: Envelope): Entry {
  envelope.entry ??= createEntry(envelope);
  return envelope.entry;
}
