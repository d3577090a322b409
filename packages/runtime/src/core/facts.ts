// What can be true of an entry when it is logged, besides its arguments.
import type { CallInfo, Data } from "./entry";
import { LEVELS, type Level } from "./levels";

/** What the plugin records of a file. */
export interface FileInfo {
  logger: string;
  file: string;
  /** The file was built with a `namespace`. */
  library?: boolean;
  /** The build removed what is below this level. It is absent if the build keeps every level. */
  level?: Level | "off";
}

/** Where entries come from: a compiled call site, a traced function, or one level of a logger. */
export interface Source {
  readonly level: Level;
  readonly rank: number;
  readonly logger: string;
  readonly file: string | undefined;
  readonly line: number | undefined;
  /** A traced function's name. */
  readonly name: string | undefined;
  /** It says nothing until the application asks, as `getLogger` loggers and builds with a `namespace` do. */
  readonly isQuietByDefault: boolean;
}

/** A source that has no place in a file. */
export const createSource = (logger: string, rank: number, isQuietByDefault: boolean): Source => ({
  level: LEVELS[rank]!,
  rank,
  logger,
  file: undefined,
  line: undefined,
  name: undefined,
  isQuietByDefault,
});

/** What the code around a log call has set for it. A scope never changes: an inner one replaces it. */
export interface Scope {
  /** The data of the `withContext` calls. */
  readonly context: Data | undefined;
  readonly task: TaskFacts | undefined;
}

/** A W3C trace that a request is part of. The ids are in lower-case hexadecimal. */
export interface Trace {
  readonly traceId: string;
  /** The caller's span. */
  readonly spanId: string;
  readonly isSampled: boolean;
}

/** A traced call that has paused and not ended. */
export interface WaitingCall {
  readonly id: number;
  /** Its function, with the line at which it stands. */
  getPlace(): { name: string | undefined; file: string; line: number | undefined };
}

/** One unit of work, such as a request. It is the root call of all that runs in it. */
export interface TaskFacts extends CallFacts {
  readonly trace: Trace | undefined;
  /** For how long its own function and its traced calls have run. */
  busyMs: number;
  /** What one of its traced calls last threw. */
  lastError: Error | undefined;
  /** The call that code in this task runs in: the one on the stack if that is the task's, and otherwise the task. */
  adopt(call: CallFacts | undefined): CallFacts;
  getIdText(): string;
  addWaiting(call: WaitingCall): void;
  removeWaiting(call: WaitingCall): void;
}

/** One run of a traced function. */
export interface CallFacts {
  /** Calls count from 1 in each thread. A silent call has 0. */
  readonly id: number;
  /** The runtime itself made the call, as it does with a traced `toJSON` or appender, so the call is not logged. */
  readonly isSilent: boolean;
  readonly task: TaskFacts | undefined;
  /** The `call` field of its Enter or Exit, or without a phase, of an entry that was logged during it. */
  describe(phase: CallInfo["phase"]): CallInfo;
}

/** A field's name, or an item's index. */
export type Key = string | number;

/** One item of `redact`. */
export type Rule = string | RegExp;

/** The `redact` rules, ready for use. */
export interface Secrets {
  readonly rules: readonly Rule[];
  /** Whether a field or an item is masked. `parents` are the keys that lead to the object which has it. */
  hides(key: Key, parents: readonly Key[]): boolean;
  /** The same where the key alone settles it, and otherwise `undefined`. */
  hidesAnywhere(key: string): boolean | undefined;
  /** Masks what a RegExp matches, the `name=value` pairs that a rule names, and the passwords of URLs. */
  maskText(text: string, path: readonly Key[]): string;
  /** Secrets that mask what either these or the others do. */
  and(others: Secrets): Secrets;
}

/** For an entry that began under one configuration and ends under another. */
export const joinSecrets = (first: Secrets | undefined, second: Secrets | undefined): Secrets | undefined =>
  first && second && first !== second ? first.and(second) : (first ?? second);
