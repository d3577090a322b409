/** Keeps the newest items, up to a number. */
export class Ring<Item> {
  readonly #size: number;
  #items: Item[] = [];
  /** Once the ring is full, where the oldest item is. */
  #oldest = 0;

  constructor(size: number) {
    this.#size = size;
  }

  add(item: Item): void {
    if (this.#items.length < this.#size) {
      this.#items.push(item);
      return;
    }
    this.#items[this.#oldest] = item;
    this.#oldest++;
    if (this.#oldest === this.#size) this.#oldest = 0;
  }

  /** Empties the ring, and gives its items, oldest first. */
  take(): Item[] {
    const items = this.#items.slice(this.#oldest).concat(this.#items.slice(0, this.#oldest));
    this.#items = [];
    this.#oldest = 0;
    return items;
  }
}
