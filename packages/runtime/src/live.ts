// For the collector, on both platforms. It may change in any release.
export { isProxy } from "#platform/host";
export { getPipeline } from "#pipeline/start";
export { attempt, reportLoss } from "./core/faults";
export { asOwnWork, isCausedByRuntime } from "./core/guard";
export { tree } from "./pipeline/tree";
export { getShared } from "./platform/shared";
export { Call } from "./sources/calls/call";
export { planSafely } from "./sources/plan-safely";
export { Site } from "./sources/site";
