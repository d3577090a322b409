import { isBuiltin } from "node:module";
import type { NodePath, types as t } from "@babel/core";
import { call, id, nothing, string } from "../ast/nodes";
import { isInType, isMember, unwrap } from "../ast/reading";
import { EXPORT_STAR, getHelperName } from "../follow/links";
import { isOwnName, type Unit } from "../unit";
import { RUNTIME, type Binding, type References } from "./references";
import type { Uses } from "./uses";

function pruneImport(unit: Unit, path: NodePath<t.ImportDeclaration>, references: References, uses: Uses): void {
  const { node, scope } = path;
  const source = node.source.value;
  if (node.importKind === "type" || node.specifiers.length === 0) return;
  const isForeign = source !== RUNTIME && !isBuiltin(source);
  let lostLogger = false;
  let lostValue = false;
  let hasValue = false;
  const specifiers = node.specifiers.filter((specifier) => {
    const binding = scope.getBinding(specifier.local.name);
    if (!binding || (specifier as t.ImportSpecifier).importKind === "type") return true;
    const isValue = uses.isValue(binding);
    hasValue ||= isValue;
    const wasUsed =
      references.bindings.has(binding) ||
      binding.referencePaths.some((at) => unit.edits.isDropped(at) && !isInType(at));
    if (isValue || !wasUsed) return true;
    lostValue = true;
    lostLogger ||= references.bindings.has(binding);
    const use = uses.get(binding, isForeign);
    if (use === "type" && specifier.type === "ImportSpecifier") specifier.importKind = "type";
    return use !== "none";
  });
  node.specifiers = specifiers;
  if (!lostValue || hasValue) return;

  // The module must still be loaded, since loading it may do something. Ours, Node's own and one that only
  // passes a logger on are known not to, and `import defer` runs nothing until a name is read.
  const mayAct = !node.phase && isForeign && !(lostLogger && references.isInert(source));
  if (specifiers.length === 0 && !mayAct) unit.edits.removeStatement(path);
  // TypeScript would delete an import that has only types or unused names left.
  if (specifiers.length > 0 && mayAct)
    unit.edits.insertBefore(path, {
      ...unit.babel.types.cloneNode(node),
      specifiers: [],
      leadingComments: null,
      trailingComments: null,
    });
  markTypeOnly(node);
}

/** Babel 8, like `verbatimModuleSyntax`, loads the module for `import { type A }` but not for `import type { A }`. */
function markTypeOnly(node: t.ImportDeclaration): void {
  const specifiers = node.specifiers as t.ImportSpecifier[];
  if (specifiers.length === 0 || specifiers.some(({ importKind }) => importKind !== "type")) return;
  node.importKind = "type";
  for (const specifier of specifiers) specifier.importKind = null;
}

/** Babel 7 marks `export import` on the declaration, and Babel 8 wraps it like any other export. */
const isExported = ({ node, parent }: NodePath): boolean =>
  (node as t.TSImportEqualsDeclaration).isExport || parent.type === "ExportNamedDeclaration";

const toStatement = (expression: t.Expression): t.Statement => ({ type: "ExpressionStatement", expression });

/** What must still run of a declaration whose names are gone: the loading of a module that may act, and an `await`. */
function getRemainder(init: t.Expression, mayAct: boolean): t.Expression | undefined {
  let value = unwrap(init);
  while (isMember(value)) value = unwrap(value.object);
  if (value.type === "Identifier") return undefined;
  if (value.type === "CallExpression" && EXPORT_STAR.test(getHelperName(value))) return value;
  if (mayAct) return value as t.Expression;
  if (value.type === "AwaitExpression") return { ...value, argument: nothing() };
  // In a traced function, the `await` stands inside a call that tells the runtime of the pause.
  return value.type === "CallExpression" && isOwnName(value.callee) ? value : undefined;
}

function pruneRequire(unit: Unit, binding: Binding, references: References, uses: Uses): void {
  const { path, identifier } = binding;
  if (path.isModuleSpecifier() || isExported(path) || uses.get(binding, false) !== "none") return;
  const specifier = references.getSpecifier(binding);
  const mayAct = specifier !== undefined && !references.isInert(specifier);
  if (path.isTSImportEqualsDeclaration()) {
    // TypeScript would delete the unused name, and the loading with it.
    if (mayAct) return unit.edits.replace(path, toStatement(call(id("require"), [string(specifier)])));
    return unit.edits.removeStatement(path);
  }
  if (!path.isVariableDeclarator()) return;
  const pattern = path.node.id;
  if (pattern.type === "ObjectPattern") {
    // A rest element would take the name that is left out.
    if (pattern.properties.some((property) => property.type === "RestElement")) return;
    pattern.properties = pattern.properties.filter((property) => (property as t.ObjectProperty).value !== identifier);
    if (pattern.properties.length > 0) return;
  }
  const declaration = path.parent as t.VariableDeclaration;
  const { init } = path.node;
  const remainder = init && specifier !== undefined ? getRemainder(init, mayAct) : undefined;
  if (declaration.declarations.length > 1) {
    if (remainder) return;
    declaration.declarations = declaration.declarations.filter((node) => node !== path.node);
  } else if (!path.parentPath.inList) return;
  else if (remainder) unit.edits.replace(path.parentPath, toStatement(remainder));
  else unit.edits.removeStatement(path.parentPath);
  unit.edits.drop(init);
}

/** Removes the imported names that only compiled or removed calls used. */
export function pruneImports(
  unit: Unit,
  imports: NodePath<t.ImportDeclaration>[],
  references: References,
  uses: Uses,
): void {
  // A later variable may be the last use of an earlier one.
  const bindings = [...references.bindings].sort((a, b) => (b.identifier.start ?? 0) - (a.identifier.start ?? 0));
  for (const binding of bindings) pruneRequire(unit, binding, references, uses);
  for (const path of imports) pruneImport(unit, path, references, uses);
}
