import { addConfigurator, configureLogger } from "./configurators";
import { configure, configureUnlocked } from "./configure";
import { configureDefaults, setDefaults } from "./defaults";
import { isLocked, takeLock } from "./locked";
import { applyLevels, setLevel } from "./set-level";

export interface Configuring {
  configure: typeof configure;
  configureLogger: typeof configureLogger;
  configureDefaults: typeof configureDefaults;
  setLevel: typeof setLevel;
}

/** Gives its first caller the only working set of configuring functions. For everyone else they do nothing. */
export function lock(): Configuring {
  if (isLocked()) return { configure, configureLogger, configureDefaults, setLevel };
  takeLock();
  return {
    configure: configureUnlocked,
    configureLogger: addConfigurator,
    configureDefaults: setDefaults,
    setLevel: applyLevels,
  };
}
