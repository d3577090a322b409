// Lets the plugin read what tsc or SWC wrote as if it were the source.
import { types as t, type PluginObj } from "@babel/core";
import type { MappedLocation } from "@mlog/babel-plugin/internal";

type Position = NonNullable<MappedLocation["mlogSource"]>;
type FindSource = (start: Position) => Position | undefined;

export interface Emitted {
  /** The real path of the file that holds the code. */
  file: string;
  /** Where a place in the code comes from, if the file has a source map. Lines start at 1, and columns at 0. */
  findSource?: FindSource;
  /** Also traces the functions that the map does not explain, since a bundle's map may leave out whole libraries. */
  tracesAll?: boolean;
}

const IGNORE = " mlog-ignore (emitted) ";

/** Whether a comment was in the file, or is the plugin's own. */
export const isWritten = (comment: string): boolean => comment !== IGNORE;

/** `Object.defineProperty(exports, …)` and SWC's `_export(exports, …)`, whose getters stand for `export`. */
function isExportCall(node: t.Node): boolean {
  return (
    t.isCallExpression(node) &&
    t.isIdentifier(node.arguments[0], { name: "exports" }) &&
    (t.matchesPattern(node.callee, "Object.defineProperty") || t.isIdentifier(node.callee, { name: "_export" }))
  );
}

/** The function in `(function (Color) { … })(Color || (Color = {}))`, which stands for an enum or a namespace. */
function isNamespaceBody(node: t.Function, parent: t.Node): boolean {
  if (!t.isCallExpression(parent) || parent.callee !== node) return false;
  const [argument] = parent.arguments;
  const value = t.isAssignmentExpression(argument) ? argument.right : argument;
  if (!t.isLogicalExpression(value, { operator: "||" })) return false;
  // SWC passes `Color || {}`.
  const fallback = t.isAssignmentExpression(value.right) ? value.right.right : value.right;
  return t.isObjectExpression(fallback) && fallback.properties.length === 0;
}

/** tsc puts a class with standard decorators in an arrow function, which first declares their lists. */
function isClassWrapper({ body }: t.Function): boolean {
  const isList = ({ id }: t.VariableDeclarator): boolean =>
    t.isIdentifier(id) && /^_(classDecorators|\w+_decorators)$/.test(id.name);
  return (
    t.isBlockStatement(body) &&
    body.body.some((node) => t.isVariableDeclaration(node) && node.declarations.some(isList))
  );
}

/** Temporary variables, and the fields that move into a constructor. */
function mayBeHoisted(node: t.Statement, owner: t.Function): boolean {
  if (t.isVariableDeclaration(node, { kind: "var" })) return node.declarations.every(({ init }) => !init);
  if (!t.isClassMethod(owner, { kind: "constructor" }) || !t.isExpressionStatement(node)) return false;
  const { expression } = node;
  if (t.isCallExpression(expression)) return t.isThisExpression(expression.arguments[0]);
  return (
    t.isAssignmentExpression(expression) &&
    t.isMemberExpression(expression.left) &&
    t.isThisExpression(expression.left.object)
  );
}

function isFunctionMarker(node: t.Statement): boolean {
  const callee = t.isExpressionStatement(node) && t.isCallExpression(node.expression) && node.expression.callee;
  return !!callee && t.isMemberExpression(callee) && t.isIdentifier(callee.property, { name: "logFunc" });
}

/** `logFunc` must come first in its function, but the plugin looks past statements that have no position. */
function uncoverMarker(node: t.Function): void {
  if (!t.isBlockStatement(node.body)) return;
  const { body } = node.body;
  const before = body.slice(0, Math.max(0, body.findIndex(isFunctionMarker)));
  if (before.every((statement) => mayBeHoisted(statement, node))) for (const statement of before) statement.loc = null;
}

function prepare(file: t.File, findSource: FindSource, tracesAll: boolean): void {
  let mappedCount = 0;
  const countsOnEntry: number[] = [];
  t.traverse(file.program, {
    enter(node) {
      if (t.isFunction(node)) countsOnEntry.push(mappedCount);
      const source = node.loc && findSource(node.loc.start);
      if (!source) return;
      (node.loc as MappedLocation).mlogSource = source;
      mappedCount++;
    },
    exit(node, ancestors) {
      if (!t.isFunction(node)) return;
      uncoverMarker(node);
      // No part of a helper such as `__decorate` has a place in the source.
      const isHelper = countsOnEntry.pop() === mappedCount;
      const isExport = ancestors.some((above) => isExportCall(above.node));
      const isWrapper = isNamespaceBody(node, ancestors.at(-1)!.node) || isClassWrapper(node);
      if (tracesAll || (!isHelper && !isExport && !isWrapper)) return;
      const comment: t.Comment = { type: "CommentBlock", value: IGNORE };
      (node.leadingComments ??= []).push(comment);
      (file.comments ??= []).push(comment);
    },
  });
}

/** Gives each node its place in the source, and keeps the functions that the source does not have from being traced. */
export function createEmittedPlugin(findSource: FindSource, tracesAll = false): PluginObj {
  return { name: "mlog-emitted", pre: ({ ast }) => prepare(ast, findSource, tracesAll), visitor: {} };
}
