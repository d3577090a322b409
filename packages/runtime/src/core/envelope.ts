import type { Data, Entry } from "./entry";
import type { CallFacts, Scope, Secrets, Source } from "./facts";

/** What the runtime is doing while it is on the stack. */
export interface Work {
  /** How many log calls are on the stack. An appender that logs makes it 2. */
  readonly nesting: number;
  /** It is the report of a fault in logging, or was caused by one. A failure to write it is not reported again. */
  readonly isFault: boolean;
}

/**
 * An entry on its way, with all that was true when it was logged. No later step reads a global, so an envelope that
 * is held and delivered later gives the same result. It costs a few stores: the `Entry` that users see is only made
 * when a step needs it.
 */
export interface Envelope extends Work {
  readonly source: Source;
  scope: Scope | undefined;
  readonly secrets: Secrets | undefined;
  /** The traced call that it was logged in, or whose Enter or Exit it is. */
  call: CallFacts | undefined;
  readonly phase: "enter" | "exit" | undefined;
  /** The source's rank, unless middleware has changed the level. */
  rank: number;
  time: number;
  /** The first argument as it was written, before its placeholders were filled. */
  template: string | undefined;
  message: string;
  /** The call's and the logger's data, without the context's. */
  data: Data | undefined;
  error: Error | undefined;
  /** Once it is made, steps may change it, so it stands in for `time`, `message`, `data` and `error`. */
  entry: Entry | undefined;
  /** All that its logger writes to. */
  destinations: readonly Destination[] | undefined;
  /** While it is held, the layout that it will get if its appender has none. */
  heldLayout: Layout | undefined;
}

/** All that happens to a source's entries, worked out when the configuration changes. */
export type Plan = (envelope: Envelope) => void;

/** What an appender tells its layout about where the text goes. */
export interface Surface {
  /** Colours a part, such as a level's name or `logger`. Absent where colours are off. */
  paint?: (part: string, text: string) => string;
  /** The appender passes the entry's data and error on as objects, so the text leaves them out. */
  showsObjects?: boolean;
}

export interface Layout {
  (envelope: Envelope, surface?: Surface): string;
  /** It masks the envelope's secrets as it writes, so it needs no redacted copy. */
  redacts?: boolean;
}

/** An appender, as far as a plan knows it. */
export interface Destination {
  /** Whether its `level`, `suppress` and `allow` let the rank in. */
  takes(rank: number): boolean;
  /** The layout is used if the appender has none of its own. */
  deliver(envelope: Envelope, layout: Layout | undefined): void;
  readonly ignoresMutes?: boolean;
  /** It is a store that many loggers share, so one logger's `as` must not change its format. */
  readonly keepsFormat?: boolean;
  /** A person sees what it writes, so a fault that it gets is not also printed to stderr. */
  readonly showsFaults?: boolean;
  /** Where it sends what it has held, if it is a Recorder. */
  readonly target?: Destination;
}
