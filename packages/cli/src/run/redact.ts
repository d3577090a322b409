import type { Run } from "@mlog/unplugin/internal";
import { UsageError } from "../errors";

/** Reads a value of `--redact`: a key or a path, or a RegExp as `/pattern/flags`. */
export function parseRule(text: string): NonNullable<Run["redact"]>[number] {
  const rule = text.trim();
  if (!rule) throw new UsageError("--redact needs a rule, such as password, card.number or '/Bearer \\S+/'");
  if (!rule.startsWith("/")) return rule;
  const [, source, flags = ""] = /^\/(.+)\/([^/]*)$/s.exec(rule) ?? [];
  if (!source) throw new UsageError(`--redact ${rule} begins a RegExp, so write it as /pattern/ or /pattern/flags`);
  try {
    new RegExp(source, flags);
  } catch (error) {
    const cause = (error as Error).message.replace(/^Invalid regular expression: .*: /s, "");
    throw new UsageError(`--redact ${rule} is not a valid RegExp: ${cause}`);
  }
  return { source, flags };
}
