import { watchRules } from "#pipeline/hints";
import { asOwnWork } from "../core/guard";
import { parseFilter, type LevelRules } from "../core/levels";
import { listLineage } from "../core/names";
import { getLevelRules } from "../pipeline/level-rules";
import { replan } from "../pipeline/replan";
import { tree } from "../pipeline/tree";
import { getShared } from "../platform/shared";
import { isLocked } from "./locked";

/** For each name, the names of the rules below it. A new rule finds those that it replaces without a search. */
type Descendants = Map<string, Set<string>>;

const descendantsByRules = /* @__PURE__ */ getShared("ruleDescendants", () => new WeakMap<LevelRules, Descendants>());

function addDescendant(descendants: Descendants, name: string): void {
  for (const ancestor of listLineage(name).slice(1))
    descendants.set(ancestor, (descendants.get(ancestor) ?? new Set<string>()).add(name));
}

function getDescendants(rules: LevelRules): Descendants {
  const known = descendantsByRules.get(rules);
  if (known) return known;
  const descendants: Descendants = new Map();
  rules.forEach((_, name) => addDescendant(descendants, name));
  descendantsByRules.set(rules, descendants);
  return descendants;
}

/** A new rule holds for its whole branch, so it replaces the earlier ones there. */
function addRules(added: LevelRules): void {
  const rules = getLevelRules();
  const descendants = getDescendants(rules);
  added.forEach((_, branch) => {
    descendants.get(branch)?.forEach((name) => rules.delete(name));
    descendants.delete(branch);
  });
  added.forEach((rank, name) => {
    rules.set(name, rank);
    addDescendant(descendants, name);
  });
  // A rule of MLOG's may now be unused for a good reason.
  watchRules(new Map());
  added.forEach((_, name) => replan(name));
}

function readRules(filter: string): LevelRules {
  try {
    return parseFilter(String(filter));
  } catch (cause) {
    const problem = (cause as Error).message;
    throw RangeError(`mLog: setLevel takes one filter, such as "info,src/db=debug". ${problem}`, { cause });
  }
}

export function applyLevels(filter: string): void {
  asOwnWork(() => {
    const rules = readRules(filter);
    if (rules.size) return addRules(rules);
    tree.levelRules = undefined;
    replan("");
  });
}

/** Sets levels over the configuration and `MLOG`, as in `"warn,src/db=debug"`. An empty filter takes them back. */
export function setLevel(filter: string): void {
  if (!isLocked()) applyLevels(filter);
}
