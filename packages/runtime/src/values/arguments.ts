import type { Data } from "../core/entry";
import type { Envelope } from "../core/envelope";
import { merge } from "../core/merge";
import { isError } from "./errors";
import { cutText, MAX_LENGTH } from "./limits";
import { plainToText } from "./text";
import { hasVastHead } from "./vast-errors";

/** Gives the plain form, without secrets, in which a value stands in the envelope's message. */
export type CopyValue = (value: unknown, envelope: Envelope) => unknown;

const SPECIFIERS = "sdifjoOc";

function isPlainObject(value: unknown): value is Data {
  if (typeof value !== "object" || !value) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  // Another realm's Object.prototype is not ours, but it too has no prototype.
  return !prototype || prototype === Object.prototype || !Object.getPrototypeOf(prototype);
}

function formatValue(envelope: Envelope, specifier: string, value: unknown, copy: CopyValue): string {
  if (specifier === "c") return "";
  if (specifier === "s" && typeof value === "string") return value;
  try {
    if (specifier === "j") return String(JSON.stringify(copy(value, envelope)));
    // Converting a list joins all of it first, however long it is.
    if (Array.isArray(value) || ArrayBuffer.isView(value)) return plainToText(copy(value, envelope));
    if (IS_NODE && typeof value === "object" && isError(value) && hasVastHead(value))
      return plainToText(copy(value, envelope));
    if (typeof value !== "bigint") {
      if (specifier === "d") return String(Number(value));
      if (specifier === "i") return String(parseInt(value as string));
      if (specifier === "f") return String(parseFloat(value as string));
    }
    // As in console.log, %s uses a toString that the object's author wrote.
    if (specifier === "s" && typeof value === "object") {
      const text = String(value);
      if (!text.startsWith("[object ")) return text;
    }
  } catch {
    // The value refuses to be converted, so it is shown as it is.
  }
  return plainToText(copy(value, envelope));
}

/** Makes the message from the first argument, and gives the index of the first one that no placeholder took. */
function fillPlaceholders(envelope: Envelope, template: string, args: unknown[], copy: CopyValue): number {
  let message = "";
  let next = 1;
  let copied = 0;
  for (let at = template.indexOf("%"); at >= 0 && at < template.length - 1; at = template.indexOf("%", at + 1)) {
    const specifier = template[at + 1]!;
    const isEscape = specifier === "%";
    if (!isEscape && !(next < args.length && SPECIFIERS.includes(specifier))) continue;
    message += template.slice(copied, at) + (isEscape ? "%" : formatValue(envelope, specifier, args[next++], copy));
    at++;
    copied = at + 1;
  }
  envelope.message = copied ? message + template.slice(copied) : template;
  return next;
}

function addData(envelope: Envelope, data: Data): void {
  // V8 clones a single object several times faster than it merges two.
  envelope.data = envelope.data ? merge(envelope.data, data) : { ...data };
}

/** Puts a value into the data or the error. If it belongs in neither, its text is given. */
function placeValue(envelope: Envelope, value: unknown, copy: CopyValue): string | undefined {
  try {
    if (isPlainObject(value) && !value.toJSON) return void addData(envelope, value);
    if (!isPlainObject(value)) {
      if (envelope.error || !isError(value)) return plainToText(copy(value, envelope));
      envelope.error = value;
      return undefined;
    }
  } catch {
    // A getter or a proxy threw. The plain copy marks the place and keeps the rest.
  }
  const plain = copy(value, envelope);
  return isPlainObject(plain) ? void addData(envelope, plain) : plainToText(plain);
}

/** Fills an envelope's message, data and error from a log call's arguments. */
export function readArguments(envelope: Envelope, args: unknown[], copy: CopyValue): void {
  const first = args.length ? args[0] : undefined;
  let hasText = typeof first === "string";
  let next = 0;
  if (typeof first === "string") {
    envelope.template = envelope.message = first;
    // As in console.log, a string that stands alone has no placeholders.
    next = args.length > 1 ? fillPlaceholders(envelope, first, args, copy) : 1;
  }
  for (; next < args.length; next++) {
    const text = placeValue(envelope, args[next], copy);
    if (text === undefined) continue;
    envelope.message += hasText ? " " + text : text;
    hasText = true;
  }
  envelope.message = cutText(envelope.message, MAX_LENGTH);
}
