import { INFO } from "../core/levels";
import { findRoutes, getLogger } from "../sources/loggers/logger";
import type { Logger } from "../sources/loggers/types";

/** A framework's logger. It prints until something is configured, since an app that cannot start must say why. */
export function createDefaultLogger(name: string): Logger {
  // A fork has routes of its own, while those of `getLogger(name)` are shared.
  const logger = getLogger().fork(name);
  for (const route of findRoutes(logger, "info", INFO)!) route.speaksByDefault = true;
  return logger;
}
