import type { Outputs, Rule } from "./rule";

/** A value that a rule has stored. */
export interface Change {
  key: string;
  value: unknown;
  rule: Rule;
  /** Present for a child value. */
  subkey?: string;
  /** The rule's own, or the child's. */
  outputs: Outputs;
}

export interface RuleStatus {
  rule: Rule;
  runs: number;
  faults: number;
  lastFault?: string;
  /** The rule no longer runs. */
  stopped: boolean;
}

export interface EngineOptions {
  rules: Rule[];
  /** Snapshots of what was saved. Restoring runs no rule. */
  values?: ReadonlyMap<string, unknown>;
  limits?: { keys?: number; runMs?: number };
  log?: { rules?: boolean; changes?: boolean };
}

/** The rules and their state. It knows nothing of MQTT, HTTP, files or log entries. */
export interface Engine {
  /** Queues an event from outside, and never throws. Its value is kept under its name unless `stores` is false. */
  emit(name: string, value: unknown, stores?: boolean): void;
  /** Queues an event without a value, which removes what is stored under its name. */
  clear(name: string): void;
  /** Whether any rule subscribes to a name, so that a source can skip building the event. */
  wants(name: string): boolean;
  /** Runs every queued event now. They also run by themselves, soon after `emit`. */
  drain(): void;
  readonly values: ReadonlyMap<string, unknown>;
  /** Goes up whenever a value is stored or removed. */
  readonly version: number;
  onChange(listener: (change: Change) => void): void;
  /** The rule and outputs behind a stored key, if a rule owns it. */
  describe(key: string): Omit<Change, "value"> | undefined;
  getStatuses(): RuleStatus[];
  /** Runs what is queued, stores what debounce and throttle hold, and stops all timers. */
  stop(): void;
}
