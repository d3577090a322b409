import { getDefinitions } from "../../config/nodes";
import { parseLayout } from "../../config/parts";
import type { LogMethod } from "../../core/entry";
import { attempt } from "../../core/faults";
import {
  ALL,
  DEBUG,
  ERROR,
  FATAL,
  INFO,
  LEVELS,
  parseLevel,
  parseThreshold,
  SILLY,
  VERBOSE,
  WARN,
} from "../../core/levels";
import { fail } from "../../options/refuse";
import { retainAll } from "../../pipeline/lifetime";
import { findCaller } from "../../platform/caller";
import { SHARED_PREFIX } from "../../platform/shared";
import { emit } from "../emit";
import { withData } from "../logger-data";
import { setMutes, type Muting } from "./mutes";
import { createPlans, getPlanned, joinName, type OfEntry, type Route } from "./route";
import type { Logger } from "./types";

/** Under this key a logger shows its routes to every copy of the runtime. */
const ROUTES: unique symbol = /* @__PURE__ */ Symbol.for(`${SHARED_PREFIX}routes`);
type RoutedLogger = Logger & { [ROUTES]?: Route[] };

/** What a combinator changes in a route. */
type RouteChange = (route: Route) => Partial<Route>;

function deriveRoute(route: Route, change: RouteChange): Route {
  // A sub's mutes pass down to the loggers that are made from it, and not back up.
  const mutes = route.mutes && Object.create(route.mutes);
  return Object.assign({}, route, { plans: createPlans(), mutes }, change(route));
}

function forkName({ name, parts }: Route, part: string | OfEntry<unknown>): Partial<Route> {
  if (typeof part === "function") return { parts: [...(parts ?? [name]), part] };
  const text = String(part ?? "");
  return { name: joinName(name, text), parts: parts && [...parts, text] };
}

function createMethod(routes: Route[], rank: number): LogMethod {
  return (...args) => {
    for (let index = 0; index < routes.length; index++) {
      const route = routes[index]!;
      const planned = getPlanned(route, rank);
      if (planned) emit(planned.source, planned.plan, args, route.getData);
    }
  };
}

function createLogger(routes: Route[]): Logger {
  const derive = (change: RouteChange): Logger => createLogger(routes.map((route) => deriveRoute(route, change)));
  const createMuter =
    (muting: Muting) =>
    (...levels: string[]): Logger => {
      setMutes(routes, levels, muting);
      return logger;
    };

  const verbose = createMethod(routes, VERBOSE);
  const silly = createMethod(routes, SILLY);
  const logger: RoutedLogger = {
    fatal: createMethod(routes, FATAL),
    error: createMethod(routes, ERROR),
    warn: createMethod(routes, WARN),
    info: createMethod(routes, INFO),
    verbose,
    debug: createMethod(routes, DEBUG),
    silly,
    log: verbose,
    trace: silly,
    enabled: (level) => routes.some((route) => getPlanned(route, parseLevel(level))),
    get: (level) => logger[LEVELS[parseLevel(level)]!],
    line(...args) {
      for (const route of routes) {
        const planned = getPlanned(route, INFO);
        if (!planned) continue;
        const place = attempt("line()", findCaller, new Error());
        emit({ ...planned.source, ...place }, planned.plan, args, route.getData);
      }
    },
    fork: (part) => derive((route) => forkName(route, part)),
    with: (data) =>
      derive(({ getData, mutes, plans }) => ({
        getData: withData(getData, data),
        plans: mutes ? createPlans() : plans,
      })),
    if(condition) {
      if (typeof condition === "function")
        return derive(({ conditions = [] }) => ({ conditions: [...conditions, condition] }));
      const limit = parseThreshold(condition);
      return derive((route) => ({ limit: Math.min(route.limit ?? ALL, limit) }));
    },
    as(definition) {
      const layout = parseLayout(definition, "as()");
      return derive(() => ({ layout }));
    },
    to(...appenders) {
      const added = appenders.flat().map((appender, index) => getDefinitions().attach(appender, `to()[${index}]`));
      retainAll(added);
      return derive(({ outputs = [] }) => ({ outputs: [...outputs, ...added] }));
    },
    sequence(other: RoutedLogger | undefined) {
      return createLogger(routes.concat(other?.[ROUTES] ?? fail("sequence()", "needs a logger")));
    },
    mute: createMuter({ listed: true }),
    unmute: createMuter({ listed: false }),
    muteOnly: createMuter({ listed: true, others: false }),
    unmuteOnly: createMuter({ listed: false, others: true }),
    sub: (name = "") => derive((route) => ({ ...forkName(route, name), mutes: Object.create(route.mutes ?? null) })),
  };
  logger[ROUTES] = routes;
  return logger;
}

/** A name that is asked for again keeps its plans. Names may be data, such as ids, so the table has a limit. */
const recentRoutes = /* @__PURE__ */ new Map<string, Route[]>();
const MAX_RECENT = 500;

/** The logger for a name, or the root. It is silent until the application configures logging. */
export function getLogger(name?: string): Logger {
  const key = String(name ?? "");
  if (recentRoutes.size >= MAX_RECENT) recentRoutes.clear();
  if (!recentRoutes.has(key)) recentRoutes.set(key, [{ name: key, plans: createPlans() }]);
  return createLogger(recentRoutes.get(key)!);
}

/** It has mutes of its own, so that muting a logger which is made from it does not mute the root. */
const createNoop = (): Logger => createLogger([{ name: "", isAlone: true, mutes: {}, plans: createPlans() }]);

/** A logger that writes nothing, to stand in for one that was not passed. */
export const noop: Logger = /* @__PURE__ */ createNoop();
