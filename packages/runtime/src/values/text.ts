// Control characters but the tab, line and paragraph separators, and the marks that reorder text.
// eslint-disable-next-line no-control-regex
const UNSAFE = /[\0-\x08\n-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069]/g;

/** Keeps text on one line and away from the terminal's controls. The escapes are also JSON's. */
export const escapeText = (text: string): string =>
  text.replace(UNSAFE, (char) => (char === "\n" ? "\\n" : "\\u" + char.charCodeAt(0).toString(16).padStart(4, "0")));

/** A plain copy as one piece of message text. */
export const plainToText = (plain: unknown): string =>
  typeof plain === "object" ? JSON.stringify(plain) : String(plain);

export const formatJson = (plain: unknown): string => escapeText(String(JSON.stringify(plain)));

/** JSON over several lines. JSON has no line break inside a string, so each one here is ours. */
export const formatLines = (plain: unknown, step: string, lineBreak: string): string =>
  String(JSON.stringify(plain, null, step))
    .split("\n")
    .map(escapeText)
    .join(lineBreak);

/** Every line but the first is indented, so that none can pass for an entry. */
export const formatIndented = (plain: unknown): string => formatLines(plain, "  ", "\n    ");
