import type { Secrets } from "../core/facts";

const ANY_KEY = "*";

/** The paths that a rule names, each from its last key upwards. */
function toPaths(rule: string): string[][] {
  const text = rule.toLowerCase().replace(/\[\*?]/g, "");
  // A key may have a dot of its own, so the whole rule counts as one key too.
  return [[text], text.split(".").reverse()];
}

const matches = (part: string, key: string | undefined): boolean => part === ANY_KEY || part === key?.toLowerCase();

/** A rule matches the end of a path, at any depth and in any letter case. `*` stands for any one key. */
export function createSecrets(rules: readonly string[]): Secrets {
  const paths = rules.flatMap(toPaths);
  return {
    rules,
    hides: (key, parents) =>
      paths.some((path) => path.every((part, index) => matches(part, index ? parents.at(-index) : key))),
    hidesAnywhere(key) {
      const candidates = paths.filter((path) => matches(path[0]!, key));
      if (!candidates.length) return false;
      return candidates.some((path) => path.length === 1) ? true : undefined;
    },
    and: (others) => createSecrets([...new Set([...rules, ...others.rules])]),
  };
}
