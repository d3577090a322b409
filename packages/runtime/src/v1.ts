// What compiled code imports. Published builds depend on it, so it only ever grows. See docs/architecture.md.
export { enter, pause, resume } from "./sources/calls/call";
export { iterate, pauser } from "./sources/calls/iterate";
export { sites } from "./sources/sites";
