import type { Data } from "../../core/entry";
import { normalizeName } from "../../core/names";
import { isRecord } from "../../options/parse";

interface Merged {
  config: Data;
  /** The paths in `config` whose values came from the base, each with its path there. */
  inherited: Map<string, string>;
}

/** Items with one identity are one thing. An item that has none is left for the checker to judge. */
type Identify = (item: Data) => string | undefined;

const IDENTITIES: Record<string, Identify> = {
  loggers: ({ name = "" }) => (typeof name === "string" ? normalizeName(name) : undefined),
  appenders: ({ name }) => (typeof name === "string" ? name : undefined),
};

const toList = (value: unknown): unknown[] => (Array.isArray(value) ? value : [value]);
const getItemPath = (key: string, list: unknown, index: number): string =>
  Array.isArray(list) ? `${key}[${index}]` : key;
const getType = ({ type }: Data): string => String(type).trim().toLowerCase();

/** Lays `top` over `base`, both in the list form. What `top` holds keeps its place, so that faults keep their paths. */
export function mergeConfigs(base: Data, top: Data): Merged {
  const inherited = new Map<string, string>();

  function mergeFields(under: Data, over: Data, from: string, to: string): Data {
    for (const key of Object.keys(under)) if (!Object.hasOwn(over, key)) inherited.set(to + key, from + key);
    return { ...under, ...over };
  }

  function mergeItems(key: string, identify?: Identify): unknown[] {
    const getId = (item: unknown): string | undefined => (isRecord(item) ? identify?.(item) : undefined);
    const items = [...toList(top[key])];
    const unmatched = new Map(items.map((item, index) => [getId(item), index]));
    unmatched.delete(undefined);
    toList(base[key]).forEach((item, index) => {
      const from = getItemPath(key, base[key], index);
      const match = unmatched.get(getId(item));
      unmatched.delete(getId(item));
      if (match === undefined) {
        inherited.set(`${key}[${items.length}]`, from);
        items.push(item);
        return;
      }
      const [under, over] = [item as Data, items[match] as Data];
      // The fields of one type of appender mean nothing to another.
      if (over.type === undefined || getType(over) === getType(under))
        items[match] = mergeFields(under, over, `${from}.`, `${key}[${match}].`);
    });
    return items;
  }

  const config = mergeFields(base, top, "", "");
  // Secrets add up: a project must not uncover what its user hides everywhere.
  for (const key of ["loggers", "appenders", "redact"])
    if (key in base && key in top) config[key] = mergeItems(key, IDENTITIES[key]);
  if (isRecord(base.properties) && isRecord(top.properties))
    config.properties = mergeFields(base.properties, top.properties, "properties.", "properties.");
  return { config, inherited };
}
