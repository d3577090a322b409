import type { MLog } from "./sources/m-log";

declare global {
  /** Exists only at build time: the plugin compiles every use of it. */
  const mLog: MLog;
}
