import type { types as t } from "@babel/core";
import { getDottedName, getKeyName, getMemberName, getStringValue, isMember, unwrap } from "../ast/reading";

export const RUNTIME = "@mlog/runtime";

/** A value that comes from a module: `require("./log").a.b` has the path `["a", "b"]`. */
export interface Link {
  specifier: string;
  path: string[];
}

export type FindLink = (name: string) => Link | undefined;

/** The helpers of tsc, Babel and SWC that give the module which they are passed. */
const INTEROP = /^(__import(Star|Default)|_interopRequire(Wildcard|Default)\d*|_interop_require_(wildcard|default))$/;
export const EXPORT_STAR: RegExp = /^(__exportStar|_exportStar|_export_star)$/;

export const extend = (link: Link, ...names: string[]): Link => ({ ...link, path: [...link.path, ...names] });

/** Compilers write `(0, a.b)()` to call a function without `this`. */
function unwrapCallee(wrapped: t.Node): t.Node {
  const node = unwrap(wrapped);
  const [first, second, third] = node.type === "SequenceExpression" ? node.expressions : [];
  return first?.type === "NumericLiteral" && second && !third ? unwrap(second) : node;
}

/** A helper may be in the file, a member of tslib, or the `_` of one of SWC's modules. */
export const getHelperName = ({ callee }: t.CallExpression): string =>
  (getDottedName(unwrapCallee(callee)) ?? "").replace(/\.(_|default)$/, "").replace(/^.*\./, "");

/** The expression that a function gives, if it does nothing else. */
export function getReturned(node: t.Node | undefined): t.Node | undefined {
  if (!node || !/^(ArrowFunctionExpression|FunctionExpression|ObjectMethod)$/.test(node.type)) return undefined;
  const { body, params, async, generator } = node as t.Function;
  if (params.length > 0 || async || generator) return undefined;
  if (body.type !== "BlockStatement") return body;
  const [only] = body.body;
  return (body.body.length === 1 && only!.type === "ReturnStatement" && only.argument) || undefined;
}

/** `import(…)`, or what compilers write for it in CommonJS. */
export function readPromisedLink(node: t.Node): Link | undefined {
  let specifier: string | undefined;
  if (node.type === "ImportExpression" && !node.phase) specifier = getStringValue(node.source);
  if (node.type === "CallExpression") {
    const { callee, arguments: args } = node;
    if (callee.type === "Import") specifier = getStringValue(args[0]);
    const start = isMember(callee) && getMemberName(callee) === "then" && args.length === 1 && callee.object;
    if (start && start.type === "CallExpression" && getDottedName(start.callee) === "Promise.resolve") {
      const returned = start.arguments.length === 0 && getReturned(args[0]);
      return returned ? readLink(returned, () => undefined) : undefined;
    }
  }
  return specifier === undefined ? undefined : { specifier, path: [] };
}

/** Where an expression's value comes from. `find` tells that for a variable. */
export function readLink(wrapped: t.Node, find: FindLink): Link | undefined {
  const node = unwrapCallee(wrapped);
  if (node.type === "Identifier") return find(node.name);
  if (node.type === "AwaitExpression") return readPromisedLink(unwrap(node.argument));
  if (isMember(node)) {
    const owner = readLink(node.object, find);
    const name = owner && getMemberName(node);
    return name === undefined ? undefined : extend(owner!, name);
  }
  if (node.type !== "CallExpression" || !node.arguments[0]) return undefined;
  if (node.callee.type === "Identifier" && node.callee.name === "require") {
    const specifier = getStringValue(node.arguments[0]);
    return specifier === undefined ? undefined : { specifier, path: [] };
  }
  const helper = getHelperName(node);
  return INTEROP.test(helper) || EXPORT_STAR.test(helper) ? readLink(node.arguments[0], find) : undefined;
}

/** The variables that a declarator's left side takes from a link. One with a default value may hold anything. */
export function readPattern(id: t.Node, link: Link): [t.Identifier, Link][] {
  if (id.type === "Identifier") return [[id, link]];
  if (id.type !== "ObjectPattern") return [];
  return id.properties.flatMap((property) => {
    const name = property.type === "ObjectProperty" ? getKeyName(property.key, property.computed) : undefined;
    return name === undefined ? [] : readPattern((property as t.ObjectProperty).value, extend(link, name));
  });
}

/** The variables that an `import` statement declares, in either of TypeScript's forms. */
export function readImport(statement: t.Node): [t.Identifier, Link][] {
  // Babel 8 wraps `export import a = require(…)` in an export.
  const node = ((statement.type === "ExportNamedDeclaration" && statement.declaration) || statement) as t.Node;
  if (node.type === "TSImportEqualsDeclaration" && node.moduleReference.type === "TSExternalModuleReference")
    return [[node.id, { specifier: node.moduleReference.expression.value, path: [] }]];
  if (node.type !== "ImportDeclaration") return [];
  return node.specifiers.map((part) => {
    const path = part.type === "ImportDefaultSpecifier" ? ["default"] : [];
    if (part.type === "ImportSpecifier") path.push(getKeyName(part.imported, false)!);
    return [part.local, { specifier: node.source.value, path }];
  });
}
