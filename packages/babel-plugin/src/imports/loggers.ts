import type { NodePath, types as t } from "@babel/core";
import {
  getCallee,
  getMemberName,
  getMethodName,
  isCall,
  isMember,
  isWritten,
  listChain,
  outermost,
  unwrap,
} from "../ast/reading";
import type { Unit } from "../unit";
import type { Methods } from "./methods";
import type { Binding } from "./references";
import { Slots, type Slot } from "./slots";

/**
 * A `child` comes from `mLog.with`, so a call on it is the file's own, with data. A `value` is any other logger of
 * mLog's, which has its own name and settings at run time.
 */
export type LoggerKind = "child" | "value";

/** These give a logger and do nothing else. */
const COMBINATORS = new Set(["with", "fork", "if", "as", "sub", "sequence"]);
/** These give a logger too, but open an appender or change other loggers. */
const ACTING_METHODS = new Set(["to", "mute", "unmute", "muteOnly", "unmuteOnly"]);

/** Whether making this logger does anything besides. */
export const actsWhenMade = (node: t.Node): boolean =>
  listChain(node).some((call) => ACTING_METHODS.has(getMethodName(call) ?? ""));

function hasMemberWritten(reference: NodePath): boolean {
  const { parentPath, key } = outermost(reference);
  return key === "object" && isWritten(outermost(parentPath!));
}

/** Tells which expressions are loggers other than `mLog` itself. It goes by binding, never by name. */
export class Loggers {
  /** The variables and slots that were found to hold one. */
  readonly bindings: Set<Binding> = new Set();
  readonly slots: Set<Slot> = new Set();
  readonly #methods: Methods;
  readonly #slots: Slots;
  /** By the expression that a variable or slot holds. */
  readonly #kinds = new Map<t.Node, LoggerKind | undefined>();

  constructor(unit: Unit, methods: Methods) {
    this.#methods = methods;
    this.#slots = new Slots(unit);
  }

  /** `path` is the expression's own, or that of any node in the same function. */
  getKind(wrapped: t.Node, path: NodePath): LoggerKind | undefined {
    const node = unwrap(wrapped);
    if (this.#isNamedByOption(node, path)) return "value";
    if (node.type === "Identifier") return this.#getKindOfBinding(path.scope.getBinding(node.name));
    if (isMember(node)) return this.#getKindOfSlot(this.#slots.find(node, path));
    if (!isCall(node)) return undefined;
    const callee = getCallee(node);
    if (this.#isNamedByOption(callee, path)) return "value";
    if (!isMember(callee)) return undefined;
    if (this.#methods.getName(callee, path.scope) === "with") return "child";
    const name = getMemberName(callee) ?? "";
    const kind = COMBINATORS.has(name) || ACTING_METHODS.has(name) ? this.getKind(callee.object, path) : undefined;
    return kind && name !== "with" ? "value" : kind;
  }

  #isNamedByOption(node: t.Node, { scope }: NodePath): boolean {
    return this.#methods.references.getOrigin(node, scope) === "logger";
  }

  #getKindOfHeld(value: NodePath): LoggerKind | undefined {
    if (!this.#kinds.has(value.node)) {
      // This ends the search in `var a = b.with(x), b = a.with(y)`.
      this.#kinds.set(value.node, undefined);
      this.#kinds.set(value.node, this.getKind(value.node, value));
    }
    return this.#kinds.get(value.node);
  }

  #getKindOfBinding(binding: Binding | undefined): LoggerKind | undefined {
    // A variable that is assigned again may hold anything.
    if (!binding?.constant || !binding.path.isVariableDeclarator()) return undefined;
    const { id, init } = binding.path.node;
    const kind =
      id.type === "Identifier" && init ? this.#getKindOfHeld(binding.path.get("init") as NodePath) : undefined;
    if (!kind || this.bindings.has(binding)) return kind;
    // A method that the file replaces is no longer mLog's.
    if (binding.referencePaths.some(hasMemberWritten)) return undefined;
    this.bindings.add(binding);
    return kind;
  }

  #getKindOfSlot(slot: Slot | undefined): LoggerKind | undefined {
    const kind = slot && this.#getKindOfHeld(slot.value);
    if (!kind) return undefined;
    this.slots.add(slot);
    // Code in other files may put something else in a public slot, which only a check at run time can tell.
    return slot.privateField ? kind : "value";
  }
}
