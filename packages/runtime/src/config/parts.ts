// Reads the definitions of layouts and filters.
import type { Layout } from "../core/envelope";
import type { Filter } from "../filters/filter";
import { createFunctionFilter } from "../filters/function";
import { createFunctionLayout } from "../layouts/function";
import { fields, isFunction, record, rowOf, text, type Parse } from "../options/parse";
import { atPath } from "../options/refuse";
import { DEFAULT_FILTER_TYPE, expandLayout, FILTER_TYPES, LAYOUT_TYPES } from "./type-tables";

export const parseLayout: Parse<Layout> = (value, path) => {
  if (isFunction(value)) return createFunctionLayout(value, path);
  const definition = record(typeof value === "string" ? expandLayout(value) : value, path);
  const type = rowOf(LAYOUT_TYPES)(definition.type, path + ".type");
  const options = fields({ type: text, ...type.fields }, type.required)(definition, path);
  return atPath(path, () => type.create(options));
};

export const parseEntryFilter: Parse<Filter> = (value, path) => {
  if (isFunction(value)) return createFunctionFilter(value, path);
  const definition = record(value, path);
  const type = rowOf(FILTER_TYPES)(definition.type ?? DEFAULT_FILTER_TYPE, path + ".type");
  return type.create(fields({ type: text, ...type.fields }, type.required)(definition, path));
};
