import { dirname, isAbsolute, relative, resolve, sep } from "node:path";
import type { NodePath, types as t } from "@babel/core";
import { LEVEL_NAMES, LEVELS, parseLevel, type Level, type LevelName } from "@mlog/runtime/levels";
import { arrow, boolean, call, id, member, members, string, unary, type Arguments } from "../ast/nodes";
import { isCall, unwrap } from "../ast/reading";
import type { AddedImports } from "../imports/added";
import type { LogFunction } from "../options/options";
import type { Unit } from "../unit";
import type { Backend, Place } from "./backend";
import { warnIfElectronLogIsMissing } from "./default-backend";
import { refuseEntryWithoutLogger } from "./electron-log-entries";
import { getAsyncEnterHelper, getChildHelper, getEnterHelper, getFollowHelper } from "./inline-helpers";

const CONSOLE_METHODS: Partial<Record<Level, string>> = { fatal: "error", verbose: "log", silly: "debug" };

/** Compiles to plain function calls: `logFns`, electron-log or the console. The output needs no mLog package. */
export class FunctionBackend implements Backend {
  readonly isRuntime = false;
  readonly #unit: Unit;
  readonly #imports: AddedImports;
  readonly #logFns: Partial<Record<Level, LogFunction>>;
  readonly #fallback: string;
  readonly #childHelpers = new Map<string, t.Statement>();
  #usesElectronLog = false;
  #hasTraces = false;
  #hasAsyncTraces = false;

  constructor(unit: Unit, imports: AddedImports, logFns: Partial<Record<Level, LogFunction>>, fallback: string) {
    this.#unit = unit;
    this.#imports = imports;
    this.#logFns = logFns;
    this.#fallback = fallback;
  }

  log(place: Place, args: Arguments): t.Expression {
    const logged = call(this.#getFunction(place), args);
    // As a value a log call is undefined, whatever the function returns.
    return place.path.parent.type === "ExpressionStatement" ? logged : unary("void", logged);
  }

  /** The child is evaluated first, as in the source, although its data comes last. */
  logWithData(
    place: Place,
    child: t.Expression,
    getData: (child: t.Expression) => t.Expression,
    args: Arguments,
  ): t.Expression {
    if (!isCall(unwrap(child))) return this.log(place, [...args, getData(child)]);
    const [first, rest] = [this.#unit.name("Log"), this.#unit.name("Args")];
    const logAll = call(this.#getFunction(place), [{ type: "SpreadElement", argument: id(rest) }, getData(id(first))]);
    return call(arrow([id(first), { type: "RestElement", argument: id(rest) }], unary("void", logAll)), [
      child,
      ...args,
    ]);
  }

  /** The helper that makes a child. One that is passed on needs real methods. */
  getChildMaker(path: NodePath, isPassedOn: boolean): t.Expression {
    const role = isPassedOn ? "Logger" : "Child";
    if (!this.#childHelpers.has(role)) {
      const kept = isPassedOn ? LEVEL_NAMES.filter((name) => this.#unit.settings.keeps(parseLevel(name))) : [];
      const getFunction = (name: LevelName): [string, t.Expression] => [
        name,
        this.#getFunction({ level: LEVELS[parseLevel(name)]!, path }),
      ];
      const helper = getChildHelper(this.#unit.name(role), isPassedOn ? LEVEL_NAMES : [], kept);
      const build = this.#unit.babel.template.statement(helper, { syntacticPlaceholders: true });
      this.#childHelpers.set(role, build(Object.fromEntries(kept.map(getFunction))));
    }
    return id(this.#unit.name(role));
  }

  /** The console and electron-log fill placeholders. What the user's own functions do is not known. */
  readsFormats({ level }: Place): boolean {
    return !this.#logFns[level];
  }

  interpolate(value: t.Expression, _names: string[], isFormat: boolean): t.Expression {
    if (!isFormat) return value;
    const quasi = (tail: boolean): t.TemplateElement => ({
      type: "TemplateElement",
      value: { raw: "", cooked: "" },
      tail,
    });
    const text: t.TemplateLiteral = {
      type: "TemplateLiteral",
      quasis: [quasi(false), quasi(true)],
      expressions: [value],
    };
    return call(member(text, "replaceAll"), [string("%"), string("%%")]);
  }

  enabled(): t.Expression {
    return boolean(true);
  }

  enter(place: Place, name: string): t.Expression {
    this.#hasTraces = true;
    const { async } = place.path.node as t.Function;
    this.#hasAsyncTraces ||= !!async;
    const say = (phase: string): t.Expression =>
      arrow([], call(this.#getFunction(place), [string(`${phase} ${name}: ${this.#unit.settings.file}`)]));
    return call(id(this.#unit.name(async ? "TraceAsync" : "Trace")), [say("Enter"), say("Exit")]);
  }

  toStatements(): t.Statement[] {
    const childHelpers = [...this.#childHelpers.values()];
    if (!this.#hasTraces) return childHelpers;
    const unit = this.#unit;
    const helpers = [getEnterHelper(unit.name("Trace"))];
    if (this.#hasAsyncTraces) {
      const follow = unit.name("Follow");
      helpers.push(getAsyncEnterHelper(unit.name("TraceAsync"), unit.name("Trace"), follow), getFollowHelper(follow));
    }
    return [...childHelpers, ...unit.babel.template.statements.ast(helpers.join(""))];
  }

  #getFunction({ level, path }: Place): t.Expression {
    const target = this.#logFns[level];
    if (typeof target === "string") {
      const [first, ...rest] = target.split(".");
      return members(first === "this" ? { type: "ThisExpression" } : id(first!), rest);
    }
    if (target) {
      const [exported, ...rest] = target.name.split(".");
      return members(this.#imports.get(this.#locate(target.from), exported!), rest);
    }
    if (this.#fallback !== "console") {
      refuseEntryWithoutLogger(this.#unit, this.#fallback, path.node);
      if (!this.#usesElectronLog && !this.#unit.settings.backend) warnIfElectronLogIsMissing(this.#unit, path.node);
      this.#usesElectronLog = true;
      return member(this.#imports.get(this.#fallback, "default"), level === "fatal" ? "error" : level);
    }
    const console = path.scope.getBinding("console") ? member(id("globalThis"), "console") : id("console");
    return member(console, CONSOLE_METHODS[level] ?? level);
  }

  /** One option serves files in every folder, so a relative path in it starts at the root. */
  #locate(from: string): string {
    if (!/^\.\.?\//.test(from)) return from;
    const { root, filename } = this.#unit.settings;
    const path = relative(dirname(filename), resolve(root, from)).split(sep).join("/");
    // No relative path leads to another drive on Windows.
    return path.startsWith("../") || isAbsolute(path) ? path : `./${path}`;
  }
}
