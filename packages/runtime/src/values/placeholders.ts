import { isError } from "./errors";
import { plainToText } from "./text";
import { hasVastHead } from "./vast-errors";

/** Gives the plain form, without secrets, in which a value stands in a message. */
export type Copy = (value: unknown) => unknown;

const CONVERSIONS: Record<string, (value: never) => number> = { d: Number, i: parseInt, f: parseFloat };
const SHOWING = "sjoO";
/** What `%c` takes: a declaration such as `color: red`, or nothing, which ends the style. */
const STYLE = /^\s*(?:$|[a-z-]+\s*:)/;
/** A URL spells a byte as in `%c3`, `%d0` and `%f0`. */
const ENCODED_BYTE = /^%[cdf][\da-f]/i;

const isObject = (value: unknown): value is object => typeof value === "object" && value !== null;

/** Converting a list joins all of it first, however long it is. */
const isList = (value: unknown): boolean => Array.isArray(value) || ArrayBuffer.isView(value);

function formatNumber(placeholder: string, value: unknown, copy: Copy): string | undefined {
  const convert = CONVERSIONS[placeholder[1]!]!;
  if (typeof value === "number") return String(convert(value as never));
  if (ENCODED_BYTE.test(placeholder) || isError(value)) return undefined;
  if (typeof value === "bigint" || isList(value)) return plainToText(copy(value));
  const number = convert(value as never);
  if (!isNaN(number)) return String(number);
  return isObject(value) ? undefined : plainToText(copy(value));
}

/** As in console.log, `%s` uses a `toString` that the object's author wrote. A URL's would show its password, and a timer's only its id. */
function formatString(value: unknown, copy: Copy): string {
  const hasOwnText = isObject(value) && !isList(value) && !("href" in value) && !("_onTimeout" in value);
  const text = hasOwnText && !(IS_NODE && hasVastHead(value)) ? String(value) : undefined;
  return text === undefined || text.startsWith("[object ") ? plainToText(copy(value)) : text;
}

/**
 * The text for a value, or nothing if the placeholder cannot show it. `placeholder` is the percent sign, the letter
 * and the character that follows.
 */
function formatValue(placeholder: string, value: unknown, copy: Copy): string | undefined {
  const letter = placeholder[1]!;
  try {
    if (letter === "s") return typeof value === "string" ? value : formatString(value, copy);
    if (letter === "c")
      return typeof value === "string" && STYLE.test(value) && !/^%c\d/.test(placeholder) ? "" : undefined;
    if (letter === "j") return String(JSON.stringify(copy(value)));
    if (Object.hasOwn(CONVERSIONS, letter)) return formatNumber(placeholder, value, copy);
  } catch {
    // The value refuses to be converted, so it is shown as it is.
    return plainToText(copy(value));
  }
  return SHOWING.includes(letter) ? plainToText(copy(value)) : undefined;
}

export interface Filled {
  message: string;
  /** The index of the first argument that no placeholder took. */
  next: number;
}

/** Fills a template's placeholders with the arguments from `first` on. A placeholder never takes what it cannot show. */
export function fillPlaceholders(template: string, args: unknown[], first: number, copy: Copy): Filled {
  let message = "";
  let next = first;
  let copied = 0;
  for (let at = template.indexOf("%"); at >= 0 && at < template.length - 1; at = template.indexOf("%", at + 1)) {
    const isEscape = template[at + 1] === "%";
    if (!isEscape && next === args.length) continue;
    const text = isEscape ? "%" : formatValue(template.slice(at, at + 3), args[next], copy);
    if (text === undefined) continue;
    if (!isEscape) next++;
    message += template.slice(copied, at) + text;
    at++;
    copied = at + 1;
  }
  return { message: message + template.slice(copied), next };
}
