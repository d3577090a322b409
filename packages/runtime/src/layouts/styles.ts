import type { Surface } from "../core/envelope";
import type { LevelName } from "../core/levels";
import { fields, oneOf, text, type Parse, type Shape } from "../options/parse";

type Color = "black" | "red" | "green" | "yellow" | "blue" | "magenta" | "cyan" | "white" | "gray" | "grey";
type StyleName = Color | `bg${Capitalize<Color>}` | "bold" | "dim" | "italic" | "underline" | "inverse";

/** One name, or several joined by dots, such as `bold.yellow`. */
export type Style = "none" | StyleName | `${StyleName}.${string}`;

/** `details` is what follows the message: the duration, the data and the error. */
export type Styles = Partial<Record<LevelName | "time" | "logger" | "file" | "message" | "details", Style>>;

const DEFAULTS: Styles = {
  fatal: "bold.inverse.red",
  error: "bold.red",
  warn: "yellow",
  info: "green",
  verbose: "cyan",
  debug: "magenta",
  silly: "gray",
  time: "gray",
  logger: "blue",
  file: "green",
  message: "none",
  details: "none",
};

const COLORS = {
  black: 30,
  red: 31,
  green: 32,
  yellow: 33,
  blue: 34,
  magenta: 35,
  cyan: 36,
  white: 37,
  gray: 90,
  grey: 90,
};

/** Each style's codes to switch it on and off. */
function getCodes(): Record<string, [on: number, off: number]> {
  const codes: ReturnType<typeof getCodes> = {
    bold: [1, 22],
    dim: [2, 22],
    italic: [3, 23],
    underline: [4, 24],
    inverse: [7, 27],
  };
  for (const [name, code] of Object.entries(COLORS)) {
    codes[name] = [code, 39];
    codes["bg" + name[0]!.toUpperCase() + name.slice(1)] = [code + 10, 49];
  }
  return codes;
}

const parseStyle: Parse<Style> = (value, path) =>
  text(value, path)
    .split(".")
    .map((name) => oneOf(["none", ...Object.keys(getCodes())])(name, path))
    .join(".") as Style;

export const parseStyles: Parse<Styles> = (value, path) => {
  const parts = [...Object.keys(DEFAULTS), "log", "trace"];
  return fields(Object.fromEntries(parts.map((part) => [part, parseStyle])) as Shape<Styles>)(value, path);
};

/** A surface that colours with a terminal's codes. */
export function createColorSurface({ log, trace, ...styles }: Styles = {}): Surface {
  const codes = getCodes();
  const wraps = new Map<string, [before: string, after: string]>();
  const chosen = { ...DEFAULTS, ...(log && { verbose: log }), ...(trace && { silly: trace }), ...styles };
  for (const [part, style] of Object.entries(chosen)) {
    const pairs = style.split(".").flatMap((name) => (codes[name] ? [codes[name]] : []));
    wraps.set(part, [
      pairs.map(([on]) => `\x1b[${on}m`).join(""),
      pairs
        .map(([, off]) => `\x1b[${off}m`)
        .reverse()
        .join(""),
    ]);
  }
  return {
    paint(part, text) {
      const [before = "", after = ""] = wraps.get(part) ?? [];
      // A final line break stays last, where the console appender looks for it.
      return text.endsWith("\n") ? before + text.slice(0, -1) + after + "\n" : before + text + after;
    },
  };
}
