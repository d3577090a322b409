// In log4j's form of a configuration, types are keys: `{ appenders: { Console: { PatternLayout: {…} } } }`.
import type { Data } from "../core/entry";
import { isFunction, isRecord, record } from "../options/parse";

const REFERENCE_KEY = /^appender-?ref$/i;
const LAYOUT_KEY = /.Layout$/;
const FILTER_KEY = /.Filter$/;
const LIST_KEY = /^(logger|appender|filter)s?$/;
/** These keys of `loggers` are no types. */
const LOGGER_KEY = /^(root|logger)$/i;

/** Each definition that has been seen, with its result. One that is listed twice has to stay one object. */
type Converted = Map<Data, Data>;

const asList = (value: unknown): unknown[] => [value ?? []].flat();

/** `{ Console: {…}, File: [{…}, {…}] }` as a list. Anything else is left for the checks. */
function convertList(value: unknown, converted: Converted): unknown {
  if (Array.isArray(value)) {
    const items = value.map((item) => convert(item, converted));
    return items.every((item, index) => item === value[index]) ? value : items;
  }
  if (!isRecord(value)) return value;
  if (value.type ?? value.append) return convert(value, converted);
  return Object.entries(value).flatMap(([type, items]) =>
    [items as Data].flat().map((item) => convert(LOGGER_KEY.test(type) ? item : { type, ...item }, converted)),
  );
}

function convertField(result: Data, key: string, value: unknown, converted: Converted): void {
  if (REFERENCE_KEY.test(key)) {
    const names = [value].flat().map((reference) => (reference as Data | null)?.ref ?? reference);
    result.appenders = asList(result.appenders).concat(names);
  } else if (LAYOUT_KEY.test(key)) {
    result.layout = { type: key, ...(value as Data) };
  } else if (FILTER_KEY.test(key)) {
    result.filters = asList(result.filters).concat(convertList({ [key]: value }, converted));
  } else {
    result[key] = LIST_KEY.test(key) ? convertList(value, converted) : value;
  }
}

function convert(definition: unknown, converted: Converted): unknown {
  if (!isRecord(definition) || isFunction(definition.append)) return definition;
  if (converted.has(definition)) return converted.get(definition);
  const result: Data = {};
  converted.set(definition, result);
  for (const [key, value] of Object.entries(definition)) convertField(result, key, value, converted);
  // An appender is known by its identity, so a definition that needs no change is not replaced by a copy.
  const isUnchanged = Object.keys(definition).every((key) => result[key] === definition[key]);
  if (isUnchanged) converted.set(definition, definition);
  return converted.get(definition);
}

/** Either form of a configuration, in the form with lists. */
export function fromLog4j(config: unknown): Data {
  const { configuration = {}, ...beside } = record(config, "");
  return convert({ ...beside, ...record(configuration, "configuration") }, new Map()) as Data;
}
