import path from "node:path";
import { fileURLToPath } from "node:url";
import { findDoubts } from "./doubts";
import { formatPath, MAX_PLACED, StateConfigError, type Fault, type Report } from "./faults";
import { resolveRules } from "./rules";
import { checkShape } from "./shape";
import type { CheckedConfig, StateConfig } from "./types";
import { readRulesFile } from "./yaml";

const checked = new WeakSet<object>();

/** Checks a configuration or a YAML file, and starts nothing. It throws one `StateConfigError` with all the faults. */
export function checkState(source: StateConfig | CheckedConfig | string | URL): CheckedConfig {
  if (checked.has(source as object)) return source as CheckedConfig;
  const file = typeof source === "string" ? source : source instanceof URL ? fileURLToPath(source) : undefined;
  const yaml = file === undefined ? undefined : readRulesFile(file);
  const value = yaml ? yaml.value : source;

  const faults: Fault[] = [];
  const report: Report = (at, cause, line) => {
    faults.push({ line: line ?? yaml?.findLine(at), key: formatPath(at, value) || "the configuration", cause });
    if (faults.length >= MAX_PLACED) throw new StateConfigError(file, faults);
  };

  const config = (checkShape(value, [], report) ?? {}) as StateConfig;
  const rules = resolveRules(config, report, (at) => (yaml ? { file, line: yaml.findTextLine(at) } : { line: 1 }));
  if (faults.length > 0) throw new StateConfigError(file, faults);

  const doubts: Fault[] = [];
  findDoubts(config, (at, cause) => {
    if (doubts.length < MAX_PLACED) doubts.push({ line: yaml?.findLine(at), key: formatPath(at, value), cause });
  });
  const warnings = doubts.length > 0 ? new StateConfigError(file, doubts).message.split("\n") : undefined;

  const { metrics = [], mqtt, http, data, log, limits } = config;
  const saved = data && { ...data, file: { path: path.resolve(path.dirname(file ?? "."), data.file.path) } };
  const result = { rules, metrics, mqtt, http, data: saved, log, limits, warnings };
  checked.add(result);
  return result;
}
