// The web platform's objects keep their state in getters, so their own fields say nothing.
import { maskUrlPasswords } from "../secrets/text";
import { pick, toHeaders, type Form, type Peek } from "./form";

export function readUrl(url: unknown): string | undefined {
  return typeof url === "string" && url ? maskUrlPasswords(url) : undefined;
}

function readHeaders(message: object, peek: Peek): object | undefined {
  const headers = peek(message, "headers");
  const entries = peek(headers, "entries");
  return typeof entries === "function" ? toHeaders(entries.call(headers)) : undefined;
}

/** They are known by their tags, which also finds those of other realms and of packages such as undici. */
export const webForm: Form = (value, peek) => {
  const tag = peek(value, Symbol.toStringTag);
  if (typeof tag !== "string") return undefined;
  if (tag === "URL") return readUrl(peek(value, "href"));
  if (tag === "Request" || tag === "Response") {
    const url = readUrl(peek(value, "url"));
    return { method: peek(value, "method"), url, status: peek(value, "status"), headers: readHeaders(value, peek) };
  }
  if (tag === "Blob" || tag === "File")
    return { type: tag, ...pick(value, ["name", "size"], peek), contentType: peek(value, "type") };
  if (tag.endsWith("Event"))
    return {
      type: tag,
      event: peek(value, "type"),
      ...pick(value, ["data", "detail", "message", "error", "code", "reason"], peek),
    };
  return undefined;
};
