import type { types as t } from "@babel/core";
import { getMemberName } from "./ast/reading";
import { METHOD_NAMES } from "./imports/methods";
import { RUNTIME, type References } from "./imports/references";
import type { Unit } from "./unit";

/** What the visitors act on even where mLog is not named. */
const ALWAYS = new Set([
  "ArrowFunctionExpression",
  "AwaitExpression",
  "ClassMethod",
  "ClassPrivateMethod",
  "ForOfStatement",
  "FunctionDeclaration",
  "FunctionExpression",
  "ImportDeclaration",
  "JSXElement",
  "JSXFragment",
  "ObjectMethod",
  "ReturnStatement",
  "TryStatement",
  "YieldExpression",
]);

/**
 * The nodes that hold anything to compile. A plain walk costs a small part of Babel's traversal, which makes a path
 * for each node, so finding them first and passing over the rest is the quicker way.
 */
export function findWork({ babel: { types }, program, settings }: Unit, references: References): Set<t.Node> {
  const names = new Set(["mLog", ...[...references.bindings].map((binding) => binding.identifier.name)]);
  const work = new Set<t.Node>();
  const stripsOthers = !!settings.alsoStrip?.length;
  let mentions = 0;

  function isWork(node: t.Node): boolean {
    switch (node.type) {
      case "Identifier":
        return names.has(node.name);
      case "StringLiteral":
        return node.value === RUNTIME && ++mentions > 0;
      case "TemplateElement":
        return node.value.cooked === RUNTIME && ++mentions > 0;
      case "VariableDeclaration":
        return node.kind === "await using";
      case "CallExpression":
      case "OptionalCallExpression":
        return stripsOthers;
      case "MemberExpression":
      case "OptionalMemberExpression":
        // A logger may be held under any name, so every call of a level is looked at.
        return METHOD_NAMES.includes(getMemberName(node) ?? "");
      default:
        return ALWAYS.has(node.type);
    }
  }

  function walk(node: t.Node): boolean {
    const before = mentions;
    let found = isWork(node);
    for (const key of types.VISITOR_KEYS[node.type] ?? []) {
      const value = node[key as keyof t.Node] as unknown as t.Node | (t.Node | null)[] | null | undefined;
      if (Array.isArray(value)) for (const child of value) found = (!!child && walk(child)) || found;
      else if (value) found = walk(value) || found;
    }
    // A `require` of the runtime in any scope may give mLog another name.
    if (mentions > before && node.type === "VariableDeclarator")
      for (const name of Object.keys(types.getBindingIdentifiers(node.id))) names.add(name);
    if (found) work.add(node);
    return found;
  }

  walk(program.node);
  return work;
}
