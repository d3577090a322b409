import { LEVEL_NAMES, parseThreshold, THRESHOLDS } from "../core/levels";
import { oneOf, type Parse } from "./parse";

/** A level's name, as its rank. */
export const level: Parse<number> = (value, path) => parseThreshold(oneOf(LEVEL_NAMES)(value, path));

/** A level's name, `off` or `all`, as the highest rank that it lets through. */
export const threshold: Parse<number> = (value, path) => parseThreshold(oneOf(THRESHOLDS)(value, path));
