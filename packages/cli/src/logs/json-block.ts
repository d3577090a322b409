import { parseObject } from "./fields";
import { toStored } from "./layouts";
import { MAX_LINE } from "./splitter";

const BLOCK_START = /^\s*(?:[[{]\s*$|\[\s*\{\s*(?:"|$))/;
/** Inside an object, indented JSON never has a whole object at the start of a line. */
const CONTINUATION = /^(?!\{")\s*(?:["{}[\]\d-]|true|false|null|$)/;

function isLogLine(json: string): boolean {
  const fields = parseObject(json);
  return !!fields && (!!toStored(fields) || "MESSAGE" in fields || "log" in fields || "level" in fields);
}

/** Gives the index of the quote that ends a string, or -1. */
function findStringEnd(line: string, start: number): number {
  for (let at = start + 1; at < line.length; at++) {
    if (line[at] === '"') return at;
    if (line[at] === "\\") at++;
  }
  return -1;
}

/** A JSON array or an indented object, read as one line for each entry. What proves to be neither is given back. */
export class JsonBlock {
  isOpen = true;
  readonly #emit: (line: string) => void;
  /** The input since the last entry. */
  #held: string[] = [];
  #heldLength = 0;
  #object = "";
  #depth = 0;
  #isArray = false;
  #hasEntries = false;

  constructor(emit: (line: string) => void) {
    this.#emit = emit;
  }

  static startsAt(line: string): boolean {
    return BLOCK_START.test(line);
  }

  /** Tells whether the line can be the block's next. */
  accepts(line: string): boolean {
    if (this.#heldLength > MAX_LINE) return false;
    return this.#depth > 0 ? CONTINUATION.test(line) : /^\s*(?:[{\],]|$)/.test(line);
  }

  add(line: string): void {
    let used = 0;
    let start = 0;
    for (let at = 0; at < line.length; at++) {
      const char = line[at]!;
      if (char === "{") {
        if (this.#depth++ === 0) start = at;
      } else if (this.#depth === 0) {
        if (char === "[" || char === "]") this.#isArray = char === "[";
        else if (char !== "," && char.trim()) return this.#giveUp(line.slice(used));
      } else if (char === '"') {
        at = findStringEnd(line, at);
        if (at < 0) return this.#giveUp(line.slice(used));
      } else if (char === "}" && --this.#depth === 0) {
        const json = this.#object + line.slice(start, at + 1);
        if (!this.#hasEntries && !isLogLine(json)) return this.#giveUp(line.slice(used));
        this.#emit(json);
        this.#hasEntries = true;
        this.#object = "";
        this.#held = [];
        this.#heldLength = 0;
        used = at + 1;
      }
    }
    if (this.#depth > 0) this.#object += line.slice(start).trim();
    if (this.#depth > 0 || !this.#hasEntries) {
      this.#held.push(line.slice(used));
      this.#heldLength += line.length - used + 1;
    }
    if (this.#depth === 0 && !this.#isArray) this.close();
  }

  /** Gives back the lines that made no entry. */
  close(): void {
    for (const line of this.#held.splice(0)) this.#emit(line);
    this.isOpen = false;
  }

  #giveUp(rest: string): void {
    this.#held.push(this.#hasEntries ? rest.replace(/^\s*,/, "") : rest);
    this.close();
  }
}
