import type { Data } from "../core/entry";
import type { Filter } from "../filters/filter";
import { callback, flag, listOf, type Parse, type Shape } from "../options/parse";
import { threshold } from "../options/ranks";
import { failUnknown } from "../options/refuse";
import type { Output } from "../pipeline/output";
import type { Decorator, Middleware } from "../pipeline/steps";
import { getShared } from "../platform/shared";
import { parseOutput, readOptions } from "./outputs";
import { parseEntryFilter } from "./parts";

/** A name's settings, checked. */
export interface CheckedSettings {
  level?: number;
  appenders?: Output[];
  additivity?: boolean;
  filters?: Filter[];
  decorators?: Decorator[];
  middleware?: Middleware[];
}

/** An output, with the options that its definition had when it was read. */
interface Known {
  output: Output;
  options: Data;
}

/** The outputs that `to` has opened. They outlast any configuration, so a later one must not open them again. */
const attached = /* @__PURE__ */ getShared("attached", () => new WeakMap<object, Known>());

/** Options by path, to one level inside lists and plain objects, as in `triggeringPolicy.size`. */
function flattenOptions(options: Data): Data {
  const flat = { ...options };
  for (const [key, value] of Object.entries(options)) {
    if (!Array.isArray(value) && (value as Data | undefined)?.constructor !== Object) continue;
    // These are live objects, whose state is no option.
    if (key !== "appender" && key !== "emitter")
      for (const [inner, item] of Object.entries(value as Data)) flat[`${key}.${inner}`] = item;
  }
  return flat;
}

const haveSameValues = (first: Data, second: Data): boolean =>
  Object.keys({ ...first, ...second }).every((key) => first[key] === second[key]);

/**
 * The appenders and filters of one configuration. A definition gives the same output wherever it is listed, so that
 * the output opens once and a Recorder can tell that a logger also writes to its target.
 */
export class Definitions {
  readonly byName: Map<string, Output> = new Map();
  /** Checks a name's settings. */
  readonly shape: Shape<CheckedSettings>;
  readonly #outputs = new WeakMap<object, Known>();
  readonly #filters = new WeakMap<object, Filter>();
  readonly #properties: Data | undefined;

  constructor(properties?: Data) {
    this.#properties = properties;
    this.shape = {
      level: threshold,
      appenders: listOf((value, path) => this.parseOutput(value, path)),
      additivity: flag,
      filters: listOf((value, path) => this.#parseFilter(value, path)),
      decorators: listOf(callback<Decorator>),
      middleware: listOf(callback<Middleware>),
    };
  }

  /** Reads an appender's name or definition. */
  parseOutput(value: unknown, path: string): Output {
    if (typeof value === "string") return this.byName.get(value) ?? failUnknown(path, value, [...this.byName.keys()]);
    const known = this.#outputs.get(value as object);
    return (known ?? this.#read(value, path, (target, place) => this.parseOutput(target, place))).output;
  }

  /** Reads an appender for a logger's `to`. */
  attach(value: unknown, path: string): Output {
    if (typeof value === "string") return this.parseOutput(value, path);
    const known = this.#read(value, path, (target, place) => this.attach(target, place));
    attached.set(value as object, known);
    return known.output;
  }

  #read(value: unknown, path: string, parseTarget: Parse<Output>): Known {
    const options = flattenOptions(readOptions(value, path));
    const definition = value as object;
    // A program may use one object for several appenders, and change its `fileName` in between.
    const isUnchanged = (known: Known | undefined): boolean => !!known && haveSameValues(known.options, options);
    let known = [this.#outputs.get(definition), attached.get(definition)].find(isUnchanged);
    known ??= { output: parseOutput(value, path, { parseTarget, properties: this.#properties }), options };
    // The configuration's own loggers keep the output that they were checked with.
    if (!this.#outputs.has(definition)) this.#outputs.set(definition, known);
    return known;
  }

  /** A filter may keep state, which the names that inherit it share. */
  #parseFilter(value: unknown, path: string): Filter {
    const filter = this.#filters.get(value as object) ?? parseEntryFilter(value, path);
    this.#filters.set(value as object, filter);
    return filter;
  }
}
