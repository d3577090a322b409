import { maskUrl } from "@mlog/runtime/internal";

/** Whether the text may be a broker's address, however mistyped: it has the slashes of a scheme, or a login. */
export function mayBeAddress(text: string): boolean {
  const colon = text.indexOf(":");
  return /\w(?::\/|\/\/)/.test(text) || (colon >= 0 && text.includes("@", colon));
}

/** An address in the wrong place is quoted in a fault, so its password and its query are masked first. */
export const maskAddress = (text: string): string => (mayBeAddress(text) ? maskUrl(text) : text);
