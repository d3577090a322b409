import type { NodePath, types as t } from "@babel/core";
import type { Level } from "@mlog/runtime/levels";
import { call, member, type Arguments } from "../ast/nodes";
import type { AnyCall } from "../ast/reading";
import { AddedImports } from "../imports/added";
import { getLogFunctions, type LogFunction } from "../options/options";
import type { Unit } from "../unit";
import type { Backend, Place } from "./backend";
import { FunctionBackend } from "./functions";
import { CHILD_DATA } from "./inline-helpers";
import { RUNTIME_ENTRY, RuntimeBackend } from "./runtime";

/** Chooses each level's backend for one file. */
export class Backends {
  readonly logFns: Partial<Record<Level, LogFunction>>;
  readonly runtime: RuntimeBackend;
  readonly #imports: AddedImports;
  readonly #functions: FunctionBackend;
  readonly #usesRuntime: boolean;

  constructor(unit: Unit, usesGlobal: boolean) {
    const name = unit.settings.backend ?? (usesGlobal ? "electron-log" : "runtime");
    this.logFns = getLogFunctions(unit.settings);
    this.#imports = new AddedImports(unit);
    this.runtime = new RuntimeBackend(unit, this.#imports);
    this.#functions = new FunctionBackend(unit, this.#imports, this.logFns, name);
    this.#usesRuntime = name === "runtime";
  }

  get(level: Level): Backend {
    return this.#usesRuntime && !this.logFns[level] ? this.runtime : this.#functions;
  }

  /** A call on a logger from `mLog.with`. Where the backend has no child loggers, the data becomes the last argument. */
  logWithChild(place: Place, child: t.Expression, args: Arguments, alwaysEvaluate: boolean): t.Expression {
    if (this.get(place.level).isRuntime) return this.runtime.log(place, [child, ...args], alwaysEvaluate, "logWith");
    const getData = (logger: t.Expression): t.Expression =>
      this.#usesRuntime
        ? call(this.#imports.get(RUNTIME_ENTRY, "dataOf"), [logger])
        : call(member(logger, CHILD_DATA), []);
    return this.#functions.logWithData(place, child, getData, args);
  }

  /** Changes an `mLog.with(…)` in place, since tracing may have moved the statement that holds it. */
  compileChild(path: NodePath<AnyCall>, isPassedOn: boolean): void {
    const [maker, ...first] = this.#usesRuntime
      ? this.runtime.getChildMaker(isPassedOn)
      : [this.#functions.getChildMaker(path, isPassedOn)];
    Object.assign(path.node, call(maker, [...first, ...path.node.arguments]), { optional: undefined });
  }

  getRuntimeExport(name: "pause" | "resume" | "iterate" | "pauser"): t.Expression {
    return this.#imports.get(RUNTIME_ENTRY, name);
  }

  /** What goes before the file's own statements, so that it is there when an import cycle calls in. */
  toStatements(): t.Statement[] {
    const declarations = [...this.runtime.toStatements(), ...this.#functions.toStatements()];
    return [...this.#imports.toStatements(), ...declarations];
  }
}
