import { realTimers } from "../../platform/node/timers";

/** Calls a function later, without keeping the process alive. Asking again while a call is due costs a comparison. */
export class Schedule {
  readonly #run: () => void;
  #isDueThisTurn = false;
  #waker: NodeJS.Timeout | undefined;
  #isWakerSet = false;
  #timer: NodeJS.Timeout | undefined;
  #timerMs = Infinity;

  constructor(run: () => void) {
    this.#run = run;
  }

  /** An unref'd immediate does not wake a sleeping event loop. An unref'd timer does, but a turn later. */
  atEndOfTurn(): void {
    if (this.#isDueThisTurn) return;
    this.#isDueThisTurn = true;
    realTimers.setImmediate(this.#endTurn).unref();
    // A busy loop has many turns in a millisecond, and one timer serves them all.
    if (this.#isWakerSet) return;
    this.#isWakerSet = true;
    this.#waker = this.#waker?.refresh() ?? realTimers.setTimeout(this.#wake, 1).unref();
  }

  /** A timer that is already set for no longer than this serves too. */
  within(ms: number): void {
    if (this.#timerMs <= ms) return;
    this.cancelTimer();
    this.#timerMs = ms;
    this.#timer = realTimers.setTimeout(this.#ring, ms).unref();
  }

  cancelTimer(): void {
    realTimers.clearTimeout(this.#timer);
    this.#timerMs = Infinity;
  }

  readonly #endTurn = (): void => {
    if (!this.#isDueThisTurn) return;
    this.#isDueThisTurn = false;
    this.#run();
  };

  readonly #wake = (): void => {
    this.#isWakerSet = false;
    this.#endTurn();
  };

  readonly #ring = (): void => {
    this.#timerMs = Infinity;
    this.#run();
  };
}
