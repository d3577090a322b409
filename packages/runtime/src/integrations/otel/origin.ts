import type { Context } from "@opentelemetry/api";
import type { Entry } from "../../core/entry";
import type { TaskFacts } from "../../core/facts";
import { state } from "../../core/state";
import type { Reading } from "./clock";

/** What was true when an entry was logged. A Recorder delivers it later, from inside some other request. */
export interface Origin {
  context: Context;
  reading?: Reading;
  task?: TaskFacts;
  /** The Enter of the call that it was logged in. For a task's Exit, that is the task's own. */
  caller?: Entry;
  /** It is an Enter that has started its span, or an Exit that has ended it. */
  isSpent?: boolean;
}

/**
 * A symbol survives the copy that redaction makes, and layouts leave it out. Other appenders get the entry too, and
 * one that prints it must not show the origin's context, so that stands behind a function.
 */
export type Stamped = Entry & Record<symbol, (() => Origin) | undefined>;

export const getCallerId = ({ call }: Entry): string | undefined => (call?.phase ? call.parent : call?.id);

export function getRunningCallId(): string | undefined {
  const { call } = state;
  return call && !call.isSilent ? call.describe(undefined).id : undefined;
}

/** For an entry whose origin was not noted, the signs that an entry was held are that a later one exists, or that another call is running. */
export function seemsHeld(entry: Entry): boolean {
  if (entry.time < state.time) return true;
  return entry.call?.phase !== "exit" && getCallerId(entry) !== getRunningCallId();
}
