import { getEntry } from "../core/build";
import { flag, oneOf, text, type Parse } from "../options/parse";
import { atPath } from "../options/refuse";
import type { Decision, FilterType } from "./filter";

export interface RegexFilter {
  type: "RegexFilter";
  regex: string | RegExp;
  /** `neutral` if left out. */
  match?: Decision;
  onMatch?: Decision;
  /** `deny` if left out. */
  mismatch?: Decision;
  onMismatch?: Decision;
  /** Tests the message as it was written, before its `%s` are filled. */
  useRawMsg?: boolean;
}

const decision = /* @__PURE__ */ oneOf<Decision>(["accept", "deny", "neutral"]);

/** `instanceof` would refuse a RegExp from another realm, as under Jest. */
const isRegExp = (value: unknown): value is RegExp => !!(value as RegExp | null)?.source;

const regex: Parse<RegExp> = (value, path) => atPath(path, () => RegExp(isRegExp(value) ? value : text(value, path)));

export const regexFilter: FilterType<Omit<RegexFilter, "type">> = {
  fields: { regex, match: decision, onMatch: decision, mismatch: decision, onMismatch: decision, useRawMsg: flag },
  required: ["regex"],
  create(options) {
    const match = options.match ?? options.onMatch ?? "neutral";
    const mismatch = options.mismatch ?? options.onMismatch ?? "deny";
    return {
      decide(envelope) {
        const template = options.useRawMsg ? envelope.template : undefined;
        // Unlike `test`, `search` keeps no position between calls of a /g pattern.
        return (template ?? getEntry(envelope).message).search(options.regex) < 0 ? mismatch : match;
      },
      mayAccept: match === "accept" || mismatch === "accept",
    };
  },
};
