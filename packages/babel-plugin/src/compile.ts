import type { NodePath, types as t, Visitor } from "@babel/core";
import { Backends } from "./backends/backends";
import { Children } from "./calls/children";
import { createGuardVisitor } from "./calls/guards";
import { Leftovers } from "./calls/leftovers";
import { LogCalls } from "./calls/log-call";
import { createCallVisitor } from "./calls/visitor";
import type { Follower } from "./follow/follower";
import { Loggers } from "./imports/loggers";
import { Methods } from "./imports/methods";
import { pruneImports } from "./imports/orphaned";
import { References } from "./imports/references";
import { Uses } from "./imports/uses";
import { findWork } from "./survey";
import { Pauses } from "./trace/pauses";
import { Selector } from "./trace/select";
import { createTraceVisitor } from "./trace/visitor";
import type { Unit } from "./unit";

/** Compiles one file in a single traversal. */
export function compile(
  unit: Unit,
  follower: Follower,
  comments: readonly t.Comment[],
  code: string,
  merge: (visitors: Visitor[]) => Visitor,
): void {
  const { program } = unit;
  const references = new References(unit, follower);
  const methods = new Methods(references);
  const usesGlobal =
    program.scope.hasGlobal("mLog") ||
    (program.scope.hasOwnBinding("mLog") &&
      references.getOrigin({ type: "Identifier", name: "mLog" }, program.scope) === "global");
  const backends = new Backends(unit, usesGlobal);
  const constants = new Set<t.Node>();
  const loggers = new Loggers(unit, methods);
  const children = new Children(unit, loggers);
  const logCalls = new LogCalls(methods, loggers);
  const calls = createCallVisitor(unit, { backends, methods, logCalls, children, constants });
  const imports: NodePath<t.ImportDeclaration>[] = [];
  let hasJsx = false;
  const noteJsx = (): void => void (hasJsx = true);
  const work = findWork(unit, references);

  program.traverse({
    ...merge([
      calls.visitor,
      createGuardVisitor(unit, calls.askEnabled, constants),
      createTraceVisitor(unit, new Selector(unit, backends, methods, comments, code), new Pauses(unit, backends)),
      { ImportDeclaration: (path) => void imports.push(path), JSXElement: noteJsx, JSXFragment: noteJsx },
    ]),
    shouldSkip: (path: NodePath) => !work.has(path.node),
  } as Visitor);

  const leftovers = new Leftovers(unit, constants);
  children.prune((statement) => leftovers.trimAround(statement));
  children.compile(backends);
  pruneImports(unit, imports, references, new Uses(unit, hasJsx));
  unit.edits.finish();
  prepend(program.node, backends.toStatements());
}

/** The comments that open the file stay first, since tools look there for licences and pragmas. */
function prepend({ body }: t.Program, statements: t.Statement[]): void {
  const [added, first] = [statements[0], body[0]];
  if (!added) return;
  if (first?.leadingComments) {
    const isHeader = (comment: t.Comment): boolean =>
      first.type === "ImportDeclaration" ||
      /^!|@(jsx\w*|flow|license|preserve|ts-nocheck)\b|mlog-ignore-file/.test(comment.value);
    added.leadingComments = first.leadingComments.filter(isHeader);
    first.leadingComments = first.leadingComments.filter((comment) => !isHeader(comment));
  }
  body.unshift(...statements);
}
