import type { types as t } from "@babel/core";
import { LEVELS } from "@mlog/runtime/levels";
import {
  array,
  arrow,
  boolean,
  call,
  callIfPresent,
  id,
  nothing,
  number,
  object,
  string,
  unary,
  type Arguments,
} from "../ast/nodes";
import type { AnyMember } from "../ast/reading";
import type { AddedImports } from "../imports/added";
import { getLine, restoreName, type Unit } from "../unit";
import type { Backend, CallerKeys, KeyPath, Place, TracedPlace } from "./backend";

export const RUNTIME_ENTRY = "@mlog/runtime/v1";

const writePath = (path: KeyPath): t.Expression =>
  array(path.map((key) => (typeof key === "number" ? number(key) : string(key))));

/** The sites of one source file. */
interface Table {
  file: string;
  rows: t.Expression[];
  hasTraces: boolean;
  /** The name of one of the table's variables or functions. */
  name(role: "Sites" | "Site" | "Off" | "Enter"): string;
}

/** Compiles to a table of sites that the runtime switches on and off. */
export class RuntimeBackend implements Backend {
  readonly isRuntime = true;
  readonly #unit: Unit;
  readonly #imports: AddedImports;
  readonly #tables = new Map<string, Table>();

  constructor(unit: Unit, imports: AddedImports) {
    this.#unit = unit;
    this.#imports = imports;
  }

  log(place: Place, args: Arguments, alwaysEvaluate: boolean, method: "log" | "logWith" = "log"): t.Expression {
    const site = this.#getSite(place);
    return this.#evaluate(args, alwaysEvaluate, (given) => callIfPresent(site, method, given));
  }

  /** A call on a logger that is a value, which says at run time whether the level is on. */
  logOn({ path }: Place, method: AnyMember, name: string, args: Arguments, alwaysEvaluate: boolean): t.Expression {
    const find = this.#imports.get(RUNTIME_ENTRY, method.optional ? "atOptional" : "at");
    const place = [string(name), string(this.#unit.getFile(path.node)), number(getLine(path.node))];
    const log = call(find, [method.object as t.Expression, ...place]);
    const callIfOn = (callee: t.Expression, given: Arguments): t.Expression => ({
      type: "OptionalCallExpression",
      callee,
      arguments: given,
      optional: true,
    });
    if (!alwaysEvaluate) return callIfOn(log, args);
    const [first, rest] = [this.#unit.name("Log"), this.#unit.name("Args")];
    const logAll = callIfOn(id(first), [{ type: "SpreadElement", argument: id(rest) }]);
    return call(arrow([id(first), { type: "RestElement", argument: id(rest) }], logAll), [log, ...args]);
  }

  /** `?.` skips the arguments of a site that is off, unless a function around it takes them first. */
  #evaluate(args: Arguments, alwaysEvaluate: boolean, log: (args: Arguments) => t.Expression): t.Expression {
    if (!alwaysEvaluate) return log(args);
    const rest = this.#unit.name("Args");
    const logAll = log([{ type: "SpreadElement", argument: id(rest) }]);
    return call(arrow([{ type: "RestElement", argument: id(rest) }], logAll), args);
  }

  /** The function that makes a child, and the arguments that come before its data. */
  getChildMaker(isPassedOn: boolean): [t.Expression, ...Arguments] {
    if (!isPassedOn) return [this.#imports.get(RUNTIME_ENTRY, "childData")];
    const { logger, namespace } = this.#unit.settings;
    return [this.#imports.get(RUNTIME_ENTRY, "child"), string(logger), boolean(!!namespace)];
  }

  readsFormats(): boolean {
    return true;
  }

  interpolate(value: t.Expression, names: string[], isFormat: boolean): t.Expression {
    if (!isFormat && !names.length) return value;
    return call(this.#imports.get(RUNTIME_ENTRY, isFormat ? "inFormat" : "inText"), [value, ...names.map(string)]);
  }

  enabled(place: Place): t.Expression {
    return unary("!", unary("!", this.#getSite(place)));
  }

  enter(place: TracedPlace, name: string, args: t.Expression | undefined, keys: CallerKeys): t.Expression {
    const table = this.#getTable(place);
    table.hasTraces = true;
    const index = this.#addSite(place, restoreName(place.path, name), keys);
    // One variable is tested first. A look-up in the table at every call made a traced parser twice as slow.
    // V8 does not know the variable's type, so `=== true` is one comparison where a test for truth is several.
    return {
      type: "ConditionalExpression",
      test: { type: "BinaryExpression", operator: "===", left: id(table.name("Off")), right: boolean(true) },
      consequent: nothing(),
      alternate: call(id(table.name("Enter")), args ? [index, args] : [index]),
    };
  }

  toStatements(): t.Statement[] {
    return [...this.#tables.values()].flatMap((table) => this.#writeTable(table));
  }

  #writeTable(table: Table): t.Statement[] {
    const unit = this.#unit;
    const { logger, namespace } = unit.settings;
    const [sites, site] = [table.name("Sites"), table.name("Site")];
    const parse = (code: string): t.Statement[] => unit.babel.template.statements.ast(code);
    const info: [string, t.Expression][] = [
      ["logger", string(logger)],
      ["file", string(table.file)],
    ];
    if (namespace) info.push(["library", boolean(true)]);
    // The runtime tells who asks for more. It is written whether or not a call was removed, so those leave no trace.
    const firstRemoved = LEVELS.findIndex((_, rank) => !unit.settings.keeps(rank));
    if (firstRemoved >= 0) info.push(["level", string(LEVELS[firstRemoved - 1] ?? "off")]);
    const args: Arguments = [object(info), array(table.rows)];
    if (table.hasTraces)
      args.push(unit.babel.template.expression.ast(`function (off) { ${table.name("Off")} = off; }`));
    const register = call(this.#imports.get(RUNTIME_ENTRY, "sites"), args);
    // Nothing runs at load, so a bundler can drop the table with the last function that uses it.
    const statements = [
      ...parse(`var ${sites};`),
      unit.babel.template.statement(
        `function ${site}(index) { return (${sites} || (${sites} = %%register%%))[index]; }`,
      )({ register }),
    ];
    if (!table.hasTraces) return statements;
    return [
      ...statements,
      ...parse(`var ${table.name("Off")};`),
      unit.babel.template.statement(
        `function ${table.name("Enter")}(index, args) { return %%enter%%(${site}(index), args); }`,
      )({
        enter: this.#imports.get(RUNTIME_ENTRY, "enter"),
      }),
    ];
  }

  /** A table names one file, so a bundle gets one for each of its sources. */
  #getTable({ path }: Place): Table {
    const file = this.#unit.getFile(path.node);
    if (!this.#tables.has(file)) {
      const prefix = this.#tables.size > 0 ? `Source${this.#tables.size}` : "";
      this.#tables.set(file, { file, rows: [], hasTraces: false, name: (role) => this.#unit.name(prefix + role) });
    }
    return this.#tables.get(file)!;
  }

  #addSite(place: TracedPlace, name?: string, keys: CallerKeys = []): t.Expression {
    const { level, path, label, isGenerator } = place;
    const row: t.Expression[] = [string(level), number(getLine(path.node))];
    if (name) row.push(string(name));
    const extras = [
      keys.length > 0 ? object(keys.map(([logged, keyPath]) => [logged, writePath(keyPath)])) : undefined,
      label ? string(label) : undefined,
      isGenerator ? boolean(true) : undefined,
    ];
    while (extras.length > 0 && !extras.at(-1)) extras.pop();
    row.push(...extras.map((extra) => extra ?? nothing()));
    return number(this.#getTable(place).rows.push(array(row)) - 1);
  }

  #getSite(place: Place): t.Expression {
    return call(id(this.#getTable(place).name("Site")), [this.#addSite(place)]);
  }
}
