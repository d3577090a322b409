// The rules by which settings pass down the name tree, and by which the application's beat a library's.
import { ALL } from "../core/levels";
import { withDecorators, withFilters, withMiddleware } from "../pipeline/steps";
import type { NameSettings } from "../pipeline/tree";
import type { CheckedSettings } from "./definitions";
import type { LoggerSettings } from "./types";

/** One list after the other, or nothing if neither is set. Either may be one item by itself. */
export function joinLists<Item>(first: Item[] | undefined, second: Item[] | undefined): Item[] | undefined {
  if (!first && !second) return undefined;
  return ([] as Item[]).concat(first ?? [], second ?? []);
}

/** A name's own settings with those that it inherits. */
export const inherit = (parent: LoggerSettings, own: LoggerSettings = {}): LoggerSettings => ({
  level: own.level ?? parent.level,
  filters: own.filters ?? parent.filters,
  appenders: joinLists(own.additivity === false ? [] : parent.appenders, own.appenders),
  decorators: joinLists(parent.decorators, own.decorators),
  middleware: joinLists(parent.middleware, own.middleware),
});

export function combine(application: CheckedSettings, library: CheckedSettings): NameSettings {
  const appenders = application.appenders ?? library.appenders;
  const filters = application.filters ?? library.filters;
  const decorators = joinLists(library.decorators, application.decorators);
  const middleware = joinLists(library.middleware, application.middleware) ?? [];
  const steps = middleware.map(withMiddleware);
  if (decorators?.length) steps.unshift(withDecorators(decorators));
  if (filters?.length) steps.unshift(withFilters(filters));
  return {
    level: application.level,
    defaultLevel: library.level ?? ALL,
    destinations: appenders && [...new Set(appenders)],
    steps,
    mayChangeLevel: middleware.length > 0,
  };
}
