import { state } from "../core/state";
import { readArguments } from "../values/arguments";
import { createPlan } from "./plan";
import { replan } from "./replan";
import { routeFault } from "./report";
import { tree, type Pipeline } from "./tree";

export const FULL_PIPELINE: Pipeline = { createPlan, readArguments };

/** Whatever configures, mutes or makes a logger calls this first. A page that does none of that is spared the code. */
export function useFullPipeline(): void {
  if (tree.pipeline) return;
  tree.pipeline = FULL_PIPELINE;
  state.routeFault = routeFault;
  if (!IS_NODE) replan("");
}
