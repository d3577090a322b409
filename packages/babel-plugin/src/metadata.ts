// These types are public, so they name no type of Babel's: Babel 7 ships none.
import type { Level } from "@mlog/runtime/levels";

/** One call or marker, and whether the build keeps it. */
export interface SiteReport {
  kind: "call" | "enabled" | "logFunc" | "logFile" | "trace" | "alsoStrip";
  level: Level;
  logger: string;
  line: number;
  column: number;
  /** The traced function, or for `alsoStrip` the function that is called. */
  name?: string;
  kept: boolean;
}

/** What the plugin leaves in Babel's `metadata.mlog`. */
export interface Metadata {
  sites: SiteReport[];
  warnings: string[];
}
