import type { Entry } from "../../core/entry";
import type { TaskFacts } from "../../core/facts";
import type { Held } from "../../core/holding";
import { getShared } from "../../platform/shared";
import type { Replay } from "../appender";

/** The entries that one Recorder holds for tasks. */
export interface TaskStore {
  add(task: TaskFacts, held: Held, triggers: boolean): void;
  dump(): void;
  close(): void;
}

/** An open Recorder with `per: "task"`. */
export interface TaskRecorder {
  readonly size: number;
  /** A rank. */
  readonly trigger: number;
  readonly slowMs: number | undefined;
  readonly keep: ((exit: Entry) => unknown) | undefined;
  readonly replay: Replay;
  /** The first task brings this, so a page that has no tasks is spared the code. */
  store: TaskStore | undefined;
}

/** Each task tells these of its start and end itself, since levels and filters may keep its Enter and Exit from them. */
export const taskRecorders: Set<TaskRecorder> = /* @__PURE__ */ getShared("taskRecorders", () => new Set());
