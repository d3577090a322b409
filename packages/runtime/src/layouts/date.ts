type FormatTime = (time: number) => string;
/** Writes one part of a date. The width is how often its letter stands in the format. */
type WritePart = (date: Date, width: number) => string;

const NAMED: Record<string, string> = {
  ISO8601: "yyyy-MM-dd HH:mm:ss,SSS",
  ISO8601_BASIC: "yyyy-MM-dd HHmmss,SSS",
  ABSOLUTE: "HH:mm:ss,SSS",
  COMPACT: "yyyyMMddHHmmssSSS",
  DATE: "dd MMM yyyy HH:mm:ss,SSS",
};

const DAYS = ["Sun", "Mon", "Tue", "Wed", "Thu", "Fri", "Sat"];
const MONTHS = ["Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"];

export const pad = (value: number, width: number): string => String(value).padStart(width, "0");

function writeOffset(date: Date): string {
  const minutes = Math.trunc(-date.getTimezoneOffset());
  const size = Math.abs(minutes);
  return (minutes < 0 ? "-" : "+") + pad(Math.floor(size / 60), 2) + pad(size % 60, 2);
}

const LETTERS: Record<string, WritePart> = {
  y: (date, width) => (width === 2 ? pad(date.getFullYear() % 100, 2) : pad(date.getFullYear(), 4)),
  M: (date, width) => (width > 2 ? MONTHS[date.getMonth()]! : pad(date.getMonth() + 1, width)),
  d: (date, width) => pad(date.getDate(), width),
  E: (date) => DAYS[date.getDay()]!,
  H: (date, width) => pad(date.getHours(), width),
  h: (date, width) => pad(date.getHours() % 12 || 12, width),
  a: (date) => (date.getHours() < 12 ? "AM" : "PM"),
  m: (date, width) => pad(date.getMinutes(), width),
  s: (date, width) => pad(date.getSeconds(), width),
  S: (date, width) => pad(date.getMilliseconds(), width),
  Z: writeOffset,
  T: () => "T",
};

/**
 * Text in single quotes, a run of one letter or of unclosed quotes, or other text. The groups have no names, because
 * `matchAll` loses those once React Native's preset has compiled them.
 */
const TOKENS = /'((?:''|[^'])*)'|([a-zA-Z'])\2*|[^a-zA-Z']+/g;

function compileToken(match: RegExpMatchArray, format: string): (date: Date) => string {
  const [token, quoted, letter] = match;
  // Two quotes stand for one, both inside quoted text and by themselves.
  if (quoted !== undefined) return () => quoted.replaceAll("''", "'") || "'";
  if (letter === undefined) return () => token;
  const write = LETTERS[letter];
  if (!write) throw Error(`date format "${format}" has a stray ${token}. Put text in single quotes`);
  return (date) => write(date, token.length);
}

/** Compiles a named format, or one such as `dd MMM yyyy 'at' HH:mm`, to a function that gives local time. */
export function compileDate(format: string): FormatTime {
  const tokens = (NAMED[format.toUpperCase()] ?? format).matchAll(TOKENS);
  const parts = Array.from(tokens, (match) => compileToken(match, format));
  return (time) => {
    const date = new Date(time);
    return parts.map((part) => part(date)).join("");
  };
}
