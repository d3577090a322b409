import type { NodePath, types as t } from "@babel/core";
import type { Level } from "@mlog/runtime/levels";
import {
  assign,
  block,
  boolean,
  callIfPresent,
  declare,
  id,
  nothing,
  number,
  object,
  returns,
  sequence,
  statement,
  tryFinally,
} from "../ast/nodes";
import { findNode, getParameterNames, unwrap } from "../ast/reading";
import type { Backend } from "../backends/backend";
import type { Unit } from "../unit";
import { findCallerKeys } from "./caller-keys";
import { getFunctionLabel, UNNAMED } from "./function-name";
import { hoistClashingFunctions } from "./hoisting";
import { canHaveSingleExit, canReturn, replaceReturns } from "./single-exit";
import { countHead } from "./super-call";

/** A function that is being traced. */
export interface Trace {
  path: NodePath<t.Function>;
  backend: Backend;
  level: Level;
  name: string;
  logsArgs: boolean;
  logsResult: boolean;
}

const isAsyncFunction = ({ path: { node } }: Trace): boolean => !!node.async && !node.generator;

export const needsResult = (trace: Trace): boolean => trace.logsResult || isAsyncFunction(trace);

export function storeResult(unit: Unit, value: t.Expression): t.Expression {
  const inner = unwrap(value);
  // Assigning an anonymous function or class to a variable would give it that variable's name.
  const takesName =
    inner.type === "ArrowFunctionExpression" ||
    ((inner.type === "FunctionExpression" || inner.type === "ClassExpression") && !inner.id);
  return assign(unit.name("Result"), takesName ? sequence(number(0), value) : value);
}

/**
 * A `return` can be cancelled after its value is stored: by a `finally` block that jumps, or by an error on the way
 * out that is caught. So a `catch` forgets the value, and a `finally` block sets it aside until it ends normally.
 */
function forgetCancelledResults(unit: Unit, body: t.BlockStatement): void {
  const { types } = unit.babel;
  const forget = (): t.Statement => statement(storeResult(unit, nothing()));
  findNode(types, body, (node) => {
    if (node.type !== "TryStatement") return false;
    const blockCanReturn = canReturn(unit, node.block);
    if (blockCanReturn) node.handler?.body.body.unshift(forget());
    if (node.finalizer && (blockCanReturn || canReturn(unit, node.handler))) {
      const pending = unit.name("Pending");
      const setAside = declare([[pending, id(unit.name("Result"))]], "const");
      node.finalizer = block([setAside, forget(), node.finalizer, statement(storeResult(unit, id(pending)))]);
    }
    return false;
  });
}

function getArguments({ babel: { types } }: Unit, node: t.Function): t.Expression {
  const names = getParameterNames(types, node);
  return object(names.filter((name) => name !== "this").map((name) => [name, id(name)]));
}

/** Awaiting an async function's result would add ticks. A thenable is replaced by a stand-in that sees it settle. */
function getStandIn(unit: Unit, { logsResult }: Trace): t.Expression {
  const result = id(unit.name("Result"));
  return callIfPresent(id(unit.name("Call")), "settle", logsResult ? [result, boolean(true)] : [result]);
}

function getExit(unit: Unit, trace: Trace): t.Statement {
  const call = id(unit.name("Call"));
  if (!needsResult(trace)) return statement(callIfPresent(call, "exit", []));
  const result = unit.name("Result");
  if (!isAsyncFunction(trace)) return statement(callIfPresent(call, "exit", [id(result)]));
  const test = assign(result, getStandIn(unit, trace));
  return { type: "IfStatement", test, consequent: returns(id(result)), alternate: null };
}

function getCatch(unit: Unit, method: "fail" | "abort"): t.CatchClause {
  const error = unit.name("Error");
  const fail = statement(callIfPresent(id(unit.name("Call")), method, [id(error)]));
  return {
    type: "CatchClause",
    param: id(error),
    body: block([fail, { type: "ThrowStatement", argument: id(error) }]),
  };
}

/** A wrapped body, and whether it needs the variable for its result. */
type Guarded = [statements: t.Statement[], hasResult: boolean];

/** `try { BODY } catch (error) { call?.fail(error); throw error; } finally { call?.exit(); }` suits any function. */
function exitInFinally(unit: Unit, trace: Trace, body: t.BlockStatement): Guarded {
  const hasResult = needsResult(trace);
  if (hasResult) forgetCancelledResults(unit, body);
  const handler = trace.backend.isRuntime || isAsyncFunction(trace) ? getCatch(unit, "fail") : null;
  return [[tryFinally(body, getExit(unit, trace), handler)], hasResult];
}

/**
 * `label: try { BODY } catch (error) { call?.abort(error); throw error; } call?.exit(); return result;`
 *
 * V8 inlines by the size of bytecode, and `finally` adds much of it: see the parser in bench/suites/off.mjs.
 */
function exitAfterBody(unit: Unit, trace: Trace, body: t.BlockStatement): Guarded {
  const isStored = needsResult(trace);
  const { hasValue, label } = replaceReturns(unit, body, (value) => (isStored ? value : storeResult(unit, value)));
  const attempt: t.Statement = { type: "TryStatement", block: body, handler: getCatch(unit, "abort"), finalizer: null };
  const statements: t.Statement[] = [label ? { type: "LabeledStatement", label: id(label), body: attempt } : attempt];
  const result = id(unit.name("Result"));
  if (isAsyncFunction(trace)) {
    statements.push(
      returns({ type: "LogicalExpression", operator: "??", left: getStandIn(unit, trace), right: result }),
    );
  } else {
    statements.push(getExit(unit, trace));
    if (hasValue) statements.push(returns(result));
  }
  return [statements, hasValue || isStored];
}

/** Wraps the body in place, so that `this`, `arguments`, `super`, `await` and `yield` keep their meaning. */
export function wrapFunction(unit: Unit, trace: Trace): void {
  const { path, backend, level, name } = trace;
  const { node } = path;
  const body =
    node.body.type === "BlockStatement"
      ? node.body
      : block([returns(needsResult(trace) ? storeResult(unit, node.body) : node.body)]);
  const head = body.body.splice(0, countHead(unit, node));
  hoistClashingFunctions(unit, path, body);

  // A generator can be closed at any `yield`, which only `finally` sees.
  // tsc looks for the `super()` that fields go after in a `try`, but not behind a label.
  const isDerived = path.isClassMethod({ kind: "constructor" }) && !!(path.parentPath.parent as t.Class).superClass;
  const isPlain = backend.isRuntime && !node.generator && !isDerived && canHaveSingleExit(unit, body);
  const [statements, hasResult] = (isPlain ? exitAfterBody : exitInFinally)(unit, trace, body);
  const keys = findCallerKeys(node, trace.logsArgs, trace.logsResult);
  const place = {
    level,
    path,
    label: name === UNNAMED ? getFunctionLabel(path) : undefined,
    isGenerator: node.generator,
  };
  const enter = backend.enter(place, name, trace.logsArgs ? getArguments(unit, node) : undefined, keys);
  const variables = declare(
    hasResult ? [[unit.name("Call"), enter], [unit.name("Result")]] : [[unit.name("Call"), enter]],
  );
  node.body = { ...block([...head, variables, ...statements]), directives: body.directives, loc: body.loc };
  if (head.length > 0) unit.edits.adopt(node.body);
  body.directives = [];
  if (node.type === "ArrowFunctionExpression") node.expression = false;
}
