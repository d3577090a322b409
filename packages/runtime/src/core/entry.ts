import type { Level } from "./levels";

export type Data = Record<string, unknown>;

/** An entry's place in the call tree. An ordinary entry has only the `id` of the call that it was logged in. */
export interface CallInfo {
  id: string;
  parent?: string;
  /** The id of the root call of its task. */
  task?: string;
  name?: string;
  /** What an unnamed function is given to, such as `app.get("/users/:id")`. */
  label?: string;
  /** Marks a generator's call, which is parked between its values. */
  generator?: boolean;
  phase?: "enter" | "exit";
  /** The call's duration, on its Exit entry. */
  ms?: number;
  /** The part of `ms` in which the call was running, not waiting. */
  busyMs?: number;
  /** The part of an async call's `busyMs` before its first wait, which ran inside its caller. */
  syncMs?: number;
}

export interface Entry {
  /** Milliseconds since 1970, UTC. */
  time: number;
  level: Level;
  /** Empty for the root logger. */
  logger: string;
  message: string;
  data?: Data;
  error?: Error;
  file?: string;
  line?: number;
  call?: CallInfo;
}

/** Takes arguments as `console.log` does. It never throws, and works when detached from its logger. */
export type LogMethod = (...args: unknown[]) => void;
