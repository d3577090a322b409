import type { NodePath, types as t, Visitor } from "@babel/core";
import { LEVELS } from "@mlog/runtime/levels";
import { arrow, block, boolean, id, nothing, string } from "../ast/nodes";
import {
  getMemberName,
  getStringValue,
  isCall,
  isInType,
  isMember,
  outermost,
  type AnyCall,
  type AnyMember,
} from "../ast/reading";
import type { Backends } from "../backends/backends";
import { LEVEL_RANKS, METHOD_NAMES, type Methods } from "../imports/methods";
import { readLevel, readMarker } from "../trace/markers";
import type { Unit } from "../unit";
import { isStrippedForeignCall } from "./also-strip";
import type { AskEnabled } from "./guards";
import { evaluateOnly, findSideEffect, keepsArguments } from "./side-effects";

/** Whether the member is assigned to, deleted or made the target of a pattern, and not read. */
function isWritten({ parent, key, parentPath }: NodePath): boolean {
  if (parent.type === "UnaryExpression") return parent.operator === "delete";
  if (parent.type === "ObjectProperty") return key === "value" && parentPath!.parent.type === "ObjectPattern";
  return (
    /^(UpdateExpression|ArrayPattern|RestElement)$/.test(parent.type) ||
    (key === "left" && /^(Assignment|For)/.test(parent.type))
  );
}

/** Compiles or removes every use of mLog. A node is judged on the way in, and replaced on the way out. */
export function createCallVisitor(
  unit: Unit,
  backends: Backends,
  methods: Methods,
  constants: Set<t.Node>,
): { visitor: Visitor; askEnabled: AskEnabled } {
  const { edits, settings } = unit;
  const replacements = new Map<t.Node, () => t.Expression>();
  const handled = new Set<t.Node>();

  const constant = (node: t.Expression): t.Expression => (constants.add(node), node);

  function remove(path: NodePath<AnyCall>): void {
    const { node } = path;
    const evaluates = !edits.isDropped(path) && keepsArguments(unit, node);
    edits.drop(evaluates ? node.callee : node);
    replacements.set(node, () => (evaluates ? evaluateOnly(node.arguments) : constant(nothing())));
  }

  function isKept(path: NodePath, kind: "call" | "enabled", rank: number): boolean {
    const kept = settings.keeps(rank) && !edits.isDropped(path);
    unit.report(path.node, { kind, level: LEVELS[rank]!, kept });
    return kept;
  }

  function compileLog(path: NodePath<AnyCall>, rank: number): void {
    if (!isKept(path, "call", rank)) return remove(path);
    const level = LEVELS[rank]!;
    const alwaysEvaluate = settings.sideEffects === "keep" && !!findSideEffect(unit, path.node);
    replacements.set(path.node, () => backends.get(level).log({ level, path }, path.node.arguments, alwaysEvaluate));
  }

  function readEnabledLevel(node: AnyCall): number {
    if (node.arguments.length !== 1) unit.fail(node, 'enabled takes one level, as in mLog.enabled("debug").');
    return readLevel(unit, node.arguments[0]!, "enabled");
  }

  function compileEnabled(path: NodePath<AnyCall>): void {
    const rank = readEnabledLevel(path.node);
    const level = LEVELS[rank]!;
    const kept = isKept(path, "enabled", rank);
    replacements.set(path.node, () => {
      const answer = kept ? backends.get(level).enabled({ level, path }) : boolean(false);
      return answer.type === "BooleanLiteral" ? constant(answer) : answer;
    });
  }

  const askEnabled: AskEnabled = (node, scope) => {
    if (
      !isCall(node) ||
      getStringValue(node.arguments[0]) === undefined ||
      methods.getName(node.callee, scope) !== "enabled"
    )
      return undefined;
    const rank = readEnabledLevel(node);
    if (!settings.keeps(rank)) return false;
    return backends.get(LEVELS[rank]!).isRuntime ? undefined : true;
  };

  function removeMarker({ node }: NodePath<AnyCall>, method: "logFunc" | "logFile"): void {
    if (!methods.placedMarkers.has(node)) {
      if (method === "logFile")
        unit.fail(node, "logFile must be a statement at the top level of the file. In a function, use logFunc.");
      readMarker(unit, node, method);
      unit.warn(node, "logFunc was removed and traces nothing: it must be the first statement of a function.");
    }
    replacements.set(node, () => constant(nothing()));
  }

  function checkName(node: t.Node, name: string): void {
    if (!METHOD_NAMES.includes(name))
      unit.fail(node, `there is no mLog.${name}. Use one of: ${METHOD_NAMES.join(", ")}`);
  }

  function consume(method: t.Node): void {
    const object = methods.getObject(method);
    handled.add(method);
    edits.drop(object);
  }

  function createEmptyFunction(): t.Expression {
    const empty = arrow([], block([]));
    // A second pass would take it for one of the user's functions.
    if (settings.trace) empty.leadingComments = [{ type: "CommentBlock", value: " mlog-ignore " }];
    return empty;
  }

  /** `job().catch(mLog.error)` becomes a function that makes the call. */
  function compileValue(path: NodePath<AnyMember>, name: string): void {
    const rank = LEVEL_RANKS.get(name);
    if (rank === undefined)
      unit.fail(path.node, `mLog.${name} must be called where it stands, since the build compiles it.`);
    const level = LEVELS[rank]!;
    const kept = isKept(path, "call", rank);
    consume(path.node);
    replacements.set(path.node, () => {
      if (!kept) return createEmptyFunction();
      const rest = unit.name("Args");
      const logAll = backends.get(level).log({ level, path }, [{ type: "SpreadElement", argument: id(rest) }], false);
      return arrow([{ type: "RestElement", argument: id(rest) }], logAll);
    });
  }

  /** mLog itself is passed on, or a member is chosen at run time. */
  function checkEscape(path: NodePath): void {
    const origin = methods.references.getOrigin(path.node, path.scope);
    if (!origin || origin === "module") return;
    const { parent, parentPath, key } = outermost(path);
    if (
      isMember(parent) &&
      key === "object" &&
      getMemberName(parent) !== undefined &&
      !isWritten(outermost(parentPath!))
    )
      return;
    if (
      !(isMember(path.node) || path.isReferencedIdentifier()) ||
      isInType(path) ||
      (parent.type === "VariableDeclarator" && methods.references.isAlias(parent))
    )
      return;
    if (parent.type === "UnaryExpression" && parent.operator === "typeof") {
      // The global exists only at build time, and code that tests for it should find it.
      if (origin === "global") replacements.set(parent, () => string("object"));
      return;
    }
    const advice = "Call a level by its name, as in mLog.info(…), or use getLogger for a logger that is a value.";
    if (origin === "global")
      unit.fail(
        path.node,
        `this use of the global mLog cannot be compiled, and the global does not exist at run time. ${advice}`,
      );
    unit.warn(
      path.node,
      `this use of mLog is not compiled: it logs to the root logger and stays in every build. ${advice}`,
    );
  }

  function replace(path: NodePath): void {
    const create = replacements.get(path.node);
    if (create) edits.replace(path, create());
  }

  const callVisitor = {
    enter(path: NodePath<AnyCall>): void {
      const { callee } = path.node;
      const name = methods.getName(callee, path.scope);
      if (name === undefined) return isStrippedForeignCall(unit, backends, path) ? remove(path) : undefined;
      checkName(callee, name);
      consume(callee);
      if (name === "enabled") compileEnabled(path);
      else if (name === "logFunc" || name === "logFile") removeMarker(path, name);
      else compileLog(path, LEVEL_RANKS.get(name)!);
    },
    exit: replace,
  };

  const memberVisitor = {
    enter(path: NodePath<AnyMember>): void {
      const whole = outermost(path);
      if (handled.has(whole.node)) return;
      const name = methods.getName(path.node, path.scope);
      if (name === undefined) return checkEscape(path);
      if (isWritten(whole) || isInType(path)) return;
      checkName(path.node, name);
      compileValue(path, name);
    },
    exit: replace,
  };

  const visitor: Visitor = {
    CallExpression: callVisitor,
    OptionalCallExpression: callVisitor,
    MemberExpression: memberVisitor,
    OptionalMemberExpression: memberVisitor,
    Identifier: checkEscape,
    UnaryExpression: { exit: replace },
  };
  return { visitor, askEnabled };
}
