/** Keeps the newest items, up to a number. It may also keep some of the first for good. */
export class Ring<Item> {
  /** How many items have had to go since it was last emptied. */
  lost = 0;
  readonly #size: number;
  readonly #keptFirst: number;
  #items: Item[] = [];
  /** Once the ring is full, where the next item goes. */
  #next: number;

  constructor(size: number, keptFirst: number = 0) {
    this.#size = size;
    this.#keptFirst = keptFirst;
    this.#next = keptFirst;
  }

  get length(): number {
    return this.#items.length;
  }

  /** Tells whether the ring has grown. */
  add(item: Item): boolean {
    if (this.#items.length < this.#size) {
      this.#items.push(item);
      return true;
    }
    this.#items[this.#next] = item;
    this.lost++;
    this.#next++;
    if (this.#next === this.#size) this.#next = this.#keptFirst;
    return false;
  }

  /** Empties the ring, and gives its items, oldest first. */
  take(): Item[] {
    const items = this.#items;
    const ordered = items
      .slice(0, this.#keptFirst)
      .concat(items.slice(this.#next), items.slice(this.#keptFirst, this.#next));
    this.#items = [];
    this.#next = this.#keptFirst;
    this.lost = 0;
    return ordered;
  }
}
