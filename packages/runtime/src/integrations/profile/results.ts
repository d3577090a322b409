import * as columns from "./tables";
import type { Tables } from "./tables";

export interface FunctionName {
  name: string;
  file: string;
  line?: number;
  label?: string;
}

interface ErrorText {
  name: string;
  message: string;
  stack?: string;
  /** The row of the path where it began. */
  path: number;
}

/** What a thread announces. Its tables come first, and names and errors come in the order of their rows. */
export type Addition = { tables: Tables } | { name: FunctionName } | { error: ErrorText };

type Figures = [calls: number, errors: number, totalMs: number, selfMs: number];

/** One thread's figures, as `mlog profile` reads them. */
export interface ThreadProfile {
  functions: (FunctionName & { figures: Figures; maxMs: number; durations: [ms: number, count: number][] })[];
  /** They are numbered from 1, with parents first. The top of the tree is 0. */
  paths: [parent: number, fn: number, ...Figures][];
  /** An error's path is a list of functions, outermost first. */
  errors: (Omit<ErrorText, "path"> & { count: number; path: number[] })[];
  /** The time that was taken out as the cost of counting. */
  ownMs: number;
  foldedCalls: number;
  unlistedErrors: number;
}

const toNanosecond = (ms: number): number => Math.round(ms * 1e6) / 1e6;

const readFigures = (table: Float64Array, row: number): Figures => [
  table[row + columns.CALLS]!,
  table[row + columns.ERRORS]!,
  // The cost of counting is an estimate, and may be more than all the time of a tiny function.
  toNanosecond(Math.max(0, table[row + columns.TOTAL]!, table[row + columns.SELF]!)),
  toNanosecond(Math.max(0, table[row + columns.SELF]!)),
];

function readFunction(table: Float64Array, name: FunctionName, index: number): ThreadProfile["functions"][number] {
  const row = index * columns.FUNCTION_WIDTH;
  const durations: [number, number][] = [];
  if (table[row + columns.CALLS]! > 0) {
    table.subarray(row + columns.FIRST_BUCKET, row + columns.FUNCTION_WIDTH).forEach((count, bucket) => {
      if (count > 0) durations.push([toNanosecond(columns.getMiddle(bucket)), count]);
    });
  }
  return { ...name, figures: readFigures(table, row), maxMs: table[row + columns.LONGEST]!, durations };
}

function readPath(table: Float64Array, row: number): ThreadProfile["paths"][number] {
  return [
    table[row + columns.PARENT]! / columns.PATH_WIDTH,
    table[row + columns.FUNCTION]!,
    ...readFigures(table, row),
  ];
}

const listFunctions = (paths: Float64Array, row: number): number[] =>
  row === 0 ? [] : [...listFunctions(paths, paths[row + columns.PARENT]!), paths[row + columns.FUNCTION]!];

export function readThread(additions: Addition[], withTree: boolean): ThreadProfile {
  const { sums, functions, paths, errorCounts } = (additions[0] as { tables: Tables }).tables;
  const names = additions.flatMap((addition) => ("name" in addition ? [addition.name] : []));
  const errors = additions.flatMap((addition) => ("error" in addition ? [addition.error] : []));
  return {
    functions: names.map((name, index) => readFunction(functions, name, index)),
    paths: Array.from({ length: withTree ? sums[columns.PATH_COUNT]! : 0 }, (_, at) =>
      readPath(paths, (at + 1) * columns.PATH_WIDTH),
    ),
    errors: errors.map((error, index) => ({
      ...error,
      path: listFunctions(paths, error.path),
      count: errorCounts[index]!,
    })),
    ownMs: sums[columns.OWN_TIME]!,
    foldedCalls: withTree ? sums[columns.FOLDED_CALLS]! : 0,
    unlistedErrors: sums[columns.UNLISTED_ERRORS]!,
  };
}
