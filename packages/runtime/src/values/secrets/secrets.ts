import type { Key, Rule, Secrets } from "../../core/facts";
import { parseRule, type RulePath } from "./rule";
import { maskAssignments, maskMatches, maskUrlPasswords, toSearch } from "./text";

/** Keys may be data, such as ids, so the table of those that have been seen is emptied when it is full. */
const MAX_KNOWN_KEYS = 4096;
const MAX_KNOWN_LENGTH = 100;

/** What divides a flat key, as in `user.password` and `user[password]`, and the mark of a key that repeats in a map. */
const KEY_SEPARATORS = /[.[\]]| #\d+$/;

const toKey = (piece: string): Key => (/^\d{1,9}$/.test(piece) ? Number(piece) : piece);

const splitKey = (key: Key): Key[] =>
  typeof key === "string" ? key.split(KEY_SEPARATORS).filter(Boolean).map(toKey) : [key];

/** Whether the first `partCount` parts of a rule match the end of the first `keyCount` keys. */
function matchesEnd(parts: RulePath, partCount: number, keys: readonly Key[], keyCount: number): boolean {
  if (partCount === 0) return true;
  if (keyCount > 0) return matchesEndAt(parts, partCount, keys[keyCount - 1]!, keys, keyCount - 1);
  return parts[partCount - 1]!.isOptional && matchesEnd(parts, partCount - 1, keys, 0);
}

/** The same for keys whose last is given apart, which saves joining a field's key to its parents. */
function matchesEndAt(
  parts: RulePath,
  partCount: number,
  key: Key,
  above: readonly Key[],
  aboveCount: number,
): boolean {
  if (partCount === 0) return true;
  const part = parts[partCount - 1]!;
  if (part.matches(key) && matchesEnd(parts, part.repeats ? partCount : partCount - 1, above, aboveCount)) return true;
  if (part.isOptional && matchesEndAt(parts, partCount - 1, key, above, aboveCount)) return true;
  // Lists are looked through.
  return typeof key === "number" && matchesEnd(parts, partCount, above, aboveCount);
}

const isFlat = (key: Key): boolean => typeof key === "string" && KEY_SEPARATORS.test(key);

/** A flat key is masked if any of the objects that it stands for would be. */
function matchesFlatKey(paths: RulePath[], key: Key, parents: readonly Key[]): boolean {
  const above = parents.flatMap(splitKey);
  const own = splitKey(key);
  const keys = above.concat(own);
  return own.some((_, index) => paths.some((parts) => matchesEnd(parts, parts.length, keys, above.length + index + 1)));
}

/** A rule of text matches the end of a path, at any depth and in any letter case. A RegExp matches in any text. */
export function createSecrets(rules: readonly Rule[]): Secrets {
  const paths = rules.flatMap((rule) => (typeof rule === "string" ? parseRule(rule) : []));
  const searches = rules.flatMap((rule) => (typeof rule === "string" ? [] : toSearch(rule)));
  const itemPaths = paths.filter((parts) => parts.at(-1)!.takesIndex);
  const knownKeys = new Map<string, RulePath[]>();

  /** The paths that could end at a key. For most keys there are none. */
  function getCandidates(key: Key): RulePath[] {
    if (typeof key === "number") return itemPaths;
    const known = knownKeys.get(key);
    if (known) return known;
    const names = splitKey(key).concat(key);
    const found = paths.filter((parts) => names.some((name) => parts.at(-1)!.matches(name)));
    if (knownKeys.size >= MAX_KNOWN_KEYS) knownKeys.clear();
    if (key.length <= MAX_KNOWN_LENGTH) knownKeys.set(key, found);
    return found;
  }

  function hides(key: Key, parents: readonly Key[]): boolean {
    const candidates = getCandidates(key);
    if (!candidates.length) return false;
    if (candidates.some((parts) => matchesEndAt(parts, parts.length, key, parents, parents.length))) return true;
    return (isFlat(key) || parents.some(isFlat)) && matchesFlatKey(candidates, key, parents);
  }

  /** A rule such as `req.query.token` also holds for the query inside `req.url`. */
  const hidesInText = (name: string, path: readonly Key[]): boolean =>
    getCandidates(name).length > 0 && (hides(name, path) || hides(name, path.slice(0, -1).concat("query")));

  return {
    rules,
    hides,
    hidesAnywhere(key) {
      if (!getCandidates(key).length) return false;
      return hides(key, []) ? true : undefined;
    },
    maskText(text, path) {
      let masked = searches.length ? maskMatches(text, searches) : text;
      if (masked.includes("=")) masked = maskAssignments(masked, (name) => hidesInText(name, path));
      return masked.includes("@") ? maskUrlPasswords(masked) : masked;
    },
    and: (others) => createSecrets([...new Set([...rules, ...others.rules])]),
  };
}
