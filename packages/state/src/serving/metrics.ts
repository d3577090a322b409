import { createRequire } from "node:module";
import { quote } from "../config/faults";
import type { MetricConfig } from "../config/types";
import { report } from "../engine/reports";
import type { Outputs } from "../engine/rule";
import type { Engine } from "../engine/types";

export interface Metrics {
  type: string;
  render(): Promise<string>;
}

interface Sample {
  key: string;
  labels: Record<string, string>;
  value: number;
}

function toNumber(value: unknown): number | undefined {
  if (typeof value === "number" || typeof value === "boolean") return Number(value);
  const isDecimal = typeof value === "string" && /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i.test(value.trim());
  return isDecimal ? Number(value) : undefined;
}

/** Gauges are read from the state at each scrape, so restored values count and a change costs nothing. */
export function createMetrics(engine: Engine, declared: MetricConfig[]): Metrics {
  // Loaded only when it is configured. `import()` would fail in Jest's CommonJS.
  const { Gauge, Registry } = createRequire(import.meta.url)("prom-client") as typeof import("prom-client");
  const reported = new Set<Outputs>();

  function collect(): Map<string, Map<string, Sample>> {
    const metrics = new Map(declared.map(({ name }) => [name, new Map<string, Sample>()]));
    for (const [key, stored] of engine.values) {
      const owner = engine.describe(key);
      const metric = owner?.outputs.metric;
      if (!metric || stored === null) continue;
      const leaveOut = (cause: string): void => {
        if (!reported.has(owner.outputs)) report("error", `${quote(key)} is left out of ${metric.name}: ${cause}`, key);
        reported.add(owner.outputs);
      };
      const value = toNumber(stored);
      if (value === undefined) {
        leaveOut("its value is not a number or a boolean");
        continue;
      }
      const labels = Object.fromEntries(Object.entries(metric.labels ?? {}).map(([name, text]) => [name, `${text}`]));
      // The children under `*` share a metric, and need a label to tell them apart.
      if (owner.subkey !== undefined && owner.outputs === owner.rule.children?.["*"]) labels.subkey ??= owner.subkey;
      const samples = metrics.get(metric.name) ?? new Map<string, Sample>();
      metrics.set(metric.name, samples);
      // To Prometheus, an empty label is the same as none.
      const series = JSON.stringify(
        Object.entries(labels)
          .filter(([, text]) => text)
          .sort(),
      );
      const rival = samples.get(series);
      if (rival) leaveOut(`${quote(rival.key)} has the same labels. Give each its own`);
      else samples.set(series, { key, labels, value });
    }
    return metrics;
  }

  return {
    type: Registry.PROMETHEUS_CONTENT_TYPE,
    render() {
      const registry = new Registry();
      for (const [name, samples] of collect()) {
        const help = declared.find((metric) => metric.name === name)?.help || name;
        const gauge = new Gauge({ name, help, registers: [registry] });
        // `gauge.set` tells series apart by their labels joined with `,` and `:`, which a label may itself hold.
        const empty = gauge.get();
        gauge.get = async () => ({ ...(await empty), values: [...samples.values()] });
      }
      return registry.metrics();
    },
  };
}
