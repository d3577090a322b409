import { countOf, formatCount } from "../counts";

export const LIMITS = {
  functions: 20_000,
  paths: 100_000,
  depth: 256,
  openCalls: 200_000,
  errors: 1000,
  lostCalls: 1000,
  taskNames: 1000,
  openTasks: 50_000,
  /** Calls and log lines in one task's timeline, and in those of all the tasks being read. */
  taskRows: 300,
  heldRows: 100_000,
} as const;

const SENTENCES: Record<Topic, (count: number, place: string) => string> = {
  foreign: (n, at) => `Skipped ${countOf(n, "line")} with no call or entry (first at ${at}).`,
  broken: (n, at) => `Skipped ${countOf(n, "line")} of cut-off or broken JSON (first at ${at}).`,
  repeated: (n, at) => `Skipped ${countOf(n, "repeated Enter")} (first at ${at}).`,
  noExit: (n) =>
    `${countOf(n, "call")} had an Enter but no Exit, and counted only up to the last line from inside each.`,
  noEnter: (n, at) => `${countOf(n, "call")} had an Exit but no Enter (first at ${at}).`,
  noParent: (n) => `${countOf(n, "call")} had a caller that is not in the log, and went at the top of the tree.`,
  plain: (n) =>
    `Guessed the caller of ${countOf(n, "call")} from the order of lines without ids. That is exact only for synchronous code.`,
  overlap: (n, at) => `${countOf(n, "Exit")} came out of order, so some guessed callers are wrong (first at ${at}).`,
  untimed: (n) => `No duration is known for ${countOf(n, "call")}.`,
  backwards: (n, at) => `The clock went backwards during ${countOf(n, "call")}, counted as 0 ms (first at ${at}).`,
  functions: (n) =>
    `Past the limit of ${formatCount(LIMITS.functions)} functions, "(other)" took ${countOf(n, "call")}.`,
  paths: (n) =>
    `The tree is limited to ${LIMITS.depth} levels and ${formatCount(LIMITS.paths)} paths, so it folds ${countOf(n, "call")} into callers. The table counts them in full.`,
  openCalls: (n) =>
    `Past the limit of ${formatCount(LIMITS.openCalls)} calls open at once, ${countOf(n, "old call")} ended as unfinished.`,
  errors: (n) =>
    `Past the limit of ${formatCount(LIMITS.errors)} different errors, the list leaves out ${countOf(n, "error")}.`,
  taskNames: (n) =>
    `Past the limit of ${formatCount(LIMITS.taskNames)} task names, "(other)" took ${countOf(n, "task")}.`,
  openTasks: (n) =>
    `Past the limit of ${formatCount(LIMITS.openTasks)} tasks open at once, ${countOf(n, "old task")} ended as unfinished.`,
};

type Topic =
  | "foreign"
  | "broken"
  | "repeated"
  | "noExit"
  | "noEnter"
  | "noParent"
  | "plain"
  | "overlap"
  | "untimed"
  | "backwards"
  | "functions"
  | "paths"
  | "openCalls"
  | "errors"
  | "taskNames"
  | "openTasks";

/** Counts what was skipped, guessed or cut, and remembers where each first happened. */
export class Notes {
  /** The place being read. */
  file = "";
  line = 0;
  readonly #counts = new Map<Topic, { count: number; place: string }>();
  readonly #sentences: string[] = [];

  count(topic: Topic, count = 1): void {
    const known = this.#counts.get(topic);
    if (known) known.count += count;
    else if (count > 0) this.#counts.set(topic, { count, place: `${this.file}:${this.line}` });
  }

  add(sentence: string): void {
    this.#sentences.push(sentence);
  }

  list(): string[] {
    return [
      ...this.#sentences,
      ...Array.from(this.#counts, ([topic, { count, place }]) => SENTENCES[topic](count, place)),
    ];
  }
}
