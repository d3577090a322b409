import type { NodePath, types as t, Visitor } from "@babel/core";
import { block, declare, nothing, statement } from "../ast/nodes";
import { findNode, unwrap } from "../ast/reading";
import type { Unit } from "../unit";
import { Leftovers } from "./leftovers";

/** What the build knows of an `mLog.enabled(…)` call: its answer, or nothing if that is given at run time. */
export type AskEnabled = (node: t.Node, path: NodePath) => boolean | undefined;

/**
 * Removes the code that `mLog.enabled` guards, so that its sites and imports go too. `constants` holds the nodes
 * that stand for a removed call or a known answer.
 */
export function createGuardVisitor(unit: Unit, askEnabled: AskEnabled, constants: Set<t.Node>): Visitor {
  const { edits } = unit;
  const leftovers = new Leftovers(unit, constants);
  const answers = new Map<t.Node, boolean>();

  function getTruth(wrapped: t.Node, path: NodePath): boolean | undefined {
    const node = unwrap(wrapped);
    if (node.type === "UnaryExpression" && node.operator === "!") {
      const truth = getTruth(node.argument, path);
      return truth === undefined ? undefined : !truth;
    }
    if (node.type !== "LogicalExpression" || node.operator === "??") return askEnabled(node, path);
    const deciding = node.operator === "||";
    const [left, right] = [getTruth(node.left, path), getTruth(node.right, path)];
    return left === deciding || right === deciding ? deciding : left === right ? left : undefined;
  }

  function dropUnreached(path: NodePath<t.IfStatement | t.ConditionalExpression>): void {
    const { node } = path;
    const truth = getTruth(node.test, path);
    if (truth === undefined) return;
    answers.set(node, truth);
    edits.drop(truth ? node.alternate : node.consequent);
  }

  /** `var` reaches outside its block, and so does a function declaration in sloppy code. */
  function getEscapingNames(path: NodePath, removed: t.Node): string[] {
    const names = new Set<string>();
    const isSloppy = !path.isInStrictMode();
    const isLocal = (name: string): boolean => {
      const binding = path.scope.getBinding(name);
      return !!binding && binding.scope.getFunctionParent() === path.scope.getFunctionParent();
    };
    const check = (node: t.Node): boolean => {
      if (node.type === "FunctionDeclaration" && isSloppy && !node.async && !node.generator && !isLocal(node.id!.name))
        names.add(node.id!.name);
      if (node.type !== "VariableDeclaration" || node.kind !== "var") return false;
      for (const name of Object.keys(unit.babel.types.getBindingIdentifiers(node))) {
        const binding = path.scope.getBinding(name);
        if (!binding || [...binding.referencePaths, ...binding.constantViolations].some((use) => !edits.isDropped(use)))
          names.add(name);
      }
      return false;
    };
    // A class's static blocks have variables of their own.
    findNode(unit.babel.types, removed, check, (node) => node.type !== "ClassBody");
    return [...names];
  }

  return {
    ...leftovers.createVisitor(),
    IfStatement: {
      enter: dropUnreached,
      exit(path) {
        const { node } = path;
        const truth = answers.get(node);
        if (truth === undefined) return leftovers.trimIf(path);
        const [reached, removed] = truth ? [node.consequent, node.alternate] : [node.alternate, node.consequent];
        const names = removed ? getEscapingNames(path, removed) : [];
        const rest: t.Statement[] = [];
        const effects = leftovers.getEffects(node.test, path.scope);
        if (effects) rest.push(statement(effects));
        if (names.length > 0) rest.push(declare(names.map((name) => [name])));
        if (reached && !edits.isEmptied(reached)) rest.push(reached);
        if (rest.length === 0) edits.removeStatement(path);
        else edits.replace(path, rest.length === 1 && rest[0]!.type === "BlockStatement" ? rest[0]! : block(rest));
      },
    },
    ConditionalExpression: {
      enter: dropUnreached,
      exit(path) {
        const { node } = path;
        const truth = answers.get(node);
        if (truth === undefined) return;
        node[truth ? "alternate" : "consequent"] = nothing();
        if (leftovers.isConstant(node.test)) leftovers.reduce(path, truth ? node.consequent : node.alternate);
      },
    },
    LogicalExpression: {
      enter(path) {
        const { node } = path;
        if (node.operator === "??" || getTruth(node.left, path) !== (node.operator === "||")) return;
        answers.set(node, node.operator === "||");
        edits.drop(node.right);
      },
      exit(path) {
        const { left, right, operator } = path.node;
        if (answers.has(path.node)) return edits.replace(path, left);
        if (operator !== "??" && leftovers.isConstant(left) && unwrap(left).type === "BooleanLiteral")
          leftovers.reduce(path, (unwrap(left) as t.BooleanLiteral).value === (operator === "&&") ? right : left);
      },
    },
  };
}
