/** One `%` specifier of a pattern, such as `%-5.10logger{2}`. */
export interface Specifier {
  name: string;
  /** The text in its braces. */
  option: string;
  /** The pattern in the braces of `%highlight`. */
  inner: PatternPart[] | undefined;
  padsRight: boolean;
  minWidth: number;
  maxWidth: number;
  /** Throws an error that quotes the specifier and gives its position. */
  refuse(problem: string): never;
}

export type PatternPart = string | Specifier;

const LONG_NAMES: Record<string, string> = {
  c: "logger",
  d: "date",
  m: "message",
  p: "level",
  r: "relative",
  X: "data",
};

const SPECIFIER = /^%(?<minus>-?)(?<min>\d{0,4})(?:\.(?<max>\d+))?(?<name>%|[a-z]*)/i;
/** A run of ordinary text, or one brace. */
const LITERAL = /^(?:[^%{}]+|[{}])/;

export function parsePattern(pattern: string): PatternPart[] {
  let index = 0;

  function readSpecifier(): Specifier {
    const start = index;
    const match = SPECIFIER.exec(pattern.slice(index))!;
    const { minus, min, max, name = "" } = match.groups!;
    index += match[0].length;
    const specifier: Specifier = {
      name: Object.hasOwn(LONG_NAMES, name) ? LONG_NAMES[name]! : name,
      option: "",
      inner: undefined,
      padsRight: !!minus,
      minWidth: Number(min),
      maxWidth: max ? Number(max) : Infinity,
      refuse(problem) {
        throw Error(`${problem} "${pattern.slice(start, end)}" at position ${start + 1} of "${pattern}"`);
      },
    };
    const isClosed = name === "%" || pattern[index] !== "{" || readBraces(specifier);
    const end = index;
    return isClosed ? specifier : specifier.refuse("unclosed brace in");
  }

  /** Tells whether the closing brace was there. */
  function readBraces(specifier: Specifier): boolean {
    index++;
    if (specifier.name === "highlight" && pattern[index] !== "}") {
      specifier.inner = readParts(true);
    } else {
      specifier.option = pattern.slice(index).split("}", 1)[0]!;
      index += specifier.option.length;
    }
    index++;
    return index <= pattern.length;
  }

  /** Reads up to the end of the pattern, or inside `%highlight` up to its closing brace. */
  function readParts(isInner: boolean): PatternPart[] {
    const parts: PatternPart[] = [];
    let openBraces = 0;
    while (index < pattern.length) {
      if (isInner && openBraces === 0 && pattern[index] === "}") break;
      const literal = LITERAL.exec(pattern.slice(index))?.[0];
      if (literal === "{") openBraces++;
      if (literal === "}") openBraces--;
      index += literal?.length ?? 0;
      parts.push(literal ?? readSpecifier());
    }
    return parts;
  }

  return readParts(false);
}
