import type { ConsoleOptions } from "../appenders/console-options";
import type { EmitterOptions } from "../appenders/emitter";
import type { FileOptions, RollingFileOptions } from "../appenders/file";
import type { HttpOptions } from "../appenders/http/request";
import type { SocketOptions } from "../appenders/socket/sender";
import type { StreamOptions } from "../appenders/stream-options";
import type { Entry } from "../core/entry";
import type { AnyCase, LevelName, Threshold } from "../core/levels";
import type { Decision } from "../filters/filter";
import type { RegexFilter } from "../filters/regex";
import type { SampleFilter } from "../filters/sample";
import type { ThrottleFilter } from "../filters/throttle";
import type { JsonOptions } from "../layouts/json";
import type { PatternOptions } from "../layouts/pattern";
import type { SystemName } from "../layouts/systems/types";
import type { Decorator, Middleware } from "../pipeline/steps";

/** As a function's answer, `true` is neutral and `false` denies. */
export type EntryFilter = RegexFilter | SampleFilter | ThrottleFilter | ((entry: Entry) => boolean | Decision);

/** The name of a JSON layout, a pattern, a function or a definition. */
export type LayoutConfig =
  | string
  | ((entry: Entry) => string)
  | ({ type: "PatternLayout" | "pattern" } & PatternOptions)
  | ({ type: "JSONLayout" | "json" } & JsonOptions)
  | { type: SystemName };

/** What every appender takes. */
export interface AppenderOptions {
  /** Lets loggers refer to an appender in the configuration's own list. */
  name?: string;
  level?: AnyCase<Threshold>;
  /** Levels that are never written. */
  suppress?: AnyCase<LevelName>[];
  /** The only levels that are written. */
  allow?: AnyCase<LevelName>[];
  /** `false` writes muted levels too. */
  mutable?: boolean;
  filters?: EntryFilter[];
  layout?: LayoutConfig;
}

/** It gets `text` if it has a layout. `flush()` waits for a promise that it returns. */
export type AppenderFunction = (entry: Entry, text?: string) => unknown;

export interface AppenderObject extends AppenderOptions {
  append: AppenderFunction;
  flush?(): unknown;
  close?(): unknown;
}

interface RecorderOptions {
  /** Where the entries go: a definition, or the name of one that is listed earlier. */
  appender: Appender | string;
  /** How many entries are kept. 1000 if left out. */
  size?: number;
  /** An entry at this level or above has them written. `error` if left out; with `off`, only `dump()` does. */
  trigger?: AnyCase<Threshold>;
  /** Holds each task's entries apart, and drops them when it ends well. `size` is then for each task. */
  per?: "task";
  /** A task's entries are written once it has run for this many milliseconds. */
  slowMs?: number;
  /** A task's entries are written if this is true of its Exit. */
  keep?: (exit: Entry) => unknown;
}

export type Appender =
  | AppenderFunction
  | AppenderObject
  | (AppenderOptions &
      (
        | ({ type: "Console" } & ConsoleOptions)
        | ({ type: "Stdout" | "Stderr" } & StreamOptions)
        | ({ type: "File" } & FileOptions)
        | ({ type: "RollingFile" } & RollingFileOptions)
        | ({ type: "Socket" } & SocketOptions)
        | ({ type: "Http" } & HttpOptions)
        | ({ type: "Emitter" } & EmitterOptions)
        | ({ type: "Recorder" } & RecorderOptions)
      ));

/** What can be set for a name. It passes down to the names below. */
export interface LoggerSettings {
  level?: AnyCase<Threshold>;
  /** Definitions, or names from the configuration's list. */
  appenders?: (Appender | string)[];
  /** `false` leaves out the ancestors' appenders. */
  additivity?: boolean;
  filters?: EntryFilter[];
  decorators?: Decorator[];
  middleware?: Middleware[];
}

export interface LoggerConfig extends LoggerSettings {
  /** The root if left out. */
  name?: string;
  root?: boolean;
}

/** A name's settings with all that it inherits. `level` is absent until something sets it. */
export type InheritedSettings = Pick<LoggerSettings, "level"> &
  Required<Pick<LoggerSettings, "appenders" | "filters" | "decorators" | "middleware">>;

/** Gives the settings to use, or changes its argument and gives nothing. */
export type Configurator = (settings: InheritedSettings) => Partial<InheritedSettings> | void;

export interface Config {
  loggers?: LoggerConfig[];
  appenders?: Appender[];
  /** These see every entry first. */
  filters?: EntryFilter[];
  /** What is written nowhere: the values of keys or of the ends of paths, and the text that a RegExp matches. */
  redact?: (string | RegExp)[];
  /** Hears of every fault in logging itself. */
  onError?: (fault: Error) => void;
  properties?: { maxPendingEvents?: number };
}

/** The form in which types are keys, as in log4j. */
export interface Log4jConfig {
  configuration: Omit<Config, "loggers" | "appenders" | "filters"> & {
    loggers?: object;
    appenders?: object;
    filters?: object;
  };
}

export type AnyConfig = Config | Log4jConfig | "console" | `console ${string}` | "json" | SystemName;
