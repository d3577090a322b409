import type { NodePath, types as t } from "@babel/core";
import { getDottedName, getMemberName, hasDirective, isCall, isMember, outermost, unwrap } from "../ast/reading";
import type { Barrier } from "../options/options";
import { isOwnName } from "../unit";
import { becomesWorklet } from "./worklets";

/** Methods of browser drivers that run a callback elsewhere, from its text. */
const SENDS_TEXT =
  /^(evaluate(All|Handle|OnNewDocument)?|\$\$?eval|addInitScript|waitForFunction|execute(Async)?Script)$/;

function isUsedAsText(value: NodePath): boolean {
  const { parent, parentPath, listKey, key } = outermost(value);
  if (parent.type === "TemplateLiteral") return parentPath!.parent.type !== "TaggedTemplateExpression";
  if (parent.type === "BinaryExpression") return parent.operator === "+";
  if (parent.type === "AssignmentExpression") return parent.operator === "+=";
  // Only a call counts: a library may set a `toString` of its own on its main function.
  if (isMember(parent))
    return key === "object" && getMemberName(parent) === "toString" && outermost(parentPath!).key === "callee";
  // As in chrome.scripting.executeScript({ func }).
  if (parent.type === "ObjectProperty")
    return getDottedName(parent.key) === "func" && isUsedAsText(parentPath!.parentPath!);
  if (!isCall(parent) || listKey !== "arguments") return false;
  const callee = unwrap(parent.callee);
  return (
    (isMember(callee) && SENDS_TEXT.test(getMemberName(callee) ?? "")) ||
    /^(String|Function\.prototype\.toString\.call|browser\.execute(Async)?)$/.test(getDottedName(callee) ?? "")
  );
}

/** The variable that a function or class is put in. */
function getHolder(path: NodePath<t.Function | t.Class>): t.Node | null | undefined {
  const { node } = path;
  if (node.type === "FunctionDeclaration" || node.type === "ClassDeclaration") return node.id;
  const { parent } = outermost(path);
  if (parent.type === "VariableDeclarator") return parent.id;
  return parent.type === "AssignmentExpression" ? parent.left : undefined;
}

/** A function or class that is sent elsewhere as text would not find the file's helpers there. */
export function isSentAsText(path: NodePath<t.Function | t.Class>): boolean {
  if (hasDirective(path.node.body, "worklet", "use asm") || isUsedAsText(path) || becomesWorklet(path)) return true;
  const name = getHolder(path);
  return (
    name?.type === "Identifier" && !!path.parentPath.scope.getBinding(name.name)?.referencePaths.some(isUsedAsText)
  );
}

/** Jest and Vitest move these above the file's imports and helpers. Jest refuses one that names a helper. */
export function isMockFactory(path: NodePath<t.Function>): boolean {
  const { parent, listKey } = outermost(path);
  const callee = listKey === "arguments" && isCall(parent) ? getDottedName(parent.callee) : undefined;
  return /^(jest\.mock|(vi|vitest)\.(mock|hoisted))$/.test(callee ?? "");
}

/** Whether an earlier pass wrote this function as a helper. */
export function isOwnHelper({ node, parent }: NodePath<t.Function>): boolean {
  const param = node.params.at(-1);
  return (
    ("id" in node && isOwnName(node.id)) ||
    (parent.type === "CallExpression" &&
      parent.callee.type === "Identifier" &&
      parent.callee.name.startsWith("_mlogTrace")) ||
    (param?.type === "RestElement" && isOwnName(param.argument))
  );
}

export function isAlreadyTraced({ body }: t.Function): boolean {
  // Only a constructor's `super()` and what leads up to it can stand before the variable.
  return (
    body.type === "BlockStatement" &&
    body.body.some(
      (node) => node.type === "VariableDeclaration" && node.kind === "var" && isOwnName(node.declarations[0]!.id),
    )
  );
}

/** The React Compiler moves callbacks out of their component, to the top level, under names of its own. */
export const isOutlined = (node: t.Function): boolean =>
  node.type === "FunctionDeclaration" && !node.body.loc && /^_temp\d*$/.test(node.id?.name ?? "");

export function isBehindBarrier(path: NodePath<t.Function>, barriers: Barrier[]): boolean {
  const [functions, classes] = [barriers.includes("function"), barriers.includes("class")];
  if (functions && isOutlined(path.node)) return true;
  return (
    barriers.length > 0 &&
    !!path.findParent((parent) => (functions && parent.isFunction()) || (classes && parent.isClass()))
  );
}

/** Each `// mlog-ignore` exempts one function: the first in the code that it stands before. */
export function takeIgnoreComment(path: NodePath, taken: Set<t.Comment>): boolean {
  let found = false;
  for (let at: NodePath | null = path; at; at = at.parentPath) {
    for (const comment of at.node.leadingComments ?? []) {
      if (taken.has(comment) || !/^[ \t*]*mlog-ignore(?![\w-])/m.test(comment.value)) continue;
      taken.add(comment);
      found = true;
    }
  }
  return found;
}
