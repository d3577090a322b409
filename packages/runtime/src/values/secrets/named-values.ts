// Headers often come as lists, where a value's name is not its key but the text beside it.
import type { Data } from "../../core/entry";
import type { Key, Secrets } from "../../core/facts";

/** In `["authorization", "Bearer x", …]` and in `[["authorization", "Bearer x"]]`, a value follows its name. */
export function hidesItem(secrets: Secrets, list: ArrayLike<unknown>, index: number, path: readonly Key[]): boolean {
  if (secrets.hides(index, path)) return true;
  if (index % 2 === 0 || list.length % 2 !== 0) return false;
  const name = list[index - 1];
  return typeof name === "string" && secrets.hides(name, path);
}

/** In `{ name: "authorization", value: "Bearer x" }`, the name is another field. */
export function hidesNamedValue(secrets: Secrets, owner: object, path: readonly Key[]): boolean {
  const name = (owner as Data).name ?? (owner as Data).key;
  return typeof name === "string" && secrets.hides(name, path);
}
