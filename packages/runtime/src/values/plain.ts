import type { Data } from "../core/entry";
import type { Secrets } from "../core/facts";
import { getErrorKeys, getTag, isError } from "./errors";
import { cutText, markCut, MAX_DEPTH, MAX_ITEMS, MAX_LENGTH } from "./limits";
import { plainToText } from "./text";

export const REDACTED = "[Redacted]";
const MAX_BYTES = 64;
/** What a value costs besides its text, so that an object which shares its parts cannot grow without bound. */
const VALUE_COST = 10;
/** This much of a text is kept even when the room has run out. */
const MIN_TEXT = 200;

// These match the tags that `Object.prototype.toString` gives.
const COLLECTIONS = /^(Map|Set|Headers|URLSearchParams)$/;
const WRITTEN_AS_TEXT = /^(RegExp|String|Number|Boolean|BigInt)$/;
const OPAQUE = /^(Promise|Weak.*|.*ArrayBuffer|DataView)$/;

export interface Reading {
  maxDepth: number;
  /** About how many characters the copy may hold. */
  maxLength: number;
  /** Gives a shallow stand-in for each object, which is read in its place. */
  standIn: ((value: object) => unknown) | undefined;
}

export const FULL_READING: Reading = { maxDepth: MAX_DEPTH, maxLength: MAX_LENGTH, standIn: undefined };

/** Converting anything but a string could run the program's code, or join a vast array. */
const onlyText = (value: unknown): string => (typeof value === "string" ? value : "");

/** A bounded copy of any value that JSON can hold, with the secrets masked. It never throws. */
export function toPlain(root: unknown, secrets?: Secrets, reading: Reading = FULL_READING): unknown {
  const { maxDepth, standIn } = reading;
  const ancestors: unknown[] = [];
  const path: string[] = [];
  let room = reading.maxLength;

  function read(owner: object, key: string | number): unknown {
    const depth = ancestors.length;
    try {
      return copy((owner as Data)[key]);
    } catch (error) {
      ancestors.length = depth;
      try {
        return copy(`[Threw: ${onlyText(error) || onlyText((error as Error).message)}]`);
      } catch {
        return "[Threw]";
      }
    }
  }

  function copy(value: unknown): unknown {
    if (typeof value === "string") {
      const text = cutText(value, Math.max(room, MIN_TEXT));
      room -= VALUE_COST + text.length;
      return text;
    }
    room -= VALUE_COST;
    if (typeof value === "number") return Number.isFinite(value) ? value : String(value);
    if (typeof value === "bigint") return copy(value + "n");
    if (typeof value === "symbol") return copy(String(value));
    if (!value || value === true) return value;
    if (ancestors.includes(value)) return "[Circular]";
    if (ancestors.length >= maxDepth) return "[Too deep]";
    ancestors.push(value);
    const result = copyObject((standIn ? standIn(value) : value) as Data);
    ancestors.pop();
    return result;
  }

  function copyObject(value: Data): unknown {
    if (typeof value === "function") return copy(`[Function ${onlyText((value as () => void).name)}]`);
    if (Array.isArray(value)) return copyItems(value, value.length);
    // A stand-in may be a text.
    if (Object(value) !== value) return copy(value);
    if (value.constructor !== Object || value.toJSON) {
      const tag = getTag(value);
      if (isError(value)) return copyFields(value, getErrorKeys(value));
      // This comes before toJSON, which would make an array of a whole Buffer.
      if (ArrayBuffer.isView(value) && tag !== "DataView") return copyItems(value, value.length as number, MAX_BYTES);
      if (typeof value.toJSON === "function") {
        const json: unknown = value.toJSON();
        if (json !== value) return copy(json);
      }
      if (COLLECTIONS.test(tag)) return copyCollection(value as Data & Iterable<unknown>, tag);
      if (WRITTEN_AS_TEXT.test(tag)) return copy(String(value));
      if (OPAQUE.test(tag)) return `[${tag}]`;
    }
    return copyFields(value, Object.keys(value));
  }

  function copyCollection(collection: Iterable<unknown> & { size?: unknown }, tag: string): unknown {
    const items: unknown[] = [];
    for (const item of collection) {
      items.push(item);
      if (items.length > MAX_ITEMS) break;
    }
    const size = (collection.size as number | undefined) ?? items.length;
    if (tag === "Set") return copyItems(items, size);
    // As fields, a map's keys can be redacted. Keys that would collide as text get their position added.
    const fields: Data = Object.create(null);
    (items as [unknown, unknown][]).forEach(([key, item], index) => {
      const name = typeof key === "string" ? key : String(JSON.stringify(copy(key)));
      fields[name in fields ? `${name} #${index}` : name] = item;
    });
    return copyFields(fields, Object.keys(fields), size);
  }

  function copyItems(list: object, length: number, limit: number = MAX_ITEMS): unknown[] {
    const items: unknown[] = [];
    // The mark of a cut takes the last place.
    const end = length > limit ? limit - 1 : length;
    let index = 0;
    for (; index < end && room > 0; index++) items.push(read(list, index) ?? null);
    if (index < length) items.push(markCut(length - index));
    return items;
  }

  function copyFields(owner: object, keys: string[], size: number = keys.length): Data {
    const fields: Data = {};
    const end = size > MAX_ITEMS ? MAX_ITEMS - 1 : size;
    let index = 0;
    for (; index < end && room > 0; index++) {
      const key = keys[index]!;
      let field: unknown = REDACTED;
      room -= key.length;
      if (!secrets?.hides(key, path)) {
        path.push(key);
        field = read(owner, key);
        path.pop();
      }
      // Assigning to `__proto__` would set the prototype and lose the field.
      if (field !== undefined) fields[key === "__proto__" ? "[__proto__]" : cutText(key, MAX_ITEMS)] = field;
    }
    if (index < size) fields["..."] = markCut(size - index);
    return fields;
  }

  return read([root], 0);
}

/** Any value as one piece of message text. */
export function toText(value: unknown, secrets?: Secrets, reading?: Reading): string {
  return plainToText(toPlain(value, secrets, reading));
}
