// What compiled code uses for calls on a logger that is a value, which keeps its own name, data and settings.
import type { LogMethod } from "../../core/entry";
import type { Source } from "../../core/facts";
import { RANKS, type LevelName } from "../../core/levels";
import { emit } from "../emit";
import { findRoutes } from "./logger";
import { getPlanned, type Planned, type Route } from "./route";

/** One source for each place, since layouts keep what a source's entries have in common. */
function getPlacedSource(planned: Planned, file: string, line: number): Source {
  planned.byLine ??= new Map();
  const known = planned.byLine.get(line);
  if (known?.file === file) return known;
  const source = { ...planned.source, file, line };
  planned.byLine.set(line, source);
  return source;
}

function isOn(routes: Route[], rank: number): boolean {
  for (let index = 0; index < routes.length; index++) if (getPlanned(routes[index]!, rank)) return true;
  return false;
}

/**
 * Gives the function that makes one call on a logger, or nothing while that level is off. Anything else than one of
 * mLog's own methods, such as a test's spy, is called as the source has it.
 */
export function at(logger: unknown, method: LevelName, file: string, line: number): LogMethod | undefined {
  const rank = RANKS[method];
  const routes = findRoutes(logger, method, rank);
  if (!routes) return (...args) => void (logger as Record<LevelName, LogMethod>)[method](...args);
  if (!isOn(routes, rank)) return undefined;
  return (...args) => {
    for (let index = 0; index < routes.length; index++) {
      const route = routes[index]!;
      // Evaluating the arguments may have changed the settings.
      const planned = getPlanned(route, rank);
      if (planned) emit(getPlacedSource(planned, file, line), planned.plan, args, route.getData);
    }
  };
}

/** The same for `logger?.debug(…)`. */
export const atOptional = (logger: unknown, method: LevelName, file: string, line: number): LogMethod | undefined =>
  logger === undefined || logger === null ? undefined : at(logger, method, file, line);
