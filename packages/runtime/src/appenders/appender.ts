import type { Envelope, Layout, Plan } from "../core/envelope";
import type { Holder } from "../core/holding";
import type { Takes } from "../options/parse";

/**
 * Puts a step at the end of a plan, for an appender that needs to know more of the moment of logging than an entry
 * tells. `mayBeHeld` says that the plan leads to the appender through a Recorder.
 */
export type LastStep = (rest: Plan, mayBeHeld: boolean) => Plan;

/** An open appender. Levels, filters and redaction are done by the time it gets an entry, which it must not change. */
export interface Writer {
  /** The caller reports a throw, or the rejection of a promise that this gives. */
  write(envelope: Envelope, layout: Layout | undefined): unknown;
  /** It may give a promise, which must always settle. */
  flush?: () => unknown;
  /** It may give a promise too. Entries may still come afterwards, and are written or reported. */
  close?: () => unknown;
  /** Delivers the entries that it holds back. */
  dump?: () => void;
  /** Holds an entry whose rank is above `trigger`, which is all that `write` would do with it. */
  holder?: Holder & { readonly trigger: number };
}

/** The writer of an appender that is an object of the program's, or of an integration's. */
export interface CustomWriter extends Writer {
  lastStep?: LastStep;
}

/** Sends an entry that was held to the appender's target. */
export type Replay = (envelope: Envelope) => void;

/** One `type` of appender. */
export interface AppenderType<Options> extends Takes<Options> {
  /** It writes nothing but the text of a layout, and this is the one that it gets if none is set. */
  defaultLayout?: Layout;
  /** It is a store that many loggers share, so one logger's `as` must not change its format. */
  keepsFormat?: boolean;
  /** A person sees what it writes, so a fault that it gets is not also printed to stderr. */
  showsFaults?: boolean;
  /** It holds entries for a target, which the field `appender` names. It gets them unredacted, to pass on unread. */
  hasTarget?: boolean;
  /** Runs once the whole configuration is checked. It may throw a plain error: the caller adds the path. */
  open(options: Options, replay: Replay): Writer;
}
