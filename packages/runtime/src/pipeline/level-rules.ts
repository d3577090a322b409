import { hintAtWrongFilter, noteUsedRule, watchRules } from "#pipeline/hints";
import { readFilterVariable } from "#platform/host";
import { parseFilter, type LevelRules } from "../core/levels";
import { findNearestName } from "../core/names";
import { tree } from "./tree";

/** The levels that `MLOG` and `setLevel` have set. */
export function getLevelRules(): LevelRules {
  if (tree.levelRules) return tree.levelRules;
  try {
    const filter = readFilterVariable();
    tree.levelRules = filter ? parseFilter(filter) : new Map();
  } catch (error) {
    // The rules are set first, because a report is logged and would read the variable again.
    tree.levelRules = new Map();
    hintAtWrongFilter(error);
  }
  watchRules(tree.levelRules);
  return tree.levelRules;
}

/** The level that those rules give to a logger, if they give one. */
export function findLevelRule(logger: string): number | undefined {
  const rules = getLevelRules();
  const name = findNearestName(rules, logger);
  noteUsedRule(name);
  return rules.get(name);
}
