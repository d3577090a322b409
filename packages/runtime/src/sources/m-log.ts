import { hintAtMissingPlugin } from "#pipeline/hints";
import { getPipeline } from "#pipeline/start";
import type { LogMethod } from "../core/entry";
import type { Plan } from "../core/envelope";
import { createSource } from "../core/facts";
import { asOwnWork } from "../core/guard";
import { LEVEL_NAMES, parseLevel, type AnyCase, type LevelName } from "../core/levels";
import { getLevelRules } from "../pipeline/level-rules";
import { tree } from "../pipeline/tree";
import { emit } from "./emit";
import { planSafely } from "./plan-safely";

export interface TraceOptions {
  /** Replaces the inferred name. */
  name?: string;
  /** Adds the named arguments to the Enter entry. */
  args?: boolean;
  /** Adds the result to the Exit entry. */
  result?: boolean;
}

export interface MLog extends Record<LevelName, LogMethod> {
  /** Whether a call at this level would be logged here. The build removes a block that this guards. */
  enabled(level: AnyCase<LevelName>): boolean;
  /** Traces the function whose first statement this is. The level is `debug` if left out. */
  logFunc(level?: AnyCase<LevelName>, nameOrOptions?: string | TraceOptions): void;
  /** Traces this file's top-level functions. The level is `debug` if left out. */
  logFile(level?: AnyCase<LevelName>, options?: Omit<TraceOptions, "name">): void;
}

function createMethod(level: LevelName): LogMethod {
  const source = createSource("", parseLevel(level), false);
  let epoch: number | undefined;
  let plan: Plan | undefined;
  const replan = (): void => {
    plan = getPipeline().createPlan(source);
    epoch = tree.epoch;
  };
  return (...args) => {
    if (epoch !== tree.epoch) planSafely(source, replan);
    if (plan) emit(source, plan, args);
  };
}

function markUncompiled(level: unknown): void {
  if (IS_NODE) asOwnWork(() => hintAtMissingPlugin(getLevelRules(), level));
}

function createMLog(): MLog {
  const methods = Object.fromEntries(LEVEL_NAMES.map((level) => [level, createMethod(level)]));
  return {
    ...(methods as Record<LevelName, LogMethod>),
    enabled: (level) => asOwnWork(() => !!getPipeline().createPlan(createSource("", parseLevel(level), false))),
    logFunc: markUncompiled,
    logFile: markUncompiled,
  };
}

/** What the plugin compiles. Without the plugin it logs to the root logger, and the markers do nothing. */
export const mLog: MLog = /* @__PURE__ */ createMLog();
