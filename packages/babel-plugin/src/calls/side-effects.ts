import type { types as t } from "@babel/core";
import { array, nothing, sequence, type Arguments } from "../ast/nodes";
import { findNode } from "../ast/reading";
import type { Unit } from "../unit";

const EFFECTS: Partial<Record<t.Node["type"], string>> = {
  AssignmentExpression: "assign",
  UpdateExpression: "update a value",
  AwaitExpression: "await",
  YieldExpression: "yield",
};

const describe = (node: t.Node): string | undefined =>
  node.type === "UnaryExpression" && node.operator === "delete" ? "delete" : EFFECTS[node.type];

export function findSideEffect(unit: Unit, args: Arguments): t.Node | undefined {
  for (const argument of args) {
    const effect = findNode(unit.babel.types, argument, (node) => !!describe(node));
    if (effect) return effect;
  }
  return undefined;
}

/** Applies the `sideEffects` option to a removed call, and says whether its arguments must still be evaluated. */
export function keepsArguments(unit: Unit, args: Arguments): boolean {
  const { sideEffects = "warn" } = unit.settings;
  const effect = sideEffects === "drop" ? undefined : findSideEffect(unit, args);
  if (!effect) return false;
  const message = `this call is compiled out, but its arguments ${describe(effect)}. Move that out of the call, or set the option "sideEffects" to "keep" or "drop".`;
  if (sideEffects === "error") unit.fail(effect, message);
  if (sideEffects === "warn") unit.warn(effect, message);
  return sideEffects === "keep";
}

/** Evaluates the arguments in order, as the call would have, and gives `undefined`. */
export function evaluateOnly(args: Arguments): t.Expression {
  const values = args.filter((node) => !/^(String|Numeric|Boolean|Null)Literal$/.test(node.type));
  return sequence(
    ...values.map((node) => (node.type === "SpreadElement" ? array([node]) : (node as t.Expression))),
    nothing(),
  );
}
