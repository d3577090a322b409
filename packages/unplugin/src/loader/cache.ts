import { getStamp, listImports, stampTools, type Input } from "./inputs";
import { loadPlugin } from "./packages";
import { hash, isCacheOn, readEntry, writeEntry } from "./store";
import { isDependency } from "./typescript";
import { warn } from "./warn";

/** What compiling a file tells the cache, besides its result. */
export interface Notes {
  /** Each has the stamp that it had before it was read. */
  inputs: [Input, stamp: string][];
  warnings: string[];
}

interface Entry<Result> extends Notes {
  sourceHash: string;
  result: Result;
}

interface Job {
  file: string;
  source: string;
  /** All the settings that change the result, as JSON. */
  key: unknown;
}

/** A file's time may lag behind the clock by this much. */
const CLOCK_SLACK_MS = 10;

let tools: string | undefined;
const shown = new Set<string>();

/** Several files may give the same warning about their tsconfig.json. */
function show(warnings: string[]): void {
  warnings.filter((text) => !shown.has(text)).forEach(warn);
  for (const text of warnings) shown.add(text);
}

/** Gives nothing where the cache cannot be used. An edited file keeps its name, and so replaces its old entry. */
function findName({ file, key }: Job): string | undefined {
  if (!isCacheOn) return undefined;
  try {
    tools ??= hash(stampTools().join());
    return hash(JSON.stringify([tools, process.env.NODE_ENV, process.env.BABEL_ENV, file, key]));
  } catch {
    return undefined;
  }
}

function isCurrent({ inputs }: Notes): boolean {
  try {
    return inputs.every(([input, stamp]) => getStamp(input) === stamp);
  } catch {
    return false;
  }
}

/** Stamps what following imports has looked at. It gives nothing if a file may have changed since it was read. */
function stampFollowed({ file, source }: Job, reads: string[], start: number): Notes["inputs"] | undefined {
  try {
    const files = reads.map((read): Notes["inputs"][number] => [[read], getStamp([read])]);
    if (files.some(([, stamp]) => Number(stamp.split(":")[1]) > start - CLOCK_SLACK_MS)) return undefined;
    const imports = [
      ...(isDependency(file) && !source.includes("mLog") ? [] : listImports(file, source)),
      ...reads.filter((read) => /\.[cm]?[jt]sx?$/i.test(read)).flatMap((read) => listImports(read)),
    ];
    return [...files, ...imports.map((input): Notes["inputs"][number] => [input, getStamp(input)])];
  } catch {
    return undefined;
  }
}

/** Gives what `compile` gave in any earlier run with the same inputs, or else calls it. Both print its warnings. */
export function withCache<Result>(job: Job, compile: (notes: Notes) => Result): Result {
  const name = findName(job);
  const sourceHash = name && hash(job.source);
  const entry = name ? (readEntry(name) as Entry<Result> | undefined) : undefined;
  if (entry && entry.sourceHash === sourceHash && isCurrent(entry)) {
    show(entry.warnings);
    return entry.result;
  }

  const notes: Notes = { inputs: [], warnings: [] };
  const reads = new Set<string>();
  const start = Date.now();
  try {
    const result = loadPlugin().collectReads(reads, () => compile(notes));
    const followed = name && stampFollowed(job, [...reads], start);
    if (followed) writeEntry(name, { ...notes, inputs: [...notes.inputs, ...followed], sourceHash, result });
    return result;
  } finally {
    show(notes.warnings);
  }
}
