import type { Secrets } from "../../core/facts";
import type { Reading } from "../../values/plain";
import { quote, stringify } from "./values";

const MAX_TEXT = 100_000;

export const isText = (value: unknown): value is string => typeof value === "string" && value.length < MAX_TEXT;

/** `start` is the comma and the key. A value that JSON leaves out gives nothing. */
export function formatField(start: string, value: unknown, secrets?: Secrets, reading?: Reading): string {
  if (value === undefined) return "";
  const json = isText(value) && !secrets ? quote(value) : stringify(value, secrets, reading);
  return json ? start + json : "";
}
