import { createEnvelope } from "../../core/build";
import type { Data } from "../../core/entry";
import type { Envelope, Plan, Work } from "../../core/envelope";
import type { CallFacts, Scope, Secrets } from "../../core/facts";
import { OWN_WORK } from "../../core/guard";
import { getShortcut, type Deferred } from "../../core/holding";
import { state } from "../../core/state";
import type { Site } from "../site";

interface LoggedCall extends CallFacts {
  readonly site: Site;
  readonly scope: Scope | undefined;
}

/** The Enter or the Exit of a traced call, with what was true then and is not true of the whole call. */
export class Boundary implements Deferred {
  readonly #call: LoggedCall;
  readonly #phase: "enter" | "exit";
  readonly #plan: Plan;
  readonly #secrets: Secrets | undefined;
  readonly #time: number;
  data: Data | undefined;
  error: Error | undefined;

  constructor(call: LoggedCall, phase: "enter" | "exit", plan: Plan, secrets: Secrets | undefined, time: number) {
    this.#call = call;
    this.#phase = phase;
    this.#plan = plan;
    this.#secrets = secrets;
    this.#time = time;
  }

  /** `outer` is the work that the runtime was doing when the call got here. The caller restores `state.work`. */
  log(outer: Work | undefined): void {
    const shortcut = IS_NODE && !outer ? getShortcut(this.#plan) : undefined;
    if (shortcut) return shortcut.holder.hold(this, this.#call.task);
    const envelope = this.toEnvelope(outer);
    state.work = envelope;
    this.#plan(envelope);
  }

  toEnvelope(outer: Work = OWN_WORK): Envelope {
    const { site, scope } = this.#call;
    const envelope = createEnvelope(site, this.#secrets, this.#call, this.#phase, outer);
    envelope.scope = scope;
    envelope.time = this.#time;
    envelope.message = this.#phase === "enter" ? site.enterMessage : site.exitMessage;
    envelope.data = this.data;
    envelope.error = this.error;
    if (IS_NODE) envelope.destinations = getShortcut(this.#plan)?.destinations;
    return envelope;
  }
}
