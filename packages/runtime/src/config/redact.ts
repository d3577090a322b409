import type { Rule } from "../core/facts";
import { reportFault } from "../core/faults";
import { listOf, must, type Parse } from "../options/parse";
import { getTag } from "../values/errors";
import { findRuleProblem } from "../values/secrets/rule";

const isRule = (value: unknown): boolean => typeof value === "string" || getTag(value) === "RegExp";

export const parseRules: Parse<Rule[]> = /* @__PURE__ */ listOf(/* @__PURE__ */ must("a string or a RegExp", isRule));

/** A rule that cannot work is reported and not refused, since the rest of the rules must take effect. */
export function reportRuleProblems(rules: readonly Rule[], getPlace: (index: number) => string): void {
  rules.forEach((rule, index) => {
    const problem = typeof rule === "string" && findRuleProblem(rule);
    if (problem) reportFault(`${getPlace(index)} ${JSON.stringify(rule)} ${problem}`);
  });
}
