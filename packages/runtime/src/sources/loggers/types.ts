import type { Appender, LayoutConfig } from "../../config/types";
import type { Data, Entry, LogMethod } from "../../core/entry";
import type { AnyCase, LevelName, Threshold } from "../../core/levels";

type MuteMethod = (...levels: AnyCase<LevelName>[]) => Logger;

/** A cheap handle on a name. Every method works when detached from it. */
export interface Logger extends Record<LevelName, LogMethod> {
  /** Whether a call at this level would reach an appender, as far as levels and mutes decide. */
  enabled(level: AnyCase<LevelName>): boolean;
  /** Logs at `info`, with the caller's file and line. It reads the stack, which is slow. */
  line: LogMethod;
  /** One level as a plain function. */
  get(level: AnyCase<LevelName>): LogMethod;

  /** A logger for a name below this one. A function gives its part for each entry, and has no settings of its own. */
  fork(name: string | ((entry: Entry) => unknown)): Logger;
  /** A logger that adds data to each entry. */
  with(data: Data | ((entry: Entry) => Data | undefined)): Logger;
  /** A logger that also needs this level or condition. */
  if(condition: AnyCase<Threshold> | ((entry: Entry) => unknown)): Logger;
  /** A logger whose appenders use this layout, unless they have their own. */
  as(layout: LayoutConfig): Logger;
  /** A logger that also writes to these appenders. It needs no `configure`. */
  to(...appenders: Appender[]): Logger;
  /** A logger that logs to this one and then to the other. */
  sequence(other: Logger): Logger;

  /** Mutes levels for this name and those below it, and gives this logger. */
  mute: MuteMethod;
  unmute: MuteMethod;
  /** Mutes these levels and unmutes the rest. */
  muteOnly: MuteMethod;
  unmuteOnly: MuteMethod;
  /** A logger whose mutes stay its own. */
  sub(name?: string): Logger;
}
