// What compiled code imports. Published builds depend on it, so it only ever grows. See docs/architecture.md.
export { enter, pause, resume } from "./sources/calls/call";
export { iterate, pauser } from "./sources/calls/iterate";
export { sites } from "./sources/sites";
export { childData, dataOf } from "./sources/children";
export { inFormat, inText } from "./sources/interpolate";
export { child } from "./sources/loggers/logger";
export { at, atOptional } from "./sources/loggers/placed";
