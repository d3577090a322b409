import type { NodePath, types as t } from "@babel/core";
import { LEVELS } from "@mlog/runtime/levels";
import {
  getCallee,
  getDottedName,
  getKeyName,
  getMemberName,
  getMethodName,
  getStringValue,
  isMember,
  listChain,
  unwrap,
} from "../ast/reading";
import type { AnyCall } from "../ast/reading";
import type { Backends } from "../backends/backends";
import { LEVEL_RANKS } from "../imports/methods";
import { isOwnHelper } from "../trace/exemptions";
import type { Unit } from "../unit";

/** The levels of winston and syslog that mLog lacks, each with the nearest that it has. */
const OTHER_LEVELS: Record<string, string> = {
  emerg: "fatal",
  alert: "fatal",
  crit: "fatal",
  warning: "warn",
  notice: "info",
  http: "verbose",
};

const findRank = (level: string): number | undefined => {
  const name = level.toLowerCase();
  return LEVEL_RANKS.get(Object.hasOwn(OTHER_LEVELS, name) ? OTHER_LEVELS[name]! : name);
};

/** The logger at the start of `logger.child(x)`, unless the chain logs on its way, as winston's may. */
function getOwner(object: t.Node): string | undefined {
  const chain = listChain(object);
  if (!chain.length) return getDottedName(object);
  if (chain.some((call) => LEVEL_RANKS.has(getMethodName(call) ?? ""))) return undefined;
  const first = getCallee(chain.at(-1)!);
  return isMember(first) ? getDottedName(first.object) : undefined;
}

function readLevelField({ properties }: t.ObjectExpression, otherwise: number): number | undefined {
  const mayBeLevel = (item: (typeof properties)[number]): boolean =>
    item.type === "SpreadElement" || (getKeyName(item.key, item.computed) ?? "level") === "level";
  const field = properties.findLast(mayBeLevel);
  if (!field) return otherwise;
  return field.type === "ObjectProperty" ? findRank(getStringValue(field.value) ?? "") : undefined;
}

/** winston's `log` takes its level first, or in an object. It gives nothing where only the running program knows. */
function readLevelOfLog({ arguments: args }: AnyCall, otherwise: number): number | undefined {
  const first = args[0] && unwrap(args[0]);
  if (!first) return otherwise;
  const text = getStringValue(first);
  if (text !== undefined) return (args.length > 1 ? findRank(text) : undefined) ?? otherwise;
  if (first.type === "ObjectExpression") return readLevelField(first, otherwise);
  const isMessage =
    first.type === "BinaryExpression" ||
    (first.type === "TemplateLiteral" && first.quasis.some(({ value }) => value.raw));
  return isMessage ? otherwise : undefined;
}

/** Whether this is a call of one of the other loggers that the build removes. */
export function isStrippedForeignCall(unit: Unit, backends: Backends, path: NodePath<AnyCall>): boolean {
  const { alsoStrip, keeps } = unit.settings;
  const callee = unwrap(path.node.callee);
  if (!alsoStrip?.length || !isMember(callee)) return false;
  const method = getMemberName(callee) ?? "";
  const methodRank = LEVEL_RANKS.get(method);
  const owner = methodRank === undefined ? undefined : getOwner(callee.object);
  if (methodRank === undefined || !owner || !alsoStrip.includes(owner)) return false;
  // A variable named `console` is not the console.
  if (owner === "console" && path.scope.getBinding(owner)) return false;
  const rank = method === "log" && !/(^|\.)console$/.test(owner) ? readLevelOfLog(path.node, methodRank) : methodRank;
  // A call whose result is used for the next, as in `logger.debug(a).info(b)`, cannot become `undefined`.
  if (rank === undefined || (path.key === "object" && isMember(path.parent))) return false;

  // An earlier pass may have compiled a call that the build keeps to this very function.
  const name = `${owner}.${method}`;
  const isOutput =
    LEVELS.some((level, levelRank) => backends.logFns[level] === name && keeps(levelRank)) ||
    (unit.settings.backend === "console" &&
      /^(globalThis\.)?console\.error$/.test(name) &&
      keeps(LEVELS.indexOf("fatal"))) ||
    !!path.findParent((parent) => parent.isFunction() && isOwnHelper(parent));
  const kept = isOutput || keeps(rank);
  unit.report(path.node, { kind: "alsoStrip", level: LEVELS[rank]!, name, kept });
  return !kept;
}
