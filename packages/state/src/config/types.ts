import type { Outputs, Rule } from "../engine/rule";

export interface MqttConfig {
  /** Such as `mqtt://localhost:1883`. It may hold a user name and a password. */
  uri: string;
  /** Topics to receive. Wildcards are allowed. */
  subscriptions?: string[];
  /** Topics whose payloads stay text, and are not parsed as JSON. */
  raw?: string[];
}

export interface HttpConfig {
  /** 0 takes any free port. */
  port: number;
  /** Loopback if left out. */
  host?: string;
}

export interface DataConfig {
  file: { path: string };
  /** In milliseconds, 60,000 if left out. */
  saveInterval?: number;
}

export interface MetricConfig {
  name: string;
  help?: string;
  labelNames?: string[];
}

/** Source that rules share, with defaults for the rules that use it. */
export interface TemplateConfig extends Outputs {
  id: string;
  source: string;
  params?: Record<string, unknown>;
  children?: Record<string, Outputs>;
}

export type RuleConfig = Outputs & {
  key: string;
  /** Event names. MQTT wildcards are allowed. */
  subscribe: string | string[];
  params?: Record<string, unknown>;
  /** In milliseconds. */
  throttle?: number;
  /** In milliseconds. */
  debounce?: number;
  /** By subkey, for `setChild`. `*` covers the rest. */
  children?: Record<string, Outputs>;
} & ({ source: string; template?: never } | { template: string; source?: never });

/** What a rules file holds. */
export interface StateConfig {
  rules: RuleConfig[];
  templates?: TemplateConfig[];
  metrics?: MetricConfig[];
  mqtt?: MqttConfig;
  http?: HttpConfig;
  data?: DataConfig;
  /** Logs each run of a rule, and each change, under `mlog/state`. */
  log?: { rules?: boolean; changes?: boolean };
  /** The most keys that are stored, and the longest that one run of a rule may take. */
  limits?: { keys?: number; runMs?: number };
}

/** A configuration without faults: templates are filled in, and `data.file.path` is absolute. */
export interface CheckedConfig extends Omit<StateConfig, "rules" | "templates"> {
  rules: Rule[];
  metrics: MetricConfig[];
  /** A line for each thing that is legal but most likely keeps a rule from firing, if there is any. */
  warnings?: string[];
}
