// Most of what a Recorder holds is dropped unread. So where holding is all that happens to a traced call's entries,
// the call hands over the few facts that it has anyway, and envelopes are made only if they are delivered.
import { SHARED_PREFIX } from "../platform/shared";
import type { Destination, Envelope, Plan } from "./envelope";
import type { TaskFacts } from "./facts";

/** All the facts of an entry whose envelope has not been made. */
export interface Deferred {
  toEnvelope(): Envelope;
}

export type Held = Envelope | Deferred;

export const toEnvelope = (held: Held): Envelope =>
  Object.hasOwn(held, "source") ? (held as Envelope) : (held as Deferred).toEnvelope();

/** Takes an entry without looking at it. */
export interface Holder {
  hold(held: Held, task: TaskFacts | undefined): void;
}

/** What stands in for a plan that does nothing but give its entries to one Recorder. */
export interface Shortcut {
  readonly holder: Holder;
  /** All that the plan's logger writes to. */
  readonly destinations: readonly Destination[];
}

/** It is a symbol, because reading a missing name would run an accessor that the program has put on a prototype. */
const SHORTCUT: unique symbol = /* @__PURE__ */ Symbol.for(/* @__PURE__ */ (() => SHARED_PREFIX + "shortcut")());

type PlanWithShortcut = Plan & { [SHORTCUT]?: Shortcut };

export function setShortcut(plan: Plan, shortcut: Shortcut): void {
  (plan as PlanWithShortcut)[SHORTCUT] = shortcut;
}

export const getShortcut = (plan: Plan): Shortcut | undefined => (plan as PlanWithShortcut)[SHORTCUT];
