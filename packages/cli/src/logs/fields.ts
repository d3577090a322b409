/** A JSON object from a log. Nothing in it has been checked. */
export type Fields = Record<string, unknown>;

export const asText = (value: unknown): string | undefined => (typeof value === "string" ? value : undefined);

export const asFields = (value: unknown): Fields | undefined =>
  value && typeof value === "object" ? (value as Fields) : undefined;

/** Gives nothing for a line that is not one whole JSON object. */
export function parseObject(line: string): Fields | undefined {
  // A throw costs as much as a hundred lines, so the plain cases do without.
  if (!line.trimEnd().endsWith("}")) return undefined;
  try {
    return JSON.parse(line) as Fields;
  } catch {
    return undefined;
  }
}
