import { maskAddress } from "./addresses";

/** The keys and indexes that lead to a value. */
export type Path = readonly (string | number)[];

export type Report = (path: Path, cause: string, line?: number) => void;

export interface Fault {
  line?: number;
  /** Such as `rules[2].subscribe`. */
  key?: string;
  cause: string;
}

const MAX_SHOWN = 50;
/** Finding a fault's line takes a search, so a file that is all faults is given up on. */
export const MAX_PLACED = 500;

/** A configuration cannot be used. The message has one line for each fault. */
export class StateConfigError extends Error {
  override name = "StateConfigError";

  constructor(file: string | undefined, faults: Fault[]) {
    // The address of a broker may have been given in place of the file.
    if (file?.includes("://")) file = maskAddress(file);
    const lines = faults
      .toSorted((a, b) => (a.line ?? 0) - (b.line ?? 0))
      .slice(0, MAX_SHOWN)
      .map(({ line, key, cause }) => [file && line ? `${file}:${line}` : file, key, cause].filter(Boolean).join(": "));
    if (faults.length > MAX_SHOWN) lines.push(`Only the first ${MAX_SHOWN} faults are shown.`);
    super(lines.join("\n"));
  }
}

export function quote(text: string): string {
  // Masking comes first, since the cut could take away the `@` that marks a password.
  const shown = maskAddress(text);
  return JSON.stringify(shown.length > 100 ? `${shown.slice(0, 100)}…` : shown);
}

/** People know a rule by its key, not by its place in the list, so both are given. */
export function formatPath(path: Path, config: unknown): string {
  const text = path
    .map((part) => (typeof part === "string" ? maskAddress(part) : part))
    .map((part, at) => (typeof part === "number" ? `[${part}]` : at ? `.${part}` : part))
    .join("");
  const [list, index] = path;
  if (typeof index !== "number") return text;
  const item = (config as Record<string, Record<string, unknown>[]> | undefined)?.[list!]?.[index];
  const name = item?.key ?? item?.id ?? item?.name;
  return typeof name === "string" ? `${text} (${quote(name)})` : text;
}

function countEdits(a: string, b: string): number {
  let row = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (let i = 0; i < a.length; i++) {
    const next = [i + 1];
    for (let j = 0; j < b.length; j++) next.push(Math.min(next[j]! + 1, row[j + 1]! + 1, row[j]! + +(a[i] !== b[j])));
    row = next;
  }
  return row[b.length]!;
}

/** A sentence that names the nearest known word, or else all of them. */
export function suggest(word: string, known: readonly string[]): string {
  const [nearest] = known
    .slice(0, 100)
    .filter((other) => word.length < 100 && Math.abs(other.length - word.length) <= 2)
    .map((other) => ({ other, edits: countEdits(word.toLowerCase(), other.toLowerCase()) }))
    .sort((a, b) => a.edits - b.edits);
  if (nearest && nearest.edits <= 2) return `Did you mean ${quote(nearest.other)}?`;
  return known.length > 0 ? `Use one of: ${known.slice(0, 30).join(", ")}.` : "None is declared.";
}
