// What compiled code puts around each `${…}` in a log call's template literal.
import { getSecrets } from "#pipeline/secrets";
import { asOwnWork } from "../core/guard";
import { REDACTED } from "../values/secrets/mark";

/** The value as text, or the mark if a rule matches one of the dotted names that its expression reads. */
export function inText(value: unknown, ...names: string[]): string {
  // This is the program's own conversion, which may run its code and may throw.
  const text = `${value}`;
  const secrets = getSecrets();
  return secrets && asOwnWork(() => names.some((name) => secrets.hides(name, []))) ? REDACTED : text;
}

/** The same for a message that has arguments after it, where a percent sign in the value must stay one. */
export function inFormat(value: unknown, ...names: string[]): string {
  const text = inText(value, ...names);
  return text.includes("%") ? text.replaceAll("%", "%%") : text;
}
