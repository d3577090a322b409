import { asFields } from "../logs/fields";
import type { LogRecord } from "../logs/parse";

/** Gives a function that tells whether an entry has `KEY=VALUE` in its data, its call, or its own fields. */
export function createCondition(text: string): (record: LogRecord) => boolean {
  const key = text.slice(0, text.indexOf("="));
  const wanted = text.slice(key.length + 1);
  const path = key.split(".");
  const isWanted = (value: unknown): boolean => value !== undefined && !asFields(value) && String(value) === wanted;
  function isIn(value: unknown): boolean {
    for (const step of path) value = asFields(value)?.[step];
    return Array.isArray(value) ? value.some(isWanted) : isWanted(value);
  }
  return (record) => isWanted(record.data?.[key]) || isIn(record.data) || isIn(record.call) || isIn(record);
}
