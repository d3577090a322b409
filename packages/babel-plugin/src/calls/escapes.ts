import type { NodePath } from "@babel/core";
import { getMemberName, isInType, isMember, isWritten, outermost } from "../ast/reading";
import type { References } from "../imports/references";
import type { Unit } from "../unit";
import { isSpiedOn, SPY_WARNING } from "./spies";

const ADVICE = "Call a level by its name, as in mLog.info(…), or use mLog.with({}) for a logger that is a value.";

/**
 * Speaks up where mLog itself is passed on, or a member is chosen at run time. It tells whether this is `typeof` of the
 * global, which exists only at build time although code that tests for it should find it.
 */
export function checkEscape(unit: Unit, references: References, path: NodePath): boolean {
  const origin = references.getOrigin(path.node, path.scope);
  if (origin !== "global" && origin !== "import") return false;
  const { parent, parentPath, key } = outermost(path);
  const readsMember = isMember(parent) && key === "object" && getMemberName(parent) !== undefined;
  if (readsMember && !isWritten(outermost(parentPath!))) return false;
  const isUse = (isMember(path.node) || path.isReferencedIdentifier()) && !isInType(path);
  if (!isUse || (parent.type === "VariableDeclarator" && references.isAlias(parent))) return false;
  if (parent.type === "UnaryExpression" && parent.operator === "typeof") return origin === "global";
  if (isSpiedOn(path)) {
    if (origin === "global") unit.fail(path.node, SPY_WARNING);
    unit.warn(path.node, SPY_WARNING);
    return false;
  }
  if (origin === "global")
    unit.fail(
      path.node,
      `this use of the global mLog cannot be compiled, and the global does not exist at run time. ${ADVICE}`,
    );
  unit.warn(
    path.node,
    `this use of mLog is not compiled: it logs to the root logger and stays in every build. ${ADVICE}`,
  );
  return false;
}
