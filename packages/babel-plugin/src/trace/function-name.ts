import type { NodePath, types as t } from "@babel/core";
import { getCallee, getDottedName, getKeyName, getMethodName, getStringValue, isCall, outermost } from "../ast/reading";
import { isOutlined } from "./exemptions";

export const UNNAMED = "<Anon>";

const MAX_LABEL = 100;
/** A label goes into the log, and an argument may be a secret. So only a route, or an event's or test's name, is shown. */
const ROUTE = /^\/[^\s=@]*$/;
const TAKES_A_NAME = /(?:^|\.)(?:on|once|add(?:Event)?Listener|addHook|handle|command|describe|it|test|withTask)$/;

/** The name of a class's or an object's member, after its owner's name if that has one. */
function getMemberName(member: NodePath): string | undefined {
  const { key, computed } = member.node as t.ClassMethod;
  const ownerPath = member.parent.type === "ClassBody" ? member.parentPath!.parentPath! : member.parentPath!;
  const owner = (ownerPath.node as t.Class).id?.name ?? getAssignedName(ownerPath) ?? "";
  const symbol = computed && getDottedName(key);
  if (symbol && symbol.startsWith("Symbol.")) return `${owner}[${symbol}]`;
  const name = getKeyName(key, computed);
  return name && (owner ? `${owner}.${name}` : name);
}

/** The name of the place that a value is put in. */
function getAssignedName(value: NodePath): string | undefined {
  const { parent, parentPath, key } = outermost(value);
  switch (parent.type) {
    case "VariableDeclarator":
      return parent.id.type === "Identifier" ? parent.id.name : undefined;
    case "AssignmentExpression":
    case "AssignmentPattern":
      return (
        getDottedName(parent.left)
          ?.replace(/^(this|(module\.)?exports)(\.|$)/, "")
          .replace(/\.prototype\b/, "") || undefined
      );
    case "ObjectProperty":
    case "ClassProperty":
    case "ClassPrivateProperty":
    case "ClassAccessorProperty":
      return key === "value" ? getMemberName(parentPath!) : undefined;
    case "ExportDefaultDeclaration":
      return value.isObjectExpression() ? undefined : "default";
    default:
      return undefined;
  }
}

function inferName(path: NodePath<t.Function>): string | undefined {
  const { node } = path;
  if (isOutlined(node)) return undefined;
  if ("key" in node) return getMemberName(path);
  const own = "id" in node ? node.id?.name : undefined;
  const assigned = getAssignedName(path);
  // `api.load` says more than the `load` of `api.load = function load() {}`.
  return own && !assigned?.endsWith(`.${own}`) ? own : assigned;
}

export const isOneLine = (name: string | undefined): name is string => !!name && !/[\p{Cc}\u2028\u2029]/u.test(name);

/** `pay`, `Cart.add` or `api.load`, or `<Anon>` where the name depends on run time or cannot be printed. */
export function getFunctionName(path: NodePath<t.Function>): string {
  const name = inferName(path);
  return isOneLine(name) ? name : UNNAMED;
}

function describeUse(path: NodePath<t.Function>): string | undefined {
  const { parent, parentPath, listKey } = outermost(path);
  if (parent.type === "JSXExpressionContainer" && parentPath!.parent.type === "JSXAttribute") {
    const { name } = parentPath!.parent;
    return name.type === "JSXIdentifier" ? `${name.name}={…}` : undefined;
  }
  if (listKey !== "arguments") return undefined;
  if (parent.type === "NewExpression") return `new ${getDottedName(parent.callee) ?? "…"}()`;
  if (!isCall(parent)) return undefined;
  const method = getMethodName(parent);
  const callee = getDottedName(getCallee(parent)) ?? (method && `.${method}`);
  if (!callee) return undefined;
  const text = getStringValue(parent.arguments[0]);
  const isShown = text !== undefined && (ROUTE.test(text) || TAKES_A_NAME.test(callee));
  return `${callee}(${isShown ? JSON.stringify(text) : ""})`;
}

/** What an unnamed function is given to, such as `app.get("/users/:id")` or `onClick={…}`. */
export function getFunctionLabel(path: NodePath<t.Function>): string | undefined {
  const label = describeUse(path);
  if (!isOneLine(label)) return undefined;
  return label.length > MAX_LABEL ? `${label.slice(0, MAX_LABEL - 1)}…` : label;
}
