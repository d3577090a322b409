import { checkState } from "./config/check";
import { accept, fields } from "./config/checks";
import type { CheckedConfig, StateConfig } from "./config/types";
import { createEngine } from "./engine/engine";
import { report } from "./engine/reports";
import { serve, type Serving } from "./serving/server";
import { createLogAppender, type StateAppender } from "./sources/logs";
import { connectMqtt, type Connection } from "./sources/mqtt";
import { restore } from "./storage/restore";
import { keepSaved, type Saver } from "./storage/save";

export interface StateOptions {
  /** Hears each value that a rule stores. */
  onChange?: (key: string, value: unknown) => void;
}

/** Rules that are running. */
export interface State {
  /** Sends an event, and keeps its value under its name. Rules run soon after, not during the call. */
  emit(name: string, value?: unknown): void;
  /** The stored value of a key. */
  get(key: string): unknown;
  /** Runs the rules for every event so far. It does not wait for async rules, `debounce` or `throttle`. */
  flush(): void;
  /** For `configure` or `logger.to`: makes each log entry an event. */
  appender: StateAppender;
  /** Where the HTTP server listens, if there is one. */
  url?: string;
  /** Records, as JSON, how far a source has been read. It is saved in step with the values, if there is `data`. */
  setPosition(source: string, position: unknown): void;
  /** The position that was last recorded, in this run or an earlier one. */
  getPosition(source: string): unknown;
  /** Whether there are changes that `data.file` does not have. After `stop`, it means that the last save failed. */
  hasUnsavedChanges(): boolean;
  /** Runs what is queued, saves the state, and closes the server and the connection. */
  stop(): Promise<void>;
}

const checkOptions = fields({ onChange: accept("a function", (value) => typeof value === "function") });

/** Starts the rules of a configuration or of a YAML file. Nothing starts if it has a fault. */
export async function startState(
  source: StateConfig | CheckedConfig | string | URL,
  options: StateOptions = {},
): Promise<State> {
  checkOptions(options, [], (path, cause) => {
    throw new TypeError(`mLog: ${["the options of startState", ...path].join(": ")} ${cause}`);
  });
  const config = checkState(source);
  for (const warning of config.warnings ?? []) report("warn", warning);
  const restored = config.data && restore(config.data.file.path);
  const engine = createEngine({
    rules: config.rules,
    values: restored?.values,
    limits: config.limits,
    log: config.log,
  });
  const { onChange } = options;
  if (onChange) engine.onChange(({ key, value }) => onChange(key, value));

  let connection: Connection | undefined;
  let serving: Serving | undefined;
  let saver: Saver | undefined;
  let stopping: Promise<void> | undefined;
  async function stop(): Promise<void> {
    engine.stop();
    // Asked from a listener, the engine first finishes its batch.
    await Promise.resolve();
    saver?.stop();
    await Promise.all([connection?.close(), serving?.close()]);
  }

  try {
    if (config.mqtt) connection = connectMqtt(engine, config.mqtt);
    if (config.http) serving = await serve(engine, { http: config.http, metrics: config.metrics });
    // Last, so that a second copy that finds its port taken never writes to the first one's file.
    if (restored) saver = keepSaved(engine, restored, config.data?.saveInterval);
  } catch (error) {
    await stop();
    throw error;
  }

  return {
    emit: (name, value) => engine.emit(name, value),
    get: (key) => engine.values.get(key),
    flush: () => engine.drain(),
    appender: createLogAppender(engine),
    url: serving?.url,
    setPosition: (source, position) => saver?.setPosition(source, position),
    getPosition: (source) => saver?.getPosition(source),
    hasUnsavedChanges: () => saver?.isSaved() === false,
    stop: () => (stopping ??= stop()),
  };
}
