// For mLog's own packages. It may change in any release.
export { ALL, LEVEL_NAMES, LEVELS, OFF, parseFilter, parseLevel, parseThreshold } from "./core/levels";
export type { AnyCase, Level, LevelName, Threshold } from "./core/levels";
export { findNearest, normalizeName } from "./core/names";
