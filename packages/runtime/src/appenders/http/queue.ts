/** Lines in the order in which they were logged. */
export class LineQueue {
  /** The number of the oldest line. */
  start = 0;
  /** The length of all lines together. */
  characters = 0;
  /** Keyed by number, because shifting a long array copies it. */
  readonly #lines = new Map<number, string>();

  get size(): number {
    return this.#lines.size;
  }

  add(line: string): void {
    this.#lines.set(this.start + this.size, line);
    this.characters += line.length;
  }

  /** Takes the oldest lines that fit in so many characters, and at least one. */
  take(room: number): string[] {
    const taken: string[] = [];
    while (this.size) {
      const line = this.#lines.get(this.start)!;
      room -= line.length;
      if (room < 0 && taken.length) break;
      taken.push(line);
      this.#lines.delete(this.start++);
      this.characters -= line.length;
    }
    return taken;
  }

  putBack(lines: string[]): void {
    this.start -= lines.length;
    lines.forEach((line, index) => {
      this.#lines.set(this.start + index, line);
      this.characters += line.length;
    });
  }
}
