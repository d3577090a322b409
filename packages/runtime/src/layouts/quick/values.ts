// Writes everyday values as JSON in one pass. It decides nothing: whatever `toPlain` would cut, mark or convert is
// handed to it, and a property test holds the two equal.
import type { Data } from "../../core/entry";
import type { Key, Secrets } from "../../core/facts";
import { findUnsaidClassName, getErrorKeys } from "../../values/errors";
import { peekFreely } from "../../values/forms/form";
import { INSPECT, type Inspectable } from "../../values/forms/inspected";
import { ERROR_FIELD_FORMS } from "../../values/forms/node-errors";
import { toShortForm } from "../../values/forms/short-form";
import { FULL_READING, toPlain, type Reading } from "../../values/plain";
import { REDACTED } from "../../values/secrets/mark";
import { hidesItem, hidesNamedValue } from "../../values/secrets/named-values";
import { formatJson } from "../../values/text";
import { getKeyTable, type KeyTable } from "./keys";

// These are all well within the limits of `toPlain`. A cycle ends at the depth.
const MAX_QUICK_DEPTH = 8;
const MAX_QUICK_ITEMS = 500;
const MAX_SIZE = 200_000;
/** At least what `toPlain` counts for a value and its key. */
const VALUE_SIZE = 150;

/** Stands for the JSON of a value that needs the general path. No JSON is empty. */
const GIVE_UP = "";

// Plain text is printable ASCII without the quote and the backslash.
const NOT_PLAIN = /[^ !#-[\]-~]/;
const NOT_PLAIN_LINES = /[^\n !#-[\]-~]/;
const SPACE = 32;
const QUOTE = 34;
const BACKSLASH = 92;
const TILDE = 126;

/** The writing of one value. */
interface Pass {
  readonly keys: KeyTable;
  readonly secrets: Secrets | undefined;
  /** The keys above the value in hand, kept only while something is redacted. */
  readonly path: Key[] | undefined;
  room: number;
}

function isPlainText(text: string): boolean {
  // Calling a pattern costs as much as looking at 16 characters.
  if (text.length > 16) return !NOT_PLAIN.test(text);
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code < SPACE || code > TILDE || code === QUOTE || code === BACKSLASH) return false;
  }
  return true;
}

export function quote(text: string): string {
  if (isPlainText(text)) return '"' + text + '"';
  // A stack has nothing to escape but its line breaks.
  return NOT_PLAIN_LINES.test(text) ? formatJson(text) : '"' + text.replaceAll("\n", "\\n") + '"';
}

/** Tells whether there was room. */
function spend(pass: Pass, size: number): boolean {
  pass.room -= size;
  return pass.room >= 0;
}

const writeMask = (pass: Pass): string => (spend(pass, VALUE_SIZE) ? `"${REDACTED}"` : GIVE_UP);

function write(pass: Pass, value: unknown, depth: number): string {
  if (typeof value === "string") {
    const text = pass.secrets ? pass.secrets.maskText(value, pass.path!) : value;
    return spend(pass, VALUE_SIZE + text.length) ? quote(text) : GIVE_UP;
  }
  if (!spend(pass, VALUE_SIZE)) return GIVE_UP;
  if (typeof value === "number") return Number.isFinite(value) ? `${value}` : GIVE_UP;
  if (typeof value === "boolean") return value ? "true" : "false";
  if (value === null) return "null";
  if (typeof value !== "object" || depth >= MAX_QUICK_DEPTH) return GIVE_UP;
  if (Array.isArray(value)) return writeItems(pass, value, depth + 1);
  const { constructor, toJSON } = value as Data;
  if (toJSON) {
    const isDate = toJSON === Date.prototype.toJSON && constructor === Date;
    return isDate ? write(pass, (value as Date).toJSON(), depth) : GIVE_UP;
  }
  if ((value as Inspectable)[INSPECT]) return GIVE_UP;
  // The plain objects that have a short form all hold functions, at which this gives up.
  if (constructor === Object) return writeFields(pass, value, depth + 1);
  if (toShortForm(value, peekFreely) !== undefined) return GIVE_UP;
  if (value instanceof Error) return writeError(pass, value, depth + 1);
  return Object.prototype.toString.call(value) === "[object Object]" ? writeFields(pass, value, depth + 1) : GIVE_UP;
}

function writeItems(pass: Pass, items: unknown[], depth: number): string {
  const { secrets, path } = pass;
  const { length } = items;
  if (length > MAX_QUICK_ITEMS) return GIVE_UP;
  let json = "[";
  for (let index = 0; index < length; index++) {
    const isSecret = secrets !== undefined && hidesItem(secrets, items, index, path!);
    path?.push(index);
    const item = isSecret ? writeMask(pass) : write(pass, items[index] ?? null, depth);
    path?.pop();
    if (item === GIVE_UP) return GIVE_UP;
    json += index ? "," + item : item;
  }
  return json + "]";
}

/** The JSON so far, which is empty before the first field, with one more. It gives `undefined` to give up. */
function addField(pass: Pass, json: string, owner: object, name: string, depth: number): string | undefined {
  const { keys, secrets, path } = pass;
  const key = keys.get(name);
  if (!key) return undefined;
  const isSecret =
    key.isSecret ?? (secrets!.hides(name, path!) || (name === "value" && hidesNamedValue(secrets!, owner, path!)));
  const value = isSecret ? REDACTED : (owner as Data)[name];
  if (value === undefined) return spend(pass, VALUE_SIZE) ? json : undefined;
  path?.push(name);
  const field = isSecret ? writeMask(pass) : write(pass, value, depth);
  path?.pop();
  if (field === GIVE_UP) return undefined;
  return json ? json + key.later + field : key.first + field;
}

/** The same where nothing is redacted. */
function addOpenField(pass: Pass, json: string, name: string, value: unknown, depth: number): string | undefined {
  const key = pass.keys.get(name);
  if (!key) return undefined;
  if (value === undefined) return spend(pass, VALUE_SIZE) ? json : undefined;
  if (typeof value === "string" && isPlainText(value)) {
    if (!spend(pass, VALUE_SIZE + value.length)) return undefined;
    return (json ? json + key.laterOfText : key.firstOfText) + value + '"';
  }
  const field = write(pass, value, depth);
  if (field === GIVE_UP) return undefined;
  return (json ? json + key.later : key.first) + field;
}

function writeFields(pass: Pass, owner: object, depth: number): string {
  let json: string | undefined = "";
  let count = 0;
  for (const name in owner) {
    if (!Object.prototype.hasOwnProperty.call(owner, name)) continue;
    // A read inside `for…in` needs no look-up, but must wait for the rules if there are any.
    json = pass.secrets
      ? addField(pass, json, owner, name, depth)
      : addOpenField(pass, json, name, (owner as Data)[name], depth);
    count++;
    if (json === undefined || count > MAX_QUICK_ITEMS) return GIVE_UP;
  }
  return json ? json + "}" : "{}";
}

function writeError(pass: Pass, error: Error, depth: number): string {
  const names = getErrorKeys(error);
  if (names.length > MAX_QUICK_ITEMS || names.some((name) => ERROR_FIELD_FORMS.has(name))) return GIVE_UP;
  const className = findUnsaidClassName(error);
  let json: string | undefined = "";
  for (let index = 0; index < names.length; index++) {
    const name = names[index]!;
    json = addField(pass, json, className && name === "name" ? { name: className } : error, name, depth);
    if (json === undefined) return GIVE_UP;
  }
  return json ? json + "}" : GIVE_UP;
}

/** The same text as `formatJson(toPlain(value, secrets, reading))`, or nothing for a value that JSON leaves out. */
export function stringify(
  value: unknown,
  secrets: Secrets | undefined,
  reading: Reading = FULL_READING,
): string | undefined {
  try {
    const json = write(
      { keys: getKeyTable(secrets), secrets, path: secrets && reading.path.slice(), room: MAX_SIZE },
      value,
      0,
    );
    if (json !== GIVE_UP) return json;
  } catch {
    // A getter or a proxy threw. The general path marks the place.
  }
  const plain = toPlain(value, secrets, reading);
  return plain === undefined ? undefined : formatJson(plain);
}

/** An object's fields as two objects in JSON. One that would have no fields is empty text. */
interface Split {
  free: string;
  moved: string;
  /** Plain, redacted copies of the fields that were asked for. */
  picked: Data;
}

/** Writes the fields with a reserved name apart from the rest. It gives nothing if the general path is needed. */
export function splitFields(
  data: Data,
  secrets: Secrets | undefined,
  reserved: Set<string>,
  wanted: readonly string[],
): Split | undefined {
  try {
    if (data.constructor !== Object || data.toJSON || (data as Inspectable)[INSPECT] || Array.isArray(data))
      return undefined;
    const pass = { keys: getKeyTable(secrets), secrets, path: secrets && [], room: MAX_SIZE };
    const picked: Data = {};
    let free = "";
    let moved = "";
    let count = 0;
    for (const name in data) {
      if (!Object.prototype.hasOwnProperty.call(data, name)) continue;
      const isMoved = reserved.has(name);
      const before = isMoved ? moved : free;
      const json = addField(pass, before, data, name, 1);
      if (json === undefined || ++count > MAX_QUICK_ITEMS) return undefined;
      if (isMoved) moved = json;
      else free = json;
      // It is read back from the text, which is redacted, and so that a getter runs only once.
      if (json.length > before.length && wanted.includes(name))
        picked[name] = JSON.parse(json.slice(before.length + pass.keys.get(name)!.first.length));
    }
    return { free: free && free + "}", moved: moved && moved + "}", picked };
  } catch {
    // A getter or a proxy threw. The general path marks the place.
    return undefined;
  }
}
