// Reads a `redact` rule that is given as text, such as `users[*].pin` or `headers["x-api-key"]`.
import type { Key } from "../../core/facts";

/** One step of a rule. */
export interface Part {
  matches(key: Key): boolean;
  /** It may stand for no key at all. */
  isOptional: boolean;
  /** It may stand for several keys. */
  repeats: boolean;
  /** It may stand for the index of a list's item. */
  takesIndex: boolean;
}

export type RulePath = Part[];

/**
 * A bracket with a quoted key, a bracket with anything else, or a bare key. The groups have no names, because
 * `matchAll` loses those once React Native's preset has compiled them.
 */
const STEPS = /\[\s*(["'`])(.*?)\1\s*\]|\[([^[\]"'`]*)\]|([^.[\]"'`]+)/g;
/** With each bare key as `k` and each bracket as `b`, the shape of a rule that is well formed. */
const WELL_FORMED = /^[kb](\.k|\.?b)*$/;
/** A comma that is not inside brackets. */
const LIST_COMMA = /,(?![^[]*\])/;
/** A RegExp's literal, with a sign that it is no URL's path. */
const REGEXP_AS_TEXT = /^\/.*[\\^$+*|].*\/[a-z]*$/;

const createPart = (matches: Part["matches"], traits?: Partial<Part>): Part => ({
  matches,
  isOptional: false,
  repeats: false,
  takesIndex: false,
  ...traits,
});

const anyKey = (): boolean => true;

function toExactPart(text: string): Part {
  const name = text.toLowerCase();
  return createPart((key) => key === name || String(key).toLowerCase() === name, { takesIndex: /^\d+$/.test(name) });
}

function toBarePart(text: string): Part {
  if (text === "*") return createPart(anyKey, { takesIndex: true });
  if (text === "**") return createPart(anyKey, { isOptional: true, repeats: true });
  if (!text.includes("*")) return toExactPart(text);
  const pieces = text.split(/\*+/).map((piece) => piece.replace(/[^\w]/g, "\\$&"));
  const pattern = RegExp(`^${pieces.join(".*")}$`, "is");
  return createPart((key) => pattern.test(String(key)));
}

function toPart(step: RegExpMatchArray): Part {
  const [, , quoted, bracketed, bare] = step;
  if (quoted !== undefined) return toExactPart(quoted);
  const text = (bracketed ?? bare!).trim();
  // `users[*].pin` also holds where `users` is one object.
  const isAnyItem = bracketed !== undefined && (text === "" || text === "*");
  return isAnyItem ? createPart(anyKey, { isOptional: true }) : toBarePart(text);
}

/** `$.` is how JSONPath names the root. A rule holds at any depth, so it adds nothing. */
const listSteps = (rule: string): RegExpMatchArray[] =>
  Array.from(rule.trim().replace(/^\$\./, "").matchAll(STEPS)).filter((step) => step[0].trim());

/** The paths that a rule names. A malformed rule is read as well as it can be, since it was meant to hide something. */
export function parseRule(rule: string): RulePath[] {
  const paths = rule
    .split(LIST_COMMA)
    .map((one) => listSteps(one).map(toPart))
    .filter((path) => path.length);
  // pino's users call an entry's error `err`.
  const ofErrors = paths
    .filter(([first, ...rest]) => rest.length && first!.matches("err") && !first!.matches("error"))
    .map((path) => [toExactPart("error"), ...path.slice(1)]);
  // A key may have any of these signs in it, so the whole rule counts as one key too.
  return [...paths, ...ofErrors, [toExactPart(rule)]];
}

function spell(rule: string): string {
  const steps = listSteps(rule).map(([step]) => (step.startsWith("[") ? step : "." + step.trim()));
  return steps.join("").replace(/^\./, "");
}

/** What is wrong with a rule, with the spelling that works. */
export function findRuleProblem(rule: string): string | undefined {
  const text = rule.trim();
  if (REGEXP_AS_TEXT.test(text)) return `is text, so it names a key. For a RegExp, write ${text} without quotes`;
  const spellings = text.split(LIST_COMMA).map(spell).filter(Boolean);
  if (!spellings.length) return 'names no key. Write one such as "password" or "card.number"';
  const advice = "Write " + spellings.map((spelling) => JSON.stringify(spelling)).join(", ");
  if (LIST_COMMA.test(text)) return `is a list in one string. ${advice}`;
  const shape = text.replace(STEPS, (step) => (step.startsWith("[") ? "b" : "k"));
  return WELL_FORMED.test(shape) ? undefined : `is malformed. ${advice}`;
}
