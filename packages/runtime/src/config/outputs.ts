import { getCustomWriter, type CustomAppender } from "../appenders/custom";
import type { Data } from "../core/entry";
import { fields, flag, isFunction, listOf, record, rowOf, text, type Parse, type Shape } from "../options/parse";
import { level, threshold } from "../options/ranks";
import { atPath, fail } from "../options/refuse";
import { Output, type CommonOptions } from "../pipeline/output";
import { parseEntryFilter, parseLayout } from "./parts";
import { APPENDER_TYPES } from "./type-tables";

const COMMON: Shape<CommonOptions> = {
  name: text,
  level: threshold,
  suppress: /* @__PURE__ */ listOf(level),
  allow: /* @__PURE__ */ listOf(level),
  mutable: flag,
  filters: /* @__PURE__ */ listOf(parseEntryFilter),
  layout: parseLayout,
};

/** What a definition needs from the configuration around it. */
export interface Surroundings {
  parseTarget: Parse<Output>;
  /** The configuration's `properties`, which are defaults for the options of the same name. */
  properties: Data | undefined;
}

const isCustom = (definition: object): definition is CustomAppender => isFunction((definition as Data).append);

/** The fields of an appender that are options. A custom appender may have any other members. */
export function readOptions(value: unknown, path: string): Data {
  if (isFunction(value)) return {};
  const definition = record(value, path);
  if (!isCustom(definition)) return { ...definition };
  return Object.fromEntries(Object.keys(COMMON).map((key) => [key, (definition as Data)[key]]));
}

/** Checks an appender's definition. Nothing is opened yet. */
export function parseOutput(value: unknown, path: string, { parseTarget, properties }: Surroundings): Output {
  const written = readOptions(value, path);
  const custom = isFunction(value) ? { append: value } : (value as object);
  if (isCustom(custom)) {
    const options = fields(COMMON)(written, path);
    return new Output({ ...options, path, traits: {}, target: undefined, open: () => getCustomWriter(custom) });
  }
  const type = rowOf(APPENDER_TYPES)(written.type, path + ".type") ?? fail(path + ".type", "needs Node");
  const shape = { type: text, ...COMMON, ...type.fields, ...(type.hasTarget && { appender: parseTarget }) };
  const required = type.hasTarget ? ["appender"] : type.required;
  const options = fields(shape as Shape<CommonOptions & { appender?: Output }>, required)(written, path);
  return new Output({
    ...options,
    path,
    traits: type,
    target: options.appender,
    open: (replay) => atPath(path, () => type.open({ ...properties, ...options }, replay)),
  });
}
