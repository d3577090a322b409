// What is left to do for loggers once all calls are compiled, when it is known what still uses each.
import type { NodePath, types as t } from "@babel/core";
import { getMemberName, isCall, isMember, listChain, outermost, type AnyCall } from "../ast/reading";
import type { Backends } from "../backends/backends";
import { actsWhenMade, type Loggers } from "../imports/loggers";
import type { Binding } from "../imports/references";
import type { Unit } from "../unit";
import { keepsArguments } from "./side-effects";

export class Children {
  /** The `mLog.with(…)` calls. */
  readonly made: NodePath<AnyCall>[] = [];
  /** The `logger.method` expressions of calls that were compiled or removed, and so need no real method. */
  readonly compiled: Set<t.Node> = new Set();
  /** The expressions at the start of the loggers of removed calls. */
  readonly removedStarts: Set<t.Node> = new Set();
  readonly #unit: Unit;
  readonly #loggers: Loggers;

  constructor(unit: Unit, loggers: Loggers) {
    this.#unit = unit;
    this.#loggers = loggers;
  }

  /** Removes the loggers that only removed code used. `afterRemoval` hears of each statement that goes. */
  prune(afterRemoval: (statement: NodePath) => void): void {
    const { edits, program } = this.#unit;
    if (program.scope.hasGlobal("eval")) return;
    for (const { privateField, value, reads } of this.#loggers.slots) {
      if (!privateField || !reads.every((read) => this.removedStarts.has(read)) || !this.#canGo(value.node)) continue;
      edits.drop(privateField.node);
      edits.removeMember(privateField);
    }
    // A logger is found after the one that it is made from, so in this order its removal frees that one.
    for (const binding of [...this.#loggers.bindings].reverse()) {
      const declarator = binding.path as NodePath<t.VariableDeclarator>;
      const isUnused = binding.referencePaths.every((reference) => edits.isDropped(reference));
      if (
        !isUnused ||
        edits.isDropped(declarator) ||
        !declarator.parentPath.inList ||
        !this.#canGo(declarator.node.init!)
      )
        continue;
      edits.drop(declarator.node);
      edits.removeDeclarator(declarator);
      afterRemoval(declarator.parentPath);
    }
  }

  #canGo(logger: t.Node): boolean {
    const args = listChain(logger).flatMap((call) => call.arguments);
    return !actsWhenMade(logger) && !keepsArguments(this.#unit, args);
  }

  /** Compiles the `mLog.with` calls that are left. */
  compile(backends: Backends): void {
    for (const path of this.made)
      if (!this.#unit.edits.isDropped(path)) backends.compileChild(path, !this.#staysInside(path, new Set()));
  }

  /** Whether nothing but compiled calls ever gets this child, or one that is made from it. */
  #staysInside(use: NodePath, seen: Set<Binding>): boolean {
    if (this.#unit.edits.isDropped(use)) return true;
    const { parent, parentPath, key } = outermost(use);
    if (isMember(parent) && key === "object") {
      if (this.compiled.has(parent)) return true;
      const method = outermost(parentPath!);
      const makesChild = getMemberName(parent) === "with" && method.key === "callee" && isCall(method.parent);
      return makesChild && this.#staysInside(method.parentPath!, seen);
    }
    if (parent.type !== "VariableDeclarator" || parent.id.type !== "Identifier") return false;
    const binding = use.scope.getBinding(parent.id.name);
    if (!binding || !this.#loggers.bindings.has(binding) || this.#unit.program.scope.hasGlobal("eval")) return false;
    if (seen.has(binding)) return true;
    return binding.referencePaths.every((reference) => this.#staysInside(reference, seen.add(binding)));
  }
}
