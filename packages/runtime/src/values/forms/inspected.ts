// An object's `util.inspect.custom` is its author's word on what may be shown.
import type { Key, Secrets } from "../../core/facts";
import { util } from "../../platform/node/builtins";
import { findProperty } from "../find-property";
import { REDACTED } from "../secrets/mark";

export const INSPECT: unique symbol = /* @__PURE__ */ Symbol.for("nodejs.util.inspect.custom");

export type Inspectable = { [INSPECT]?: unknown };

const DEPTH = 4;
const MAX_VISITED = 1000;
/** A name and its value as `util.inspect` or JSON writes them. */
const SHOWN_FIELD = /([\w.-]{1,100})(['"]?(?:: ?| => ))('(?:\\.|[^'\\])*'|"(?:\\.|[^"\\])*"|`[^`]*`|[^\s,{[]+)/g;

/** The texts of the values that the rules hide in an object's own fields. */
function listHiddenTexts(root: object, secrets: Secrets, rootPath: readonly Key[]): string[] {
  const texts: string[] = [];
  let visited = 0;
  function visit(value: unknown, path: readonly Key[], isHidden: boolean): void {
    visited++;
    if (typeof value !== "object" || !value) {
      if (isHidden && /^(string|number|bigint)$/.test(typeof value) && value !== "") texts.push(String(value));
    } else if (visited < MAX_VISITED && path.length <= rootPath.length + DEPTH && !ArrayBuffer.isView(value)) {
      for (const key of Object.keys(value).slice(0, MAX_VISITED))
        visit(findProperty(value, key)?.value, path.concat(key), isHidden || secrets.hides(key, path));
    }
  }
  visit(root, rootPath, false);
  return texts.sort((first, second) => second.length - first.length);
}

/** Rules go by keys, and the author's text has none. So they are applied to what it shows of the object's fields. */
function maskShown(text: string, value: object, secrets: Secrets, path: readonly Key[]): string {
  const byName = text.replace(SHOWN_FIELD, (shown, name: string, separator: string) =>
    secrets.hides(name, path) ? name + separator + REDACTED : shown,
  );
  return listHiddenTexts(value, secrets, path).reduce((masked, hidden) => masked.replaceAll(hidden, REDACTED), byName);
}

/** What the author shows of an object: a text or another object. It is the object itself if it has no such method. */
export function readInspected(value: Inspectable, secrets: Secrets | undefined, path: readonly Key[]): unknown {
  const custom = value[INSPECT];
  if (typeof custom !== "function") return value;
  const { inspect } = util;
  const options = { ...inspect.defaultOptions, depth: DEPTH, breakLength: Infinity, colors: false, stylize: String };
  const shown: unknown = custom.call(value, DEPTH, options, inspect);
  if (typeof shown === "string") return secrets ? maskShown(shown, value, secrets, path) : shown;
  // A copy of the object would have the method again, and be asked for ever.
  const isCopy = shown !== value && (shown as Inspectable | undefined)?.[INSPECT] === custom;
  return isCopy ? Object.fromEntries(Object.entries(shown as object)) : shown;
}
