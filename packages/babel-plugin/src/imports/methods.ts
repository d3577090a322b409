import type { NodePath, types as t } from "@babel/core";
import { LEVEL_NAMES, parseLevel } from "@mlog/runtime/levels";
import { getMemberName, isMember, unwrap } from "../ast/reading";
import type { References } from "./references";

export const LEVEL_RANKS: Map<string, number> = new Map(LEVEL_NAMES.map((name) => [name, parseLevel(name)]));
export const METHOD_NAMES: string[] = [...LEVEL_NAMES, "enabled", "logFunc", "logFile", "with"];

/** Recognises `mLog.name`. */
export class Methods {
  /** The markers that stand where they have an effect. */
  readonly placedMarkers: Set<t.Node> = new Set();

  constructor(readonly references: References) {}

  /** The method's name, if the expression reads a member of mLog that is known at build time. */
  getName(wrapped: t.Node, scope: NodePath["scope"]): string | undefined {
    const node = unwrap(wrapped);
    if (!isMember(node)) return undefined;
    const origin = this.references.getOrigin(node.object, scope);
    return origin === "global" || origin === "import" ? getMemberName(node) : undefined;
  }
}
