/** One function's figures. Times are in milliseconds, and absent where the log has none. */
export interface FunctionReport {
  name: string;
  file: string;
  line?: number;
  /** What an unnamed function is given to, such as `app.get("/users/:id")`. */
  label?: string;
  calls: number;
  errors: number;
  /** Calls that have an Enter but no Exit. */
  unfinished: number;
  /** A call inside another call of the same function is not counted again. */
  totalMs?: number;
  /** The time in which none of its calls' children was open. */
  selfMs?: number;
  /** The time for which its own code held the thread. */
  busyMs?: number;
  p50Ms?: number;
  p95Ms?: number;
  p99Ms?: number;
  maxMs?: number;
}

/** All the calls that have one path from a root. */
export interface PathNode {
  /** An index into `functions`; -1 at the top. */
  fn: number;
  calls: number;
  errors: number;
  /** The sum of the calls' durations. Children that overlap may add up to more than their parent. */
  totalMs: number;
  selfMs: number;
  children: PathNode[];
}

/** The errors that have one text and began at one path. An error that passes up through callers counts once. */
export interface ErrorReport {
  name: string;
  message: string;
  stack?: string;
  count: number;
  /** Indexes into `functions`, outermost first. Empty for an error entry outside any traced call. */
  path: number[];
}

/** The figures of all the tasks that have one name. */
export interface TaskReport {
  name: string;
  count: number;
  errors: number;
  /** Tasks that began but have no Exit. They are in `count`, and not in the times. */
  unfinished: number;
  p50Ms?: number;
  p95Ms?: number;
  p99Ms?: number;
  maxMs?: number;
}

/** A call in a timeline. `atMs` counts from the task's start. */
export interface TimelineCall {
  kind: "call";
  depth: number;
  atMs: number;
  name: string;
  place: string;
  ms: number;
  busyMs?: number;
  syncMs?: number;
  unfinished?: boolean;
  error?: string;
}

export interface TimelineLine {
  kind: "line";
  depth: number;
  atMs: number;
  level: string;
  message: string;
  data?: string;
  error?: string;
}

/** One task, with its calls and log lines in the order of its call tree. The first row is the task itself. */
export interface Timeline {
  outcome: "failed" | "unfinished" | "aborted" | "done";
  /** The data of its Exit, as JSON that may be cut. */
  data?: string;
  rows: [TimelineCall, ...(TimelineCall | TimelineLine)[]];
  /** How many of its entries were past the limits. */
  leftOut: number;
}

export interface Report {
  files: string[];
  lines: number;
  calls: number;
  /** False if no line had a time. Calls then stand in for milliseconds. */
  hasTimes: boolean;
  /** The first and last time in the log, in milliseconds since 1970, if its lines have dates. */
  start?: number;
  end?: number;
  functions: FunctionReport[];
  tree: PathNode;
  errors: ErrorReport[];
  /** These two are absent if the log has no tasks. */
  tasks?: TaskReport[];
  timelines?: Timeline[];
  /** Sentences on what was skipped, guessed or cut at a limit. */
  notes: string[];
}
