import type { Entry } from "./core/entry";

/** An appender that keeps what it is given, for tests to look at. */
export interface Capture {
  append(entry: Entry): void;
  /** The entries so far, oldest first. It is always the same array. */
  readonly entries: Entry[];
  /** The `message` of each. */
  readonly messages: string[];
  clear(): void;
}

export function createCapture(): Capture {
  const entries: Entry[] = [];
  return {
    append: (entry) => void entries.push(entry),
    entries,
    get messages() {
      return entries.map((entry) => entry.message);
    },
    clear: () => void (entries.length = 0),
  };
}
