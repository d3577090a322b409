import { hintAtMissingPlugin } from "#pipeline/hints";
import { getPipeline } from "#pipeline/start";
import type { Data, Entry, LogMethod } from "../core/entry";
import type { Plan } from "../core/envelope";
import { createSource } from "../core/facts";
import { asOwnWork } from "../core/guard";
import { LEVEL_NAMES, parseLevel, type AnyCase, type LevelName } from "../core/levels";
import { getLevelRules } from "../pipeline/level-rules";
import { tree } from "../pipeline/tree";
import { emit } from "./emit";
import { withData, type GetData, type LoggerData } from "./logger-data";
import { child } from "./loggers/logger";
import type { Logger } from "./loggers/types";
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
  /** A logger that adds data to each entry. The build compiles calls on it as it does those on `mLog`. */
  with(data: Data | ((entry: Entry) => Data | undefined)): Logger;
  /** Traces the function whose first statement this is. The level is `debug` if left out. */
  logFunc(level?: AnyCase<LevelName>, nameOrOptions?: string | TraceOptions): void;
  /** Traces this file's top-level functions. The level is `debug` if left out. */
  logFile(level?: AnyCase<LevelName>, options?: Omit<TraceOptions, "name">): void;
}

function createMethod(level: LevelName, getData: GetData | undefined): LogMethod {
  const source = createSource("", parseLevel(level), false);
  let epoch: number | undefined;
  let plan: Plan | undefined;
  const replan = (): void => {
    plan = getPipeline().createPlan(source);
    epoch = tree.epoch;
  };
  return (...args) => {
    if (epoch !== tree.epoch) planSafely(source, replan);
    if (plan) emit(source, plan, args, getData);
  };
}

function markUncompiled(level: unknown): void {
  if (IS_NODE) asOwnWork(() => hintAtMissingPlugin(getLevelRules(), level));
}

type Basics = Pick<Logger, LevelName | "enabled" | "with">;

function createBasics(getData?: GetData): Basics {
  const methods = Object.fromEntries(LEVEL_NAMES.map((level) => [level, createMethod(level, getData)]));
  return {
    ...(methods as Record<LevelName, LogMethod>),
    enabled: (level) => asOwnWork(() => !!getPipeline().createPlan(createSource("", parseLevel(level), false))),
    // A bundler cannot drop one method, so a whole logger here would put all of the runtime into every page.
    with: (data: LoggerData) => (IS_NODE ? child("", false, data) : (createBasics(withData(getData, data)) as Logger)),
  };
}

const createMLog = (): MLog => ({ ...createBasics(), logFunc: markUncompiled, logFile: markUncompiled });

/** What the plugin compiles. Without the plugin it logs to the root logger, and the markers do nothing. */
export const mLog: MLog = /* @__PURE__ */ createMLog();
