import type { NodePath, types as t } from "@babel/core";
import type { Level } from "@mlog/runtime/levels";
import type { Arguments } from "../ast/nodes";

export interface Place {
  level: Level;
  path: NodePath;
}

export type KeyPath = (string | number)[];

/** Logged names, each with the keys under which the caller gave or got that value. */
export type CallerKeys = [name: string, path: KeyPath][];

/** The place of a traced function. */
export interface TracedPlace extends Place {
  /** What the function is given to, if it has no name. */
  label?: string;
  isGenerator?: boolean;
}

/** Writes the code for what the build keeps. */
export interface Backend {
  /** Whether levels can change at run time and calls form a tree. Otherwise an entry is just one function call. */
  readonly isRuntime: boolean;
  /** `alwaysEvaluate` evaluates the arguments even while the site is off. */
  log(place: Place, args: Arguments, alwaysEvaluate: boolean): t.Expression;
  /** Whether the function that gets this level's arguments fills placeholders, as far as the build knows. */
  readsFormats(place: Place): boolean;
  /** What stands for `value` in a message's template literal. `names` are the dotted names that it reads. */
  interpolate(value: t.Expression, names: string[], isFormat: boolean): t.Expression;
  enabled(place: Place): t.Expression;
  /** Logs Enter. It gives `undefined` or a call, with `exit`, `fail`, `settle` and on the runtime `abort`. */
  enter(place: TracedPlace, name: string, args: t.Expression | undefined, keys: CallerKeys): t.Expression;
  /** The declarations that the code so far needs. They are hoisted, since an import cycle may call in early. */
  toStatements(): t.Statement[];
}
