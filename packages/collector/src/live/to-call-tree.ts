import { Call, getPipeline, planSafely, reportLoss, Site, tree } from "@mlog/runtime/live";
import type { Settings } from "./options";
import { watchPromise } from "./promises";
import type { Begin, End } from "./wrapper";

const MAX_ARGS = 20;

/** Parameter names are not known, so arguments go by position. */
function byPosition(args: unknown[]): Record<string, unknown> {
  const data: Record<string, unknown> = {};
  for (let index = 0; index < args.length && index < MAX_ARGS; index++) data[index] = args[index];
  if (args.length > MAX_ARGS) data.more = args.length - MAX_ARGS;
  return data;
}

/** Logs each call of one member as a traced function does. */
export function toCallTree(name: string, settings: Settings): () => Begin | undefined {
  const { label, level, args: logsArgs, result: logsResult, promises } = settings;
  // The label stands where a compiled site has its file. There is no line.
  const site = new Site({ logger: label, file: label }, [level, undefined, name]);
  const report = (error: unknown): undefined => void reportLoss(site, error);

  function exit(call: Call, failed: boolean, outcome: unknown): void {
    try {
      if (failed) call.abort(outcome);
      else call.exit(logsResult ? outcome : undefined);
    } catch (error) {
      report(error);
    }
  }

  const begin: Begin = (args): End | undefined => {
    try {
      const call = new Call(site, logsArgs ? byPosition(args) : undefined);
      return (failed, outcome) => {
        const waits = promises && !failed && watchPromise(outcome, (rejected, value) => exit(call, rejected, value));
        if (waits) call.pause();
        else exit(call, failed, outcome);
      };
    } catch (error) {
      return report(error);
    }
  };

  // Comparing epochs, where a compiled file registers itself, leaves the runtime with no hold on a wrapper.
  let epoch: number | undefined;
  const replan = (): void => {
    site.plan = getPipeline().createPlan(site);
    epoch = tree.epoch;
  };
  return () => {
    if (epoch !== tree.epoch) planSafely(site, replan);
    return site.plan && begin;
  };
}
