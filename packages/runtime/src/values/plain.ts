import type { Data } from "../core/entry";
import type { Key, Secrets } from "../core/facts";
import { getSpecialErrorFields } from "./error-fields";
import { findUnsaidClassName, getErrorKeys, getTag, isError } from "./errors";
import { peekFreely } from "./forms/form";
import { INSPECT, readInspected, type Inspectable } from "./forms/inspected";
import { toShortForm } from "./forms/short-form";
import { cutText, markCut, MAX_DEPTH, MAX_ITEMS, MAX_LENGTH } from "./limits";
import { REDACTED } from "./secrets/mark";
import { hidesItem, hidesNamedValue } from "./secrets/named-values";
import { plainToText } from "./text";

const MAX_BYTES = 64;
/** What a value costs besides its text, so that an object which shares its parts cannot grow without bound. */
const VALUE_COST = 10;
/** This much of a text is kept even when the room has run out. */
const MIN_TEXT = 200;

// These match the tags that `Object.prototype.toString` gives.
const COLLECTIONS = /^(Map|Set|Headers|URLSearchParams|FormData)$/;
const WRITTEN_AS_TEXT = /^(RegExp|String|Number|Boolean|BigInt)$/;
const OPAQUE = /^(Promise|Weak.*|.*ArrayBuffer|DataView)$/;

export interface Reading {
  maxDepth: number;
  /** About how many characters the copy may hold. */
  maxLength: number;
  /** Gives a shallow stand-in for each object, which is read in its place. */
  standIn: ((value: object) => unknown) | undefined;
  /** The keys under which the rules see the value. */
  path: readonly Key[];
}

export const FULL_READING: Reading = { maxDepth: MAX_DEPTH, maxLength: MAX_LENGTH, standIn: undefined, path: [] };
/** For an entry's error, which a rule such as `error.token` names. */
export const ERROR_READING: Reading = {
  maxDepth: MAX_DEPTH,
  maxLength: MAX_LENGTH,
  standIn: undefined,
  path: ["error"],
};

/** Converting anything but a string could run the program's code, or join a vast array. */
const onlyText = (value: unknown): string => (typeof value === "string" ? value : "");

/** A bounded copy of any value that JSON can hold, with the secrets masked. It never throws. */
export function toPlain(root: unknown, secrets?: Secrets, reading: Reading = FULL_READING): unknown {
  const { maxDepth, standIn } = reading;
  const ancestors: unknown[] = [];
  const path = reading.path.slice();
  let room = reading.maxLength;

  function read(getValue: () => unknown): unknown {
    const depth = ancestors.length;
    const keyCount = path.length;
    try {
      return copy(getValue());
    } catch (error) {
      ancestors.length = depth;
      path.length = keyCount;
      try {
        return copy(`[Threw: ${onlyText(error) || onlyText((error as Error).message)}]`);
      } catch {
        return "[Threw]";
      }
    }
  }

  function readChild(owner: object, key: Key): unknown {
    path.push(key);
    const child = read(() => (owner as Data)[key]);
    path.pop();
    return child;
  }

  /** Reading the name beside a value may throw. The value is then masked, as it cannot be told to be harmless. */
  function isHidden(owner: object, key: Key): boolean {
    if (!secrets) return false;
    try {
      if (typeof key === "number") return hidesItem(secrets, owner as unknown[], key, path);
      return secrets.hides(key, path) || (key === "value" && hidesNamedValue(secrets, owner, path));
    } catch {
      return true;
    }
  }

  function copy(value: unknown): unknown {
    if (typeof value === "string") {
      const text = cutText(secrets ? secrets.maskText(value, path) : value, Math.max(room, MIN_TEXT));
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
    const shortForm = toShortForm(value, peekFreely);
    if (shortForm !== undefined) return copyObject(shortForm as Data);
    const isOrdinary = value.constructor === Object && !value.toJSON && !(IS_NODE && (value as Inspectable)[INSPECT]);
    return isOrdinary ? copyFields(value, Object.keys(value)) : copyInstance(value);
  }

  function copyInstance(value: Data): unknown {
    const tag = getTag(value);
    if (isError(value)) return copyError(value);
    // This comes before toJSON, which would make an array of a whole Buffer.
    if (ArrayBuffer.isView(value) && tag !== "DataView") return copyItems(value, value.length as number, MAX_BYTES);
    const json: unknown = typeof value.toJSON === "function" ? value.toJSON() : value;
    // A date or an id is better as JSON has it than as it is shown to people.
    if (Object(json) !== json) return copy(json);
    const isCollection = COLLECTIONS.test(tag);
    const shown = IS_NODE && !isCollection ? readInspected(value, secrets, path) : value;
    if (shown !== value) return copy(shown);
    if (json !== value) return copy(json);
    if (isCollection) return copyCollection(value as Data & Iterable<unknown>, tag);
    if (WRITTEN_AS_TEXT.test(tag)) return copy(String(value));
    const keys = Object.keys(value);
    return OPAQUE.test(tag) || (!keys.length && tag !== "Object") ? copy(`[${tag}]`) : copyFields(value, keys);
  }

  function copyError(error: Error): Data {
    const special = getSpecialErrorFields(error, secrets, path);
    const fields = special ? copyFields(special, Object.keys(special)) : copyFields(error, getErrorKeys(error));
    const className = findUnsaidClassName(error);
    if (className && fields.name === error.name) fields.name = copy(className);
    return fields;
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
    for (; index < end && room > 0; index++)
      items.push(isHidden(list, index) ? REDACTED : (readChild(list, index) ?? null));
    if (index < length) items.push(markCut(length - index));
    return items;
  }

  function copyFields(owner: object, keys: string[], size: number = keys.length): Data {
    const fields: Data = {};
    const end = size > MAX_ITEMS ? MAX_ITEMS - 1 : size;
    let index = 0;
    for (; index < end && room > 0; index++) {
      const key = keys[index]!;
      room -= key.length;
      const field = isHidden(owner, key) ? REDACTED : readChild(owner, key);
      if (field === undefined) continue;
      // Assigning to `__proto__` would set the prototype and lose the field.
      const name = key === "__proto__" ? "[__proto__]" : cutText(secrets?.maskText(key, []) ?? key, MAX_ITEMS);
      // Keys that were masked or cut may have become the same.
      fields[name !== key && Object.hasOwn(fields, name) ? `${name} #${index}` : name] = field;
    }
    if (index < size) fields["..."] = markCut(size - index);
    return fields;
  }

  return read(() => root);
}

/** Any value as one piece of message text. */
export function toText(value: unknown, secrets?: Secrets, reading?: Reading): string {
  return plainToText(toPlain(value, secrets, reading));
}
