import type { NodePath, types as t } from "@babel/core";
import { block, call, callIfPresent, declare, id, nothing, number, statement, tryFinally } from "../ast/nodes";
import type { Backends } from "../backends/backends";
import { getLine, type Unit } from "../unit";

export const isAwaitUsing = (node: t.Node): boolean =>
  node.type === "VariableDeclaration" && node.kind === "await using";

/** Tells the runtime each point where a traced function pauses and resumes, so that it knows which call is running. */
export class Pauses {
  readonly #unit: Unit;
  readonly #backends: Backends;

  constructor(unit: Unit, backends: Backends) {
    this.#unit = unit;
    this.#backends = backends;
  }

  pause(value: t.Expression): t.Expression {
    return this.#pass("pause", value);
  }

  /** `resume(call, await pause(call, x))`. Both pass their value through, so the ticks stay the same. */
  markSuspension(path: NodePath<t.AwaitExpression | t.YieldExpression>): void {
    const { node } = path;
    node.argument = this.#pass(
      node.type === "YieldExpression" && node.delegate ? "iterate" : "pause",
      node.argument ?? nothing(),
      node,
    );
    this.#unit.edits.put(path, this.#pass("resume", node));
  }

  /** A rejection, or a generator's `throw` or `return`, resumes the function in one of these blocks. */
  markHandlers({ handler, finalizer }: t.TryStatement): void {
    handler?.body.body.unshift(this.#tell("resume"));
    finalizer?.body.unshift(this.#tell("resume"));
  }

  markLoop(path: NodePath<t.ForOfStatement>): void {
    const { node } = path;
    node.right = this.#pass("iterate", node.right, node);
    node.body = block([this.#tell("resume"), node.body]);
    // Each turn then ends by waiting for its resource's disposal.
    if (isAwaitUsing(node.left)) node.body = block([tryFinally(node.body, this.#tell("pause"))]);
  }

  /** A statement that ends by waiting, however it is left. */
  resumeAfter(path: NodePath): void {
    const { edits } = this.#unit;
    edits.put(path, tryFinally(block([edits.current(path) as t.Statement]), this.#tell("resume")));
  }

  /** The same for a block, which may stand where only a block can. */
  resumeAfterBlock(path: NodePath<t.BlockStatement>): void {
    this.#unit.edits.put(path, block([tryFinally(path.node, this.#tell("resume"))]));
  }

  /** Resources are disposed of in reverse order, so one declared after the last `await using` goes just before it. */
  markDisposal(node: t.BlockStatement): void {
    const last = node.body.findLastIndex(isAwaitUsing);
    const pauser = call(this.#backends.getRuntimeExport("pauser"), [id(this.#unit.name("Call"))]);
    node.body.splice(last + 1, 0, declare([[this.#unit.name("Pauser"), pauser]], "using"));
  }

  #tell(method: "pause" | "resume"): t.Statement {
    return statement(callIfPresent(id(this.#unit.name("Call")), method, []));
  }

  #pass(helper: "pause" | "resume" | "iterate", value: t.Expression, place?: t.Node): t.Expression {
    // With the line, a task that hangs can say where.
    const line = place?.loc ? [number(getLine(place))] : [];
    return call(this.#backends.getRuntimeExport(helper), [id(this.#unit.name("Call")), value, ...line]);
  }
}
