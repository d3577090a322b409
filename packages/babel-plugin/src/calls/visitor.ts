import type { NodePath, types as t, Visitor } from "@babel/core";
import { LEVELS, parseLevel } from "@mlog/runtime/levels";
import { arrow, block, boolean, id, nothing, string, type Arguments } from "../ast/nodes";
import {
  getCallee,
  getStringValue,
  isCall,
  isInType,
  isMember,
  isWritten,
  listChain,
  outermost,
  unwrap,
} from "../ast/reading";
import type { AnyCall, AnyMember } from "../ast/reading";
import type { Backends } from "../backends/backends";
import { actsWhenMade } from "../imports/loggers";
import { LEVEL_RANKS, METHOD_NAMES, type Methods } from "../imports/methods";
import { readLevel, readMarker } from "../trace/markers";
import type { Unit } from "../unit";
import { isStrippedForeignCall } from "./also-strip";
import type { Children } from "./children";
import { checkEscape } from "./escapes";
import type { AskEnabled } from "./guards";
import type { LogCall, LogCalls } from "./log-call";
import { evaluateOnly, findSideEffect, keepsArguments } from "./side-effects";
import { protectTemplates } from "./templates";

export interface CallTools {
  backends: Backends;
  methods: Methods;
  logCalls: LogCalls;
  children: Children;
  /** The nodes that stand for a removed call or a known answer. */
  constants: Set<t.Node>;
}

/** The arguments of the calls that make a logger in place, as in `mLog.with(data).debug(…)`. */
const listChainArguments = (logger: t.Node): Arguments => listChain(logger).flatMap((call) => call.arguments);

function getChainStart(logger: t.Node): t.Node {
  const first = listChain(logger).at(-1);
  const callee = first && getCallee(first);
  return unwrap(callee && isMember(callee) ? callee.object : logger);
}

/** Compiles or removes every use of mLog. A node is judged on the way in, and replaced on the way out. */
export function createCallVisitor(
  unit: Unit,
  { backends, methods, logCalls, children, constants }: CallTools,
): { visitor: Visitor; askEnabled: AskEnabled } {
  const { edits, settings } = unit;
  const replacements = new Map<t.Node, () => t.Expression>();
  const handled = new Set<t.Node>();

  function constant(node: t.Expression): t.Expression {
    constants.add(node);
    return node;
  }

  /** Removes a call on `method.object`, and leaves what must still be evaluated of it. */
  function remove(path: NodePath<AnyCall>, method: AnyMember, getArguments: () => Arguments): void {
    const { node } = path;
    const isReached = !edits.isDropped(path);
    const keepsLogger =
      isReached && (actsWhenMade(method.object) || keepsArguments(unit, listChainArguments(method.object)));
    const keepsOwn = isReached && keepsArguments(unit, getArguments());
    if (!keepsLogger) children.removedStarts.add(getChainStart(method.object));
    if (!keepsLogger) edits.drop(keepsOwn ? node.callee : node);
    else if (!keepsOwn) node.arguments.forEach((argument) => edits.drop(argument));
    replacements.set(node, () => {
      const kept = [...(keepsLogger ? [method.object as t.Expression] : []), ...(keepsOwn ? getArguments() : [])];
      return kept.length ? evaluateOnly(kept) : constant(nothing());
    });
  }

  function isKept(path: NodePath, kind: "call" | "enabled", rank: number): boolean {
    const kept = settings.keeps(rank) && !edits.isDropped(path);
    unit.report(path.node, { kind, level: LEVELS[rank]!, kept });
    return kept;
  }

  function compileLog(path: NodePath<AnyCall>, { kind, name, method, getArguments }: LogCall): void {
    const rank = LEVEL_RANKS.get(name)!;
    if (!isKept(path, "call", rank)) return remove(path, method, getArguments);
    const place = { level: LEVELS[rank]!, path };
    const all = [...listChainArguments(method.object), ...getArguments()];
    const alwaysEvaluate = settings.sideEffects === "keep" && !!findSideEffect(unit, all);
    replacements.set(path.node, () => {
      const backend = kind === "value" ? backends.runtime : backends.get(place.level);
      const args = protectTemplates(unit, getArguments(), backend, backend.readsFormats(place));
      if (kind === "value") return backends.runtime.logOn(place, method, name, args, alwaysEvaluate);
      if (kind === "mLog") return backend.log(place, args, alwaysEvaluate);
      return backends.logWithChild(place, method.object as t.Expression, args, alwaysEvaluate);
    });
  }

  /** The level that `enabled` asks for. Only mLog itself must be given one that the build can read. */
  function readEnabledLevel(node: AnyCall, { kind }: LogCall): number | undefined {
    if (kind !== "mLog") {
      const level = node.arguments.length === 1 ? getStringValue(node.arguments[0])?.trim().toLowerCase() : undefined;
      return level !== undefined && LEVEL_RANKS.has(level) ? parseLevel(level) : undefined;
    }
    if (node.arguments.length !== 1) unit.fail(node, 'enabled takes one level, as in mLog.enabled("debug").');
    return readLevel(unit, node.arguments[0]!, "enabled");
  }

  /** The answer of `enabled` takes the place of the whole expression, so nothing in that may act. */
  const canBeAnswered = ({ method }: LogCall): boolean =>
    !actsWhenMade(method.object) && !findSideEffect(unit, listChainArguments(method.object));

  function compileEnabled(path: NodePath<AnyCall>, logCall: LogCall): void {
    const rank = readEnabledLevel(path.node, logCall);
    if (rank === undefined || !canBeAnswered(logCall)) return;
    const level = LEVELS[rank]!;
    const kept = isKept(path, "enabled", rank);
    // A logger that is a value knows its own level.
    if (kept && logCall.kind === "value") return;
    edits.drop(logCall.method.object);
    children.removedStarts.add(getChainStart(logCall.method.object));
    replacements.set(path.node, () => {
      const answer = kept ? backends.get(level).enabled({ level, path }) : boolean(false);
      return answer.type === "BooleanLiteral" ? constant(answer) : answer;
    });
  }

  const askEnabled: AskEnabled = (node, path) => {
    if (!isCall(node) || getStringValue(node.arguments[0]) === undefined) return undefined;
    const logCall = logCalls.read(node, path);
    const rank = logCall?.name === "enabled" && canBeAnswered(logCall) ? readEnabledLevel(node, logCall) : undefined;
    if (rank === undefined) return undefined;
    if (!settings.keeps(rank)) return false;
    return logCall!.kind === "value" || backends.get(LEVELS[rank]!).isRuntime ? undefined : true;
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

  function consume(method: AnyMember): void {
    handled.add(method);
    edits.drop(method.object);
  }

  function ignoreReceiver(receiver: t.Node): void {
    handled.add(unwrap(receiver));
    edits.drop(receiver);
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

  function compileOtherCall(path: NodePath<AnyCall>): void {
    const { node } = path;
    const callee = unwrap(node.callee) as AnyMember;
    const receiver = logCalls.findNeedlessBinding(node, path);
    if (receiver) {
      ignoreReceiver(receiver);
      replacements.set(node, () => callee.object as t.Expression);
    } else if (isStrippedForeignCall(unit, backends, path)) {
      remove(path, callee, () => node.arguments);
    }
  }

  function checkUse(path: NodePath): void {
    if (!handled.has(path.node) && checkEscape(unit, methods.references, path))
      replacements.set(outermost(path).parent, () => string("object"));
  }

  function replace(path: NodePath): void {
    const create = replacements.get(path.node);
    if (create) edits.replace(path, create());
  }

  const callVisitor = {
    enter(path: NodePath<AnyCall>): void {
      const logCall = logCalls.read(path.node, path);
      if (!logCall) return compileOtherCall(path);
      const { kind, name, method, receiver } = logCall;
      if (receiver) ignoreReceiver(receiver);
      if (kind === "mLog") {
        checkName(method, name);
        consume(method);
      }
      if (name === "with") children.made.push(path);
      else if (name === "enabled") compileEnabled(path, logCall);
      else if (name === "logFunc" || name === "logFile") removeMarker(path, name);
      else compileLog(path, logCall);
      if (kind === "child" && replacements.has(path.node)) children.compiled.add(method);
    },
    exit: replace,
  };

  const memberVisitor = {
    enter(path: NodePath<AnyMember>): void {
      if (handled.has(path.node)) return;
      const name = methods.getName(path.node, path.scope);
      if (name === undefined) return checkUse(path);
      if (isWritten(outermost(path)) || isInType(path)) return;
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
    Identifier: checkUse,
    UnaryExpression: { exit: replace },
  };
  return { visitor, askEnabled };
}
