import { state } from "../core/state";
import { cutText } from "../values/limits";
import { toPlain, toText } from "../values/plain";
import { maskUrl } from "../values/secrets/text";
import { escapeText, formatJson } from "../values/text";

const MAX_SHOWN = 80;
/** A name is suggested if it differs by fewer letters than this. */
const MAX_DIFFERENCE = 4;

/** Refuses the setting at a path, such as `loggers[1].level`. */
export function fail(path: string, problem: string): never {
  throw TypeError(escapeText(`mLog: ${path || "the configuration"} ${problem}`));
}

/** Any string with a sign of a password or a query may be a mistyped URL. */
const maskUrls = (json: string): string =>
  json.replace(/"((?:\\.|[^"\\])*)"/g, (all, text: string) => (/:.*@|\?.*=/.test(text) ? `"${maskUrl(text)}"` : all));

export const showValue = (value: unknown): string =>
  cutText(maskUrls(formatJson(toPlain(value, state.secrets))), MAX_SHOWN);

/** How many letters only one of the two words has. Their order does not count, since swaps are common slips. */
function countDifferences(word: string, name: string): number {
  let onlyInName = name;
  for (const letter of word) onlyInName = onlyInName.replace(letter, "");
  const shared = name.length - onlyInName.length;
  return onlyInName.length + (word.length - shared);
}

function findLikelyName(value: unknown, known: readonly string[]): string | undefined {
  const word = toText(value).toLowerCase();
  const measure = (name: string): number => countDifferences(word, name.toLowerCase());
  return known.filter((name) => measure(name) < MAX_DIFFERENCE).sort((a, b) => measure(a) - measure(b))[0];
}

export function failUnknown(path: string, value: unknown, known: readonly string[]): never {
  const likely = findLikelyName(value, known);
  const suggestion = likely ? ` Did you mean "${likely}"?` : "";
  return fail(path, `is unknown: ${showValue(value)}.${suggestion} Use one of: ${known.join(", ")}`);
}

/** Gives the place to an error from code that does not know it. */
export function atPath<Value>(path: string, create: () => Value): Value {
  try {
    return create();
  } catch (error) {
    return fail(path, `is not usable: ${(error as Error).message}`);
  }
}
