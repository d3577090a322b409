import { lock as lockWithoutFiles, type Configuring } from "../lock";
import { isLocked } from "../locked";
import { applyConfigFiles, type LoadedConfig, type LoadOptions } from "./load";

type LoadConfig = (options?: LoadOptions) => LoadedConfig;

/** Configures from `.mlogrc.json`. A watch that began before the lock was taken goes on. */
export const loadConfig: LoadConfig = (options) => (isLocked() ? { files: [], stop() {} } : applyConfigFiles(options));

/** Gives its first caller the only working set of configuring functions. For everyone else they do nothing. */
export function lock(): Configuring & { loadConfig: LoadConfig } {
  return { loadConfig: isLocked() ? loadConfig : applyConfigFiles, ...lockWithoutFiles() };
}
