/** A burst that begins unnoticed costs at most this many writes. */
const MAX_UNCHECKED = 64;
/** A few turns with one line say little about the next. */
const MIN_LONE_TURNS = 8;

/**
 * Tells whether lines come one to a turn of the event loop. Such a line gains nothing by waiting for the end of its
 * turn, and asking for that costs a fifth as much as the write. Only waiting shows how many a turn has, so now and
 * then a line waits all the same.
 */
export class Pace {
  #loneTurns = 0;
  #uncheckedLeft = 0;

  /** Hears how many lines had gathered at the end of a turn. */
  noteTurn(lines: number): void {
    this.#loneTurns = lines === 1 ? this.#loneTurns + 1 : 0;
    this.#uncheckedLeft = this.#loneTurns < MIN_LONE_TURNS ? 0 : Math.min(this.#loneTurns, MAX_UNCHECKED);
  }

  /** Whether the next line is likely to stay alone. Each answer of yes is counted. */
  takeLoneLine(): boolean {
    if (this.#uncheckedLeft === 0) return false;
    this.#uncheckedLeft--;
    return true;
  }
}
