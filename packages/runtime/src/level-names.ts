// For mLog's own packages. It may change in any release.
// It is the `levels` entry. Under that name, its declarations would be overwritten by those of `core/levels`.
export { ALL, LEVEL_NAMES, LEVELS, OFF, parseFilter, parseLevel, parseThreshold } from "./core/levels";
export type { AnyCase, Level, LevelName, Threshold } from "./core/levels";
export { findNearest, normalizeName } from "./core/names";
