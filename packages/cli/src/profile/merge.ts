import type { ThreadProfile } from "@mlog/runtime/internal";
import { countOf, formatCount } from "../counts";
import { roundMs } from "../report/durations";
import type { ErrorReport, FunctionReport, Report } from "../report/model";
import { Notes } from "../report/notes";
import { Paths } from "../report/paths";
import type { Saved } from "./saved";

type Counted = ThreadProfile["functions"][number];

const sum = <Item>(items: Item[], read: (item: Item) => number): number =>
  items.reduce((total, item) => total + read(item), 0);

const toKey = ({ name, file, line, label }: Pick<Counted, "name" | "file" | "line" | "label">): string =>
  JSON.stringify([name, file, line, label]);

/** Joins the figures that one function has in several threads. */
function mergeFunction(parts: Counted[]): FunctionReport {
  const { name, file, line, label } = parts[0]!;
  const [calls = 0, errors = 0, totalMs = 0, selfMs = 0] = parts[0]!.figures.map((_, column) =>
    sum(parts, ({ figures }) => figures[column]!),
  );
  const durations = parts.flatMap((part) => part.durations).sort(([a], [b]) => a - b);
  const finished = sum(durations, ([, count]) => count);
  const maxMs = Math.max(...parts.map((part) => part.maxMs));
  function getPercentile(percent: number): number {
    let rank = Math.ceil((finished * percent) / 100);
    if (rank === finished) return roundMs(maxMs);
    return roundMs(Math.min(maxMs, durations.find(([, count]) => (rank -= count) <= 0)![0]));
  }
  const times = {
    // A worker that is stopped inside a call has added its self time, but not its total.
    totalMs: roundMs(Math.max(totalMs, selfMs)),
    selfMs: roundMs(selfMs),
    busyMs: roundMs(selfMs),
  };
  return {
    name,
    file,
    line,
    label,
    calls,
    errors,
    unfinished: Math.max(0, calls - finished),
    ...times,
    ...(finished > 0 && {
      p50Ms: getPercentile(50),
      p95Ms: getPercentile(95),
      p99Ms: getPercentile(99),
      maxMs: roundMs(maxMs),
    }),
  };
}

/** The functions that were called, costliest first. */
function mergeFunctions(threads: ThreadProfile[]): FunctionReport[] {
  const groups = new Map<string, Counted[]>();
  for (const fn of threads.flatMap((thread) => thread.functions)) {
    if (fn.figures[0] > 0 && !groups.get(toKey(fn))?.push(fn)) groups.set(toKey(fn), [fn]);
  }
  return Array.from(groups.values(), mergeFunction).sort((a, b) => b.totalMs! - a.totalMs! || b.calls - a.calls);
}

/** `functions` gives the report's index for each of the thread's. */
function addPaths(tree: Paths, thread: ThreadProfile, functions: (number | undefined)[], notes: Notes): void {
  const places = [tree.top];
  const folded = new Set<number>();
  for (const [parent, fn, calls, errors, totalMs, selfMs] of thread.paths) {
    // A worker that still ran while its figures were read may have a path for a function with no calls yet.
    const index = functions[fn];
    const own = index === undefined || folded.has(parent) ? undefined : tree.descend(places[parent]!, index);
    const path = own ?? places[parent]!;
    path.selfMs += selfMs;
    if (own) {
      own.calls += calls;
      own.errors += errors;
      own.totalMs += Math.max(totalMs, selfMs);
    } else {
      folded.add(places.length);
      notes.count("paths", calls);
    }
    places.push(path);
  }
}

function noteCosts({ threads, missing, compileMs }: Saved, notes: Notes): void {
  const format = (ms: number): string => `${formatCount(Math.round(ms))} ms`;
  const ownMs = sum(threads, (thread) => thread.ownMs);
  notes.add(
    `Counting cost about ${format(ownMs)} and compiling ${format(compileMs)}. Self times leave both out, ` +
      "but a function that takes under a microsecond a call still shows too much.",
  );
  if (missing > 0) {
    const who = missing === 1 ? "1 process" : `${formatCount(missing)} processes`;
    notes.add(`The calls of ${who} are missing. A process saves none if it is killed, or outlives the program.`);
  }
}

/** Makes one report of all the threads and processes of a run. */
export function toReport(saved: Saved, run: Pick<Report, "files" | "start" | "end">): Report {
  const notes = new Notes();
  noteCosts(saved, notes);
  const functions = mergeFunctions(saved.threads);
  const indexes = new Map(functions.map((fn, index) => [toKey(fn), index]));
  const tree = new Paths();
  const errors = new Map<string, ErrorReport>();
  for (const thread of saved.threads) {
    const renumbered = thread.functions.map((fn) => indexes.get(toKey(fn)));
    addPaths(tree, thread, renumbered, notes);
    for (const error of thread.errors) {
      const path = error.path.flatMap((fn) => renumbered[fn] ?? []);
      const key = JSON.stringify([error.name, error.message, path]);
      errors.set(key, { ...error, path, count: error.count + (errors.get(key)?.count ?? 0) });
    }
    notes.count("paths", thread.foldedCalls);
    notes.count("errors", thread.unlistedErrors);
  }
  notes.count("functions", functions.find(({ file }) => !file)?.calls ?? 0);
  const unfinished = sum(functions, (fn) => fn.unfinished);
  if (unfinished > 0) notes.add(`${countOf(unfinished, "call")} never ended, so only the time spent running counts.`);
  return {
    ...run,
    lines: 0,
    calls: sum(functions, (fn) => fn.calls),
    hasTimes: true,
    functions,
    tree: tree.finish(true),
    errors: [...errors.values()].sort((a, b) => b.count - a.count),
    notes: notes.list(),
  };
}
