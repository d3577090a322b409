import { createReframer, type Reframer } from "./reframe";

/** A place between two lines: reading from the byte `offset` gives `lines` lines that came before it. */
export interface Place {
  offset: number;
  lines: number;
}

function encode(text: string, encoding: string): Buffer {
  if (encoding === "utf-8") return Buffer.from(text);
  const bytes = Buffer.from(text, "utf16le");
  return encoding === "utf-16be" ? bytes.swap16() : bytes;
}

/** Turns a file's bytes into lines, from a place on, and knows the place after the last line that it gave. */
export class LineCursor {
  readonly #reframer: Reframer;
  readonly #lineBreak: Buffer;
  #place: Place;
  #offset: number;
  #linesToSkip: number;

  constructor(encoding: string, { offset, lines }: Place, onLongLine?: () => void) {
    this.#reframer = createReframer(onLongLine);
    this.#lineBreak = encode("\n", encoding);
    this.#place = { offset, lines: 0 };
    this.#offset = offset;
    this.#linesToSkip = lines;
    // The middle of a file does not tell its encoding.
    if (offset > 0) this.#reframer.push(encode("\ufeff", encoding));
  }

  get place(): Place {
    return { offset: this.#place.offset, lines: this.#place.lines + this.#linesToSkip };
  }

  push(bytes: Buffer): string[] {
    const end = this.#findLastLineEnd(bytes);
    const whole = this.#take(bytes.subarray(0, end));
    if (end > 0 && !this.#reframer.isHolding()) this.#place = { offset: this.#offset, lines: 0 };
    return whole.concat(this.#take(bytes.subarray(end)));
  }

  /** Gives a last line that never got its line break. */
  end(): string[] {
    return this.#reframer.end().slice(this.#linesToSkip);
  }

  #take(bytes: Buffer): string[] {
    const lines = this.#reframer.push(bytes);
    const skipped = Math.min(lines.length, this.#linesToSkip);
    this.#offset += bytes.length;
    this.#place.lines += lines.length;
    this.#linesToSkip -= skipped;
    return lines.slice(skipped);
  }

  #findLastLineEnd(bytes: Buffer): number {
    const width = this.#lineBreak.length;
    let at = bytes.lastIndexOf(this.#lineBreak);
    // In UTF-16, the same bytes can be halves of two other characters.
    while (at >= 0 && (this.#offset + at) % width) at = at ? bytes.lastIndexOf(this.#lineBreak, at - 1) : -1;
    return at < 0 ? 0 : at + width;
  }
}
