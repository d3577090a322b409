import type { NodePath } from "@babel/core";
import { LEVELS } from "@mlog/runtime/levels";
import { getDottedName, getMemberName, isMember, unwrap, type AnyCall } from "../ast/reading";
import type { Backends } from "../backends/backends";
import { LEVEL_RANKS } from "../imports/methods";
import { isOwnHelper } from "../trace/exemptions";
import type { Unit } from "../unit";

/** Whether this is a call of one of the other loggers that the build removes. */
export function isStrippedForeignCall(unit: Unit, backends: Backends, path: NodePath<AnyCall>): boolean {
  const { alsoStrip, keeps } = unit.settings;
  const callee = unwrap(path.node.callee);
  if (!alsoStrip?.length || !isMember(callee)) return false;
  const rank = LEVEL_RANKS.get(getMemberName(callee) ?? "");
  const owner = rank === undefined ? undefined : getDottedName(callee.object);
  if (rank === undefined || !owner || !alsoStrip.includes(owner)) return false;
  // A variable named `console` is not the console.
  if (owner === "console" && path.scope.getBinding(owner)) return false;

  // An earlier pass may have compiled a call that the build keeps to this very function.
  const name = getDottedName(callee);
  const isOutput =
    LEVELS.some((level, levelRank) => backends.logFns[level] === name && keeps(levelRank)) ||
    (unit.settings.backend === "console" &&
      /^(globalThis\.)?console\.error$/.test(name!) &&
      keeps(LEVELS.indexOf("fatal"))) ||
    !!path.findParent((parent) => parent.isFunction() && isOwnHelper(parent));
  const kept = isOutput || keeps(rank);
  unit.report(path.node, { kind: "alsoStrip", level: LEVELS[rank]!, name, kept });
  return !kept;
}
