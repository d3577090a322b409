import type { Data } from "../core/entry";
import { fail, failUnknown, showValue } from "./refuse";

/** Checks one value of a configuration, and gives it in the form that the runtime uses. */
export type Parse<Value> = (value: unknown, path: string) => Value;
/** A parser for each field. */
export type Shape<Fields> = { [Key in keyof Fields]-?: Parse<Exclude<Fields[Key], undefined>> };

/** What a `type` of appender, layout or filter takes, besides the fields that all of its kind have. */
export interface Takes<Options> {
  fields: Shape<Options>;
  required?: readonly string[];
}

/** A parser that passes on the values for which the test holds. `allowed` names them in the error. */
export const must =
  <Value>(allowed: string, test: (value: unknown) => boolean): Parse<Value> =>
  (value, path) =>
    test(value) ? (value as Value) : fail(path, `must be ${allowed}, but is ${showValue(value)}`);

export const isRecord = (value: unknown): value is Data =>
  !!value && typeof value === "object" && !Array.isArray(value);
export const isFunction = (value: unknown): value is (...args: unknown[]) => unknown => typeof value === "function";

export const text: Parse<string> = /* @__PURE__ */ must("a string", (value) => typeof value === "string");
export const flag: Parse<boolean> = /* @__PURE__ */ must("true or false", (value) => typeof value === "boolean");
export const record: Parse<Data> = /* @__PURE__ */ must("an object", isRecord);
export const count: Parse<number> = /* @__PURE__ */ must(
  "a whole number",
  (value) => Number.isInteger(value) && (value as number) >= 0,
);

/** Any function passes, since its parameters cannot be checked. */
export const callback = <Fn>(value: unknown, path: string): Fn => must<Fn>("a function", isFunction)(value, path);

/** One of the names, in any letter case. */
export const oneOf =
  <Name extends string>(names: readonly Name[]): Parse<Name> =>
  (value, path) => {
    const wanted = text(value, path).trim().toLowerCase();
    return names.find((name) => name.toLowerCase() === wanted) ?? failUnknown(path, value, names);
  };

/** The row of a table that the value names, in any letter case. */
export const rowOf =
  <Row>(table: Record<string, Row>): Parse<Row> =>
  (value, path) =>
    table[oneOf(Object.keys(table))(value, path)]!;

/** A list, or one item by itself. */
export const listOf =
  <Item>(parse: Parse<Item>): Parse<Item[]> =>
  (value, path) =>
    Array.isArray(value) ? Array.from(value, (item, index) => parse(item, `${path}[${index}]`)) : [parse(value, path)];

const joinPath = (path: string, key: string): string => (path ? `${path}.${key}` : key);

/** An object with no keys but the shape's. Undefined values count as left out. */
export const fields =
  <Fields>(shape: Shape<Fields>, required: readonly string[] = []): Parse<Fields> =>
  (value, path) => {
    const parsed: Data = {};
    for (const [key, item] of Object.entries(record(value, path))) {
      if (!Object.hasOwn(shape, key)) failUnknown(joinPath(path, key), key, Object.keys(shape));
      if (item !== undefined) parsed[key] = shape[key as keyof Fields](item, joinPath(path, key));
    }
    for (const key of required) if (!Object.hasOwn(parsed, key)) fail(joinPath(path, key), "is required");
    return parsed as Fields;
  };
