import type { NodePath, types as t, Visitor } from "@babel/core";
import { block, boolean, sequence, statement } from "../ast/nodes";
import { outermost, unwrap } from "../ast/reading";
import type { Unit } from "../unit";

type Scope = NodePath["scope"];

/**
 * Clears away what stood around removed code. A minifier would too, but esbuild picks its short names by the letters
 * in its input, so a stray `void 0` changes them all.
 */
export class Leftovers {
  readonly #unit: Unit;
  readonly #constants: Set<t.Node>;

  constructor(unit: Unit, constants: Set<t.Node>) {
    this.#unit = unit;
    this.#constants = constants;
  }

  isConstant(node: t.Node): boolean {
    return this.#constants.has(unwrap(node));
  }

  /** What must still run of a condition that no longer decides anything. */
  getEffects(test: t.Expression, scope: Scope): t.Expression | undefined {
    const node = unwrap(test);
    const binding = node.type === "Identifier" ? scope.getBinding(node.name) : undefined;
    // An imported name stays, or TypeScript would delete its import and the module would not be loaded.
    if (node.type === "StringLiteral" || (binding && binding.kind !== "module")) return undefined;
    return this.#trim(test, scope);
  }

  /** Puts a part of an expression in place of the whole, unless it would mean something else there. */
  reduce(path: NodePath, part: t.Expression): void {
    const { key, parent } = outermost(path);
    const { type } = unwrap(part);
    // A bare member is called with its `this`, and a bare name is no error to `typeof`.
    const takesReference = key === "callee" || key === "tag" || parent.type === "UnaryExpression";
    const takesName = /^(Function|ArrowFunction|Class)Expression$/.test(type);
    const isDirective = type === "StringLiteral" && parent.type === "ExpressionStatement";
    if (this.isConstant(part) || !(takesReference || takesName || isDirective)) this.#unit.edits.replace(path, part);
  }

  /** Leaves the constants out of an expression whose value is not used. */
  #trim(wrapped: t.Expression, scope: Scope): t.Expression | undefined {
    const node = unwrap(wrapped);
    if (this.isConstant(node)) return undefined;
    if (node.type === "LogicalExpression" && !this.#trim(node.right, scope)) return this.getEffects(node.left, scope);
    if (node.type === "SequenceExpression" && node.expressions.some((part) => this.isConstant(part))) {
      const parts = node.expressions.flatMap((part) => this.getEffects(part, scope) ?? []);
      return parts.length > 1 ? sequence(...parts) : parts[0];
    }
    if (node.type !== "ConditionalExpression") return wrapped;
    const [yes, no] = [this.#trim(node.consequent, scope), this.#trim(node.alternate, scope)];
    if (yes && no) return wrapped;
    const right = yes ?? no;
    if (!right) return this.getEffects(node.test, scope);
    return { type: "LogicalExpression", operator: yes ? "&&" : "||", left: node.test, right };
  }

  trimIf(path: NodePath<t.IfStatement>): void {
    const { edits } = this.#unit;
    const { node } = path;
    if (node.alternate && edits.isEmptied(node.alternate)) node.alternate = null;
    if (node.alternate || !edits.isEmptied(node.consequent)) return;
    const effects = this.getEffects(node.test, path.scope);
    if (effects) edits.replace(path, statement(effects));
    else edits.removeStatement(path);
  }

  /** Clears away the `if` statements that have become empty around a statement which was removed late. */
  trimAround(removed: NodePath): void {
    let inner = removed;
    while (inner.parentPath!.isBlockStatement()) inner = inner.parentPath!;
    const outer = inner.parentPath!;
    // An `if` whose condition the build knew has been replaced already.
    if (!outer.isIfStatement() || this.#unit.edits.current(outer) !== outer.node) return;
    this.trimIf(outer);
    this.trimAround(outer);
  }

  createVisitor(): Visitor {
    const { edits } = this.#unit;
    const isRemovedCall = (node: t.Node | null | undefined): boolean =>
      !!node && this.isConstant(node) && unwrap(node).type !== "BooleanLiteral";
    return {
      UnaryExpression: {
        exit: (path) => {
          const { operator } = path.node;
          const argument = unwrap(path.node.argument);
          if (operator === "void" && isRemovedCall(argument)) edits.replace(path, argument);
          if (operator !== "!" || !this.isConstant(argument) || argument.type !== "BooleanLiteral") return;
          const opposite = boolean(!argument.value);
          this.#constants.add(opposite);
          edits.replace(path, opposite);
        },
      },
      SequenceExpression: {
        exit: (path) => {
          const { expressions } = path.node;
          const parts = expressions.filter((part) => part === expressions.at(-1) || !this.isConstant(part));
          if (parts.length === 1 && expressions.length > 1) this.reduce(path, parts[0]!);
          else path.node.expressions = parts;
        },
      },
      ExpressionStatement: {
        exit: (path) => {
          const rest = this.#trim(path.node.expression, path.scope);
          if (rest) path.node.expression = rest;
          else edits.removeStatement(path);
        },
      },
      ReturnStatement: {
        exit(path) {
          if (!isRemovedCall(path.node.argument)) return;
          const owner = path.getFunctionParent()?.node;
          // An async generator awaits what it returns, which takes a tick.
          if (!(owner?.async && owner.generator)) path.node.argument = null;
        },
      },
      ArrowFunctionExpression: {
        exit({ node }) {
          if (!isRemovedCall(node.body)) return;
          node.body = block([]);
          node.expression = false;
        },
      },
    };
  }
}
