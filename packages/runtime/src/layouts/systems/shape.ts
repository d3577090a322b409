import type { Data } from "../../core/entry";
import type { Trace } from "../../core/facts";
import type { Level } from "../../core/levels";

/** What a shape's fields are made from. All of it is plain and redacted. */
export interface Facts {
  /** Milliseconds since 1970. */
  time: number;
  isoTime: string;
  /** The system's word or number for the level. */
  level: string | number;
  logger: string;
  message: string;
  /** With the system's names for its fields. */
  error: Data | undefined;
  file: unknown;
  line: unknown;
  requestId: string | undefined;
  trace: Partial<Trace> | undefined;
}

/** The line that one logging system expects. */
export interface Shape {
  levels: Record<Level, string | number>;
  /** The keys in their order. One whose value is `undefined` is left out. */
  fields: Record<string, (facts: Facts) => unknown>;
  /** What the system calls an error's `name` and `stack`. */
  errorKeys: [name: string, stack: string];
  /** Further keys that the system would read in place of those in `fields`. */
  aliases: string[];
}
