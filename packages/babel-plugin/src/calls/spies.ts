import type { NodePath } from "@babel/core";
import { getDottedName, isCall, outermost } from "../ast/reading";

/** The functions of Jest, Vitest, Jasmine, Sinon and node:test that replace a method of their first argument. */
const SPIES = /(^|\.)(spyOn\w*|replaceProperty|spy|stub|mock\.method)$|^(sinon|sandbox)\.(mock|replace)$/;

export const SPY_WARNING: string =
  "a spy on mLog sees no compiled call, since those do not go through the object. " +
  'To test what is logged, use createCapture from "@mlog/runtime/testing".';

/** Whether a test replaces methods of this value, as in `jest.spyOn(mLog, "warn")`. */
export function isSpiedOn(path: NodePath): boolean {
  const { parent, listKey, key } = outermost(path);
  return isCall(parent) && listKey === "arguments" && key === 0 && SPIES.test(getDottedName(parent.callee) ?? "");
}
