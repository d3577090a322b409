import type { Data } from "../core/entry";
import type { Envelope } from "../core/envelope";
import { merge } from "../core/merge";
import { isError } from "./errors";
import { axiosForm } from "./forms/clients";
import { peekFreely } from "./forms/form";
import { INSPECT, type Inspectable } from "./forms/inspected";
import { cutText, MAX_LENGTH } from "./limits";
import { fillPlaceholders } from "./placeholders";
import { toPlain, toText } from "./plain";

function isPlainObject(value: unknown): value is Data {
  if (typeof value !== "object" || !value) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  // Another realm's Object.prototype is not ours, but it too has no prototype.
  return !prototype || prototype === Object.prototype || !Object.getPrototypeOf(prototype);
}

/** A proxy may throw when it is asked for its prototype. */
function isErrorSafely(value: unknown): value is Error {
  try {
    return typeof value === "object" && isError(value);
  } catch {
    return false;
  }
}

/** A shallow copy of an argument that belongs in the data, as it is now. */
function toData(value: unknown, { secrets }: Envelope): Data | undefined {
  try {
    if (!isPlainObject(value)) return undefined;
    // An axios response is a plain object, but has a short form.
    if (
      !value.toJSON &&
      !(value.config && axiosForm(value, peekFreely)) &&
      !(IS_NODE && (value as Inspectable)[INSPECT])
    )
      return { ...value };
  } catch {
    // A getter or a proxy threw. The plain copy marks the place and keeps the rest.
  }
  const plain = toPlain(value, secrets);
  return isPlainObject(plain) ? plain : undefined;
}

const overwrites = (later: Data | undefined, earlier: Data): boolean =>
  !!later && Object.keys(earlier).some((key) => Object.hasOwn(later, key) && !Object.is(later[key], earlier[key]));

/** Sorts the arguments that no placeholder took into data, the error, and words that join the message. */
function placeValues(envelope: Envelope, values: unknown[]): string[] {
  const copies = values.map((value) => toData(value, envelope));
  return values.flatMap((value, index) => {
    const data = copies[index];
    if (data) {
      envelope.data = envelope.data ? merge(envelope.data, data) : data;
      // What a later object overwrites in the data would be lost.
      const isOverwritten = copies.some((later, at) => at > index && overwrites(later, data));
      return isOverwritten ? toText(data, envelope.secrets) : [];
    }
    if (envelope.error || !isErrorSafely(value)) return toText(value, envelope.secrets);
    envelope.error = value;
    return [];
  });
}

/** The error that is in the data under one of its usual keys, unless a rule hides that key. */
function findErrorIn({ data, secrets }: Envelope): Error | undefined {
  if (!data) return undefined;
  if (isErrorSafely(data.err) && !secrets?.hides("err", [])) return data.err;
  return isErrorSafely(data.error) && !secrets?.hides("error", []) ? data.error : undefined;
}

function readInFull(envelope: Envelope, args: unknown[]): void {
  // pino's users put the data or the error first, and the message second.
  const leadsWithValue = args.length > 2 && typeof args[0] === "object" && typeof args[1] === "string";
  const templateAt = leadsWithValue ? 1 : 0;
  const template = args[templateAt];
  let values = args;
  let words: string[] = [];
  if (typeof template === "string") {
    const copy = (value: unknown): unknown => toPlain(value, envelope.secrets);
    const { message, next } = fillPlaceholders(template, args, templateAt + 1, copy);
    envelope.template = template;
    if (leadsWithValue) values = [args[0], message].concat(args.slice(next));
    else {
      words = [message];
      values = args.slice(next);
    }
  }
  if (values.length) words = words.concat(placeValues(envelope, values));
  // An error that a placeholder took is the entry's too. If another is, its stack and fields must still show.
  const placed = args.filter((value) => isErrorSafely(value) && !values.includes(value)) as Error[];
  envelope.error ??= findErrorIn(envelope) ?? placed[0];
  for (const error of placed) {
    if (error === envelope.error) continue;
    const text = toText(error, envelope.secrets);
    if (!words.some((word) => word.includes(text))) words.push(text);
  }
  envelope.message = words.length === 1 ? words[0]! : words.join(" ");
}

/** Reads the commonest calls without making lists: a message alone, or with one object or error. */
function readQuickly(envelope: Envelope, args: unknown[]): boolean {
  if (args.length > 2) return false;
  const message = args[0];
  if (typeof message !== "string") return false;
  if (args.length === 2) {
    if (message.includes("%")) return false;
    const value = args[1];
    envelope.data = toData(value, envelope);
    envelope.error = !envelope.data && isErrorSafely(value) ? value : findErrorIn(envelope);
    if (!envelope.data && !envelope.error) return false;
  }
  envelope.template = message;
  envelope.message = message;
  return true;
}

/** Fills an envelope's message, data and error from a log call's arguments. */
export function readArguments(envelope: Envelope, args: unknown[]): void {
  // As in console.log, a string that stands alone has no placeholders.
  if (args.length && !readQuickly(envelope, args)) readInFull(envelope, args);
  if (envelope.message.length <= MAX_LENGTH) return;
  // A secret that is cut in two would no longer be found.
  envelope.message = cutText(envelope.secrets?.maskText(envelope.message, []) ?? envelope.message, MAX_LENGTH);
}
