/** Collects a target's faults, which cannot be reported in the middle of a write: the report may go to that target. */
export class Troubles {
  faults: [message: string, cause?: unknown][] = [];
  readonly #failing = new Set<string>();

  /** Notes a failure, unless the last attempt at the same action failed too. */
  noteFailure(action: string, advice: string, error: unknown): void {
    if (!this.#failing.has(action))
      this.faults.push([`cannot ${action}: ${(error as Error).message}. ${advice}`, error]);
    this.#failing.add(action);
  }

  noteSuccess(action: string): void {
    if (this.#failing.size) this.#failing.delete(action);
  }

  /** Tells whether the action worked. */
  attempt(action: string, advice: string, run: () => void): boolean {
    try {
      run();
      this.noteSuccess(action);
      return true;
    } catch (error) {
      this.noteFailure(action, advice, error);
      return false;
    }
  }
}
