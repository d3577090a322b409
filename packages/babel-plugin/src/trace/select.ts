import type { NodePath, types as t } from "@babel/core";
import { LEVELS, parseLevel } from "@mlog/runtime/levels";
import { findNode, hasDirective, isCall, unwrap, type AnyCall } from "../ast/reading";
import type { Backends } from "../backends/backends";
import type { Methods } from "../imports/methods";
import type { Barrier } from "../options/options";
import { DEFAULT_MARKER_RANK } from "../options/settings";
import type { Unit } from "../unit";
import {
  isAlreadyTraced,
  isBehindBarrier,
  isMockFactory,
  isOwnHelper,
  isSentAsText,
  takeIgnoreComment,
} from "./exemptions";
import { getFunctionName } from "./function-name";
import { readMarker, type Marker } from "./markers";
import { isHeadTiedToRest } from "./super-call";
import type { Trace } from "./wrap";

interface Rule extends Marker {
  kind: "logFunc" | "logFile" | "trace";
  barriers: Barrier[];
}

/** Decides which functions are traced: by their own `logFunc`, else by `logFile`, else by the `trace` option. */
export class Selector {
  readonly #unit: Unit;
  readonly #backends: Backends;
  readonly #methods: Methods;
  readonly #fileRule: Rule | undefined;
  readonly #optionRule: Rule | undefined;
  /** Functions and classes that nothing inside is traced in, unless it has a marker of its own. */
  readonly #closed = new Set<t.Node>();
  readonly #takenComments: Set<t.Comment> | undefined;
  readonly #mayHaveWith: boolean;

  constructor(unit: Unit, backends: Backends, methods: Methods, comments: readonly t.Comment[], code: string) {
    this.#unit = unit;
    this.#backends = backends;
    this.#methods = methods;
    this.#takenComments = comments.some(({ value }) => value.includes("mlog-ignore")) ? new Set() : undefined;
    this.#mayHaveWith = unit.program.node.sourceType !== "module" && (!code || /\bwith\b/.test(code));

    const { trace, barriers = ["function", "class"] } = unit.settings;
    const isIgnored = comments.some(({ value }) => /^[ \t*]*mlog-ignore-file\b/m.test(value));
    if (trace && !isIgnored) {
      const rank = trace.level ? parseLevel(trace.level) : DEFAULT_MARKER_RANK;
      this.#optionRule = {
        kind: "trace",
        rank,
        args: trace.args,
        result: trace.result,
        barriers: trace.barriers ?? barriers,
      };
    }
    const [marker, second] = unit.program.node.body.flatMap(
      (node) => this.#asMarker(node, "logFile", unit.program) ?? [],
    );
    if (second) unit.fail(second, "a file takes one logFile. Use logFunc to give a function another level.");
    if (marker) this.#fileRule = { kind: "logFile", barriers, ...this.#place(marker, "logFile") };
    if (hasDirective(unit.program.node, "worklet")) this.#closed.add(unit.program.node);
  }

  /** A class's text holds its methods. */
  noteClass(path: NodePath<t.Class>): void {
    if ((this.#fileRule ?? this.#optionRule) && isSentAsText(path)) this.#closed.add(path.node);
  }

  select(path: NodePath<t.Function>): Trace | undefined {
    const unit = this.#unit;
    const marker = this.#findOwnMarker(path);
    const general = this.#fileRule ?? this.#optionRule;
    const isOpen = !!general && this.#isOpen(path);
    const own: Rule | undefined = marker && { kind: "logFunc", barriers: [], ...this.#place(marker, "logFunc") };
    const rule = own ?? (isOpen && !isBehindBarrier(path, general.barriers) ? general : undefined);

    let trace: Trace | undefined;
    if (rule) {
      const name = rule.name ?? getFunctionName(path);
      const level = LEVELS[rule.rank]!;
      const obstacle = this.#findObstacle(path);
      if (obstacle && marker) unit.warn(marker, `logFunc was removed: ${obstacle}`);
      const kept = !obstacle && unit.settings.keeps(rule.rank, name) && !unit.edits.isDropped(path);
      unit.report(marker ?? path.node, { kind: rule.kind, level, name, kept });
      const backend = this.#backends.get(level);
      const { isRuntime } = backend;
      if (kept)
        trace = {
          path,
          backend,
          level,
          name,
          logsArgs: isRuntime && !!rule.args,
          logsResult: isRuntime && !!rule.result,
        };
    }
    if (!trace && isOpen && (own ?? this.#fileRule)) this.#keepFromOption(path);
    return trace;
  }

  /** The marker that beat the `trace` option is not in the output, so a comment tells a second pass. */
  #keepFromOption(path: NodePath<t.Function>): void {
    const rule = this.#optionRule;
    if (!rule || isBehindBarrier(path, rule.barriers) || !this.#unit.settings.keeps(rule.rank, getFunctionName(path)))
      return;
    const comment: t.Comment = { type: "CommentBlock", value: " mlog-ignore " };
    this.#takenComments?.add(comment);
    (path.node.leadingComments ??= []).push(comment);
  }

  #isOpen(path: NodePath<t.Function>): boolean {
    const isIgnored = !!this.#takenComments && takeIgnoreComment(path, this.#takenComments);
    if (isOwnHelper(path) || isSentAsText(path) || isMockFactory(path)) this.#closed.add(path.node);
    return (
      !isIgnored &&
      !isAlreadyTraced(path.node) &&
      !(this.#closed.size > 0 && path.find((at) => this.#closed.has(at.node)))
    );
  }

  /** Why wrapping this function could change what it does. */
  #findObstacle(path: NodePath<t.Function>): string | undefined {
    if (this.#meetsWith(path))
      return "a `with` statement could see and change the names that tracing adds. Do without `with` to trace it.";
    if (isHeadTiedToRest(this.#unit, path))
      return "the code up to super() uses a name that is declared after it. Move that declaration before super().";
    return undefined;
  }

  #meetsWith(path: NodePath<t.Function>): boolean {
    const isWith = ({ type }: { type: string }): boolean => type === "WithStatement";
    return this.#mayHaveWith && !!(path.findParent(isWith) ?? findNode(this.#unit.babel.types, path.node.body, isWith));
  }

  #findOwnMarker(path: NodePath<t.Function>): AnyCall | undefined {
    const { body } = path.node;
    if (body.type !== "BlockStatement") return undefined;
    for (const node of body.body) {
      const marker = this.#asMarker(node, "logFunc", path);
      // Statements without a position come from a plugin that ran earlier, such as a coverage counter.
      // In a body that such a plugin rebuilt, as the React Compiler does, parameters have become statements.
      if (marker || (node.loc && body.loc)) return marker;
    }
    return undefined;
  }

  #asMarker(node: t.Statement, method: string, { scope }: NodePath): AnyCall | undefined {
    const call = node.type === "ExpressionStatement" ? unwrap(node.expression) : undefined;
    return call && isCall(call) && this.#methods.getName(call.callee, scope) === method ? call : undefined;
  }

  #place(node: AnyCall, method: "logFunc" | "logFile"): Marker {
    this.#methods.placedMarkers.add(node);
    return readMarker(this.#unit, node, method);
  }
}
