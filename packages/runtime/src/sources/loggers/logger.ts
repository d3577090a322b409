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
  type LevelName,
} from "../../core/levels";
import { fail } from "../../options/refuse";
import { retainAll } from "../../pipeline/lifetime";
import { findCaller } from "../../platform/caller";
import { SHARED_PREFIX } from "../../platform/shared";
import { emit } from "../emit";
import { GET_DATA, withData, type HasData, type LoggerData } from "../logger-data";
import { setMutes, type Muting } from "./mutes";
import { createPlans, getPlanned, joinName, type OfEntry, type Route } from "./route";
import type { Logger } from "./types";

/** Under this key a logger shows what it is made of, to every copy of the runtime. */
const INSIDE: unique symbol = /* @__PURE__ */ Symbol.for(/* @__PURE__ */ (() => SHARED_PREFIX + "logger")());

interface Inside {
  routes: Route[];
  /** Its own methods, by rank. */
  methods: LogMethod[];
}

type OwnLogger = Logger & HasData & { [INSIDE]: Inside };

/** A logger's routes, if it is one of mLog's and the program has not replaced that method. */
export function findRoutes(logger: unknown, method: LevelName, rank: number): Route[] | undefined {
  const inside = (logger as Partial<OwnLogger>)[INSIDE];
  return inside && inside.methods[rank] === (logger as Logger)[method] ? inside.routes : undefined;
}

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

  const methods = LEVELS.map((_, rank) => createMethod(routes, rank));
  const logger: OwnLogger = {
    fatal: methods[FATAL]!,
    error: methods[ERROR]!,
    warn: methods[WARN]!,
    info: methods[INFO]!,
    verbose: methods[VERBOSE]!,
    debug: methods[DEBUG]!,
    silly: methods[SILLY]!,
    log: methods[VERBOSE]!,
    trace: methods[SILLY]!,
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
    sequence(other: Partial<OwnLogger> | undefined) {
      return createLogger(routes.concat(other?.[INSIDE]?.routes ?? fail("sequence()", "needs a logger")));
    },
    mute: createMuter({ listed: true }),
    unmute: createMuter({ listed: false }),
    muteOnly: createMuter({ listed: true, others: false }),
    unmuteOnly: createMuter({ listed: false, others: true }),
    sub: (name = "") => derive((route) => ({ ...forkName(route, name), mutes: Object.create(route.mutes ?? null) })),
    [INSIDE]: { routes, methods },
    [GET_DATA]: routes[0]!.getData,
  };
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

/** Compiled files are few, so each keeps its plans for good. */
const plansByFile = /* @__PURE__ */ new Map<string, Route["plans"]>();

/** What `mLog.with(data)` gives as a value: a logger under the name of the file that made it. */
export function child(name: string, isLibrary: boolean, data: LoggerData): Logger {
  if (!plansByFile.has(name)) plansByFile.set(name, createPlans());
  const getData = withData(undefined, data);
  return createLogger([{ name, speaksByDefault: !isLibrary, getData, plans: plansByFile.get(name)! }]);
}

/** It has mutes of its own, so that muting a logger which is made from it does not mute the root. */
const createNoop = (): Logger => createLogger([{ name: "", isAlone: true, mutes: {}, plans: createPlans() }]);

/** A logger that writes nothing, to stand in for one that was not passed. */
export const noop: Logger = /* @__PURE__ */ createNoop();
