// Counts what Sample and Throttle leave out, and sees to it that each count is logged.
import { onEnding, runLater } from "#platform/ending";
import { createEnvelope, getEntry } from "../core/build";
import type { Envelope, Plan } from "../core/envelope";
import { joinSecrets } from "../core/facts";
import { reportLoss } from "../core/faults";
import { state } from "../core/state";
import { readTime } from "../core/time";
import { getShared } from "../platform/shared";
import type { Count } from "./filter";

/** The counts of one filter that are yet to be logged, by key. */
export interface Tally {
  /** Counts an entry. The first of a key has the count logged after `ms`. */
  add(key: string, envelope: Envelope, resend: Plan, ms: number): void;
  /** Logs a key's count now, if it has one. */
  send(key: string): void;
}

interface Pending {
  leftOut: number;
  stopTimer(): void;
  send(): void;
}

/** How many keys a filter keeps. Logger names and messages may be data, so there is no other bound. */
export const MAX_KEYS = 2000;
/** A timer with a longer delay fires at once. */
const MAX_DELAY_MS = 2 ** 31 - 1;

const unsent = /* @__PURE__ */ getShared("counts", () => ({
  all: new Set<Pending>(),
  stopWatching: undefined as (() => void) | undefined,
}));

/** Logs the counts of all filters now. */
export const sendCounts = (): void => [...unsent.all].forEach((pending) => pending.send());

/** A count has the logger, level and place of the first entry that it stands for, but no context and no call. */
function logCount(first: Envelope, resend: Plan, name: string, leftOut: number, areAlike: boolean): void {
  const outer = state.work;
  try {
    const count: Count = createEnvelope(first.source, joinSecrets(first.secrets, state.secrets), undefined);
    state.work = count;
    // Middleware may have changed these, or taken something out of the message.
    const { level, logger, message } = getEntry(first);
    count.standsFor = { example: areAlike ? first : undefined };
    count.rank = first.rank;
    count.destinations = first.destinations;
    count.time = readTime();
    count.message = `${name} left out ${leftOut} ${leftOut > 1 ? "entries" : "entry"}${areAlike ? " like: " + message : ""}`;
    count.data = { leftOut };
    Object.assign(getEntry(count), { level, logger });
    resend(count);
  } catch (error) {
    reportLoss(first.source, error);
  }
  state.work = outer;
}

/** With `areAlike`, one entry of a key can stand for the rest. */
export function createTally(name: string, areAlike: boolean): Tally {
  const byKey = new Map<string, Pending>();
  const send = (key: string): void => byKey.get(key)?.send();

  function start(key: string, first: Envelope, resend: Plan, ms: number): Pending {
    if (byKey.size >= MAX_KEYS) send(byKey.keys().next().value!);
    const pending: Pending = {
      leftOut: 0,
      stopTimer: runLater(() => send(key), Math.min(ms, MAX_DELAY_MS)),
      send() {
        if (!unsent.all.delete(pending)) return;
        if (!unsent.all.size) unsent.stopWatching!();
        byKey.delete(key);
        pending.stopTimer();
        logCount(first, resend, name, pending.leftOut, areAlike);
      },
    };
    if (!unsent.all.size) unsent.stopWatching = onEnding(sendCounts);
    unsent.all.add(pending);
    byKey.set(key, pending);
    return pending;
  }

  return {
    add: (key, envelope, resend, ms) => void (byKey.get(key) ?? start(key, envelope, resend, ms)).leftOut++,
    send,
  };
}
