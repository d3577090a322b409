export { configureLogger } from "./config/configurators";
export { configure } from "./config/configure";
export { configureDefaults } from "./config/defaults";
export type { Configuring } from "./config/lock";
export { setLevel } from "./config/set-level";
export type {
  AnyConfig,
  Appender,
  AppenderFunction,
  AppenderObject,
  AppenderOptions,
  Config,
  Configurator,
  EntryFilter,
  InheritedSettings,
  LayoutConfig,
  Log4jConfig,
  LoggerConfig,
  LoggerSettings,
} from "./config/types";
export type { CallInfo, Data, Entry, LogMethod } from "./core/entry";
export type { Level, LevelName, Threshold } from "./core/levels";
export { withContext } from "./core/scope";
export type { Decision } from "./filters/filter";
export type { Style, Styles } from "./layouts/styles";
export { dump, flush, shutdown } from "./pipeline/lifetime";
export type { Decorator, Middleware } from "./pipeline/steps";
export { captureErrors } from "./sources/capture-errors";
export { getLogger, noop } from "./sources/loggers/logger";
export type { Logger } from "./sources/loggers/types";
export { mLog, type MLog, type TraceOptions } from "./sources/m-log";
export { annotate, withTask } from "./sources/tasks/with-task";
