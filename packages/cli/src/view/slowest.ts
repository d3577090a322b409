import type { Group } from "./group";
import { MAX_HELD } from "./groups";

/** Keeps the slowest tasks, or the slowest call trees of a log that has no tasks. */
export class Slowest {
  /** Slowest first. */
  readonly groups: Group[] = [];
  readonly #limit: number;
  #size = 0;

  constructor(limit: number) {
    this.#limit = limit;
  }

  offer(group: Group): void {
    const { groups } = this;
    if (groups[0] && groups[0].isTask !== group.isTask) {
      if (!group.isTask) return;
      groups.length = this.#size = 0;
    }
    const index = groups.findLastIndex(({ ms }) => ms >= group.ms) + 1;
    if (index >= this.#limit) return;
    groups.splice(index, 0, group);
    this.#size += group.size - (groups.length > this.#limit ? groups.pop()!.size : 0);
    // Where they do not all fit, the quicker ones keep only the line that says what happened.
    for (let last = groups.length - 1; last > 0 && this.#size > MAX_HELD; last--) {
      const quicker = groups[last]!;
      this.#size -= quicker.size;
      const records = quicker.take();
      quicker.records = [quicker.exit ?? records.at(-1) ?? []].flat();
      quicker.leftOut += records.length - quicker.records.length;
    }
  }
}
