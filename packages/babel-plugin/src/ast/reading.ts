import type { NodePath, types as t } from "@babel/core";

const WRAPPERS = new Set([
  "ParenthesizedExpression",
  "TSAsExpression",
  "TSInstantiationExpression",
  "TSNonNullExpression",
  "TSSatisfiesExpression",
  "TSTypeAssertion",
  "TypeCastExpression",
]);

export type AnyMember = t.MemberExpression | t.OptionalMemberExpression;
export type AnyCall = t.CallExpression | t.OptionalCallExpression;

export const isMember = (node: t.Node): node is AnyMember =>
  node.type === "MemberExpression" || node.type === "OptionalMemberExpression";
export const isCall = (node: t.Node): node is AnyCall =>
  node.type === "CallExpression" || node.type === "OptionalCallExpression";

/** Looks through parentheses and type assertions, which mean nothing at run time. */
export function unwrap(node: t.Node): t.Node {
  while (WRAPPERS.has(node.type)) node = (node as t.ParenthesizedExpression).expression;
  return node;
}

/** The opposite of `unwrap`: the expression with all its wrappers. */
export function outermost(path: NodePath): NodePath {
  while (WRAPPERS.has(path.parent.type)) path = path.parentPath!;
  return path;
}

export function getStringValue(wrapped: t.Node | undefined): string | undefined {
  const node = wrapped && unwrap(wrapped);
  if (node?.type === "StringLiteral") return node.value;
  return node?.type === "TemplateLiteral" && node.expressions.length === 0 ? node.quasis[0]!.value.cooked : undefined;
}

/** A property's name, if it is known at build time. */
export function getKeyName(key: t.Node, computed: boolean | undefined): string | undefined {
  if (key.type === "PrivateName") return "#" + key.id.name;
  if (key.type === "NumericLiteral") return String(key.value);
  return key.type === "Identifier" && !computed ? key.name : getStringValue(key);
}

export const getMemberName = (node: AnyMember): string | undefined => getKeyName(node.property, node.computed);

/** `this.logger.debug` as text, if the expression is such a chain. */
export function getDottedName(wrapped: t.Node): string | undefined {
  const node = unwrap(wrapped);
  if (node.type === "Identifier") return node.name;
  if (node.type === "ThisExpression") return "this";
  if (!isMember(node)) return undefined;
  const [owner, name] = [getDottedName(node.object), getMemberName(node)];
  return owner && name && `${owner}.${name}`;
}

export const isInType = (path: NodePath): boolean =>
  !!path.findParent(
    (parent) => parent.isTSType() || parent.isFlowType() || /^TS(InterfaceHeritage|ClassImplements)$/.test(parent.type),
  );

export const getParameterNames = (types: typeof t, { params }: t.Function): string[] =>
  params.flatMap((param) =>
    Object.keys(types.getBindingIdentifiers(param.type === "TSParameterProperty" ? param.parameter : param)),
  );

export const hasDirective = (body: t.Node, ...values: string[]): boolean =>
  "directives" in body && body.directives.some((directive) => values.includes(directive.value.value));

/** Whether the code at this place holds such a node. Nested functions run at another time, so they are not entered. */
export function findNode(
  types: typeof t,
  node: t.Node,
  matches: (node: t.Node) => boolean,
  enters?: (node: t.Node) => boolean,
): t.Node | undefined {
  if (matches(node)) return node;
  if (enters && !enters(node)) return undefined;
  const keys = types.isFunction(node) ? ["key"] : (types.VISITOR_KEYS[node.type] ?? []);
  for (const key of keys) {
    const value = node[key as keyof t.Node] as unknown as t.Node | (t.Node | null)[] | null | undefined;
    for (const child of Array.isArray(value) ? value : [value]) {
      const found = child && findNode(types, child, matches, enters);
      if (found) return found;
    }
  }
  return undefined;
}

/** Whether the child under this key is assigned to, deleted or made the target of a pattern, and not read. */
export function isTarget(parent: t.Node, key: string | number | null, grandparent: t.Node | undefined): boolean {
  if (parent.type === "UnaryExpression") return parent.operator === "delete";
  if (parent.type === "ObjectProperty") return key === "value" && grandparent?.type === "ObjectPattern";
  return (
    /^(UpdateExpression|ArrayPattern|RestElement)$/.test(parent.type) ||
    (key === "left" && /^(Assignment|For)/.test(parent.type))
  );
}

export const isWritten = ({ parent, key, parentPath }: NodePath): boolean => isTarget(parent, key, parentPath?.parent);

/** The function that a call calls. Compilers write `(0, module.name)(…)` to call it without a `this`. */
export function getCallee({ callee }: AnyCall): t.Node {
  const node = unwrap(callee);
  const isDetached =
    node.type === "SequenceExpression" &&
    node.expressions.length === 2 &&
    node.expressions[0]!.type === "NumericLiteral";
  return isDetached ? unwrap(node.expressions[1]!) : node;
}

/** The calls that an expression such as `a.b(1).c(2)` ends in, outermost first. */
export function listChain(wrapped: t.Node): AnyCall[] {
  const node = unwrap(wrapped);
  if (!isCall(node)) return [];
  const callee = getCallee(node);
  return isMember(callee) ? [node, ...listChain(callee.object)] : [node];
}

/** The name of the method that a call calls, if it is known at build time. */
export function getMethodName(node: AnyCall): string | undefined {
  const callee = getCallee(node);
  return isMember(callee) ? getMemberName(callee) : undefined;
}
