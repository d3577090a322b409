import type { NodePath, types as t } from "@babel/core";
import { array, call, members, type Arguments } from "../ast/nodes";
import { getMemberName, isMember, unwrap, type AnyCall, type AnyMember } from "../ast/reading";
import type { LoggerKind, Loggers } from "../imports/loggers";
import { LEVEL_RANKS, type Methods } from "../imports/methods";

/** A call of a method of `mLog` or of another logger that the build knows. */
export interface LogCall {
  kind: "mLog" | LoggerKind;
  name: string;
  /** The expression `logger.name`. */
  method: AnyMember;
  /** The `this` argument of a call through `call` or `apply`, which means nothing to a logger. */
  receiver?: t.Node;
  /** What the method is given. It is read late, since nested calls are replaced in the meantime. */
  getArguments(): Arguments;
}

/** Evaluating one of these does nothing, so it can be left out. */
const isInert = (node: t.Node): boolean =>
  isMember(node) ? !node.computed && isInert(node.object) : /^(Identifier|ThisExpression|NullLiteral)$/.test(node.type);

function spreadList(list: t.Expression | undefined): Arguments {
  if (!list) return [];
  // `apply` takes nothing, or anything with a length, where spreading needs an iterator.
  const given: t.Expression = { type: "LogicalExpression", operator: "??", left: list, right: array([]) };
  const items = list.type === "ArrayExpression" ? list : call(members(array([]), ["slice", "call"]), [given]);
  return [{ type: "SpreadElement", argument: items }];
}

export class LogCalls {
  readonly #methods: Methods;
  readonly #loggers: Loggers;

  constructor(methods: Methods, loggers: Loggers) {
    this.#methods = methods;
    this.#loggers = loggers;
  }

  /** `path` is the call's own, or that of any node in the same function. */
  read(node: AnyCall, path: NodePath): LogCall | undefined {
    const callee = unwrap(node.callee);
    if (!isMember(callee)) return undefined;
    const direct = this.#readMethod(callee, path);
    if (direct) return { ...direct, getArguments: () => node.arguments };

    const way = getMemberName(callee);
    const [receiver, list] = node.arguments;
    const inner = unwrap(callee.object);
    if ((way !== "call" && way !== "apply") || !isMember(inner) || !receiver || !isInert(unwrap(receiver)))
      return undefined;
    if (way === "apply" && (node.arguments.length > 2 || list?.type === "SpreadElement")) return undefined;
    const indirect = this.#readMethod(inner, path);
    if (!indirect || !LEVEL_RANKS.has(indirect.name)) return undefined;
    const getArguments = (): Arguments =>
      way === "call" ? node.arguments.slice(1) : spreadList(node.arguments[1] as t.Expression | undefined);
    return { ...indirect, receiver, getArguments };
  }

  /** `mLog.debug.bind(mLog)` is the same as `mLog.debug`. This gives the `mLog` in the brackets. */
  findNeedlessBinding(node: AnyCall, path: NodePath): t.Node | undefined {
    const callee = unwrap(node.callee);
    if (!isMember(callee) || getMemberName(callee) !== "bind" || node.arguments.length !== 1) return undefined;
    const isLevel = LEVEL_RANKS.has(this.#methods.getName(callee.object, path.scope) ?? "");
    return isLevel && isInert(unwrap(node.arguments[0]!)) ? node.arguments[0] : undefined;
  }

  #readMethod(method: AnyMember, path: NodePath): Omit<LogCall, "getArguments"> | undefined {
    const name = getMemberName(method);
    if (name === undefined) return undefined;
    if (this.#methods.getName(method, path.scope) !== undefined) return { kind: "mLog", name, method };
    const kind = LEVEL_RANKS.has(name) || name === "enabled" ? this.#loggers.getKind(method.object, path) : undefined;
    return kind && { kind, name, method };
  }
}
