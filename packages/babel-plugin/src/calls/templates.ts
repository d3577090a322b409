import type { types as t } from "@babel/core";
import { string, type Arguments } from "../ast/nodes";
import { getDottedName, isCall, isMember, unwrap } from "../ast/reading";
import type { Backend } from "../backends/backend";
import type { Unit } from "../unit";

/** The dotted names whose values may come out in an expression's text, such as `user.token` in `trim(user.token)`. */
function listNames(unit: Unit, wrapped: t.Node): string[] {
  const node = unwrap(wrapped);
  const inside = (nodes: t.Node[]): string[] => nodes.flatMap((child) => listNames(unit, child));
  const name = getDottedName(node);
  if (name) return name === "this" ? [] : [name.replaceAll("#", "")];
  if (isCall(node)) return inside(isMember(unwrap(node.callee)) ? [node.callee, ...node.arguments] : node.arguments);
  if (isMember(node)) {
    const [key] = node.computed ? [] : inside([node.property]);
    const owners = inside([node.object]);
    // In `users[index].pin`, a rule for `users.pin` looks through the list.
    return key ? [key, ...owners.map((owner) => `${owner}.${key}`)] : owners;
  }
  if (node.type === "ConditionalExpression") return inside([node.consequent, node.alternate]);
  if (node.type === "LogicalExpression") return inside([node.left, node.right]);
  if (node.type === "BinaryExpression") return node.operator === "+" ? inside([node.left, node.right]) : [];
  if (node.type === "TemplateLiteral") return inside(node.expressions);
  if (node.type === "AwaitExpression" || node.type === "SpreadElement") return inside([node.argument]);
  return [];
}

/** A percent sign before `${…}` would make a placeholder with the value's first letter. */
function escapeLastPercent({ value }: t.TemplateElement): void {
  const signs = /%*$/.exec(value.cooked ?? "")![0].length;
  if (signs % 2 === 0) return;
  value.raw += "%";
  value.cooked += "%";
}

function protectTemplate(unit: Unit, template: t.TemplateLiteral, isFormat: boolean, backend: Backend): void {
  if (isFormat) template.quasis.slice(0, -1).forEach(escapeLastPercent);
  template.expressions = template.expressions.map((value) =>
    backend.interpolate(value as t.Expression, [...new Set(listNames(unit, value))], isFormat),
  );
}

const isTemplate = (node: t.Node | undefined): node is t.TemplateLiteral =>
  node?.type === "TemplateLiteral" && node.expressions.length > 0;

/** Has what a call's template literals interpolate masked by its name, and never read as a placeholder. */
export function protectTemplates(unit: Unit, args: Arguments, backend: Backend, readsFormats: boolean): Arguments {
  // As with pino, an object may come before the message.
  const messageAt = backend.isRuntime && args[0]?.type === "ObjectExpression" ? 1 : 0;
  const rest = args.slice(messageAt + 1);
  const message = args[messageAt] && unwrap(args[messageAt]);
  const isFormat = readsFormats && rest.length > 0;
  for (const node of args.map(unwrap))
    if (isTemplate(node)) protectTemplate(unit, node, isFormat && node === message, backend);
  if (!isFormat || !isTemplate(message) || !rest.every((node) => node.type === "SpreadElement")) return args;
  // A message that turns out to stand alone would show its escapes, so it is given an empty argument to take.
  const { value } = message.quasis[0]!;
  value.raw = "%s" + value.raw;
  value.cooked = "%s" + value.cooked;
  return [...args.slice(0, messageAt + 1), string(""), ...rest];
}
