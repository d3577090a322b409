// Finds secrets inside text.
import { REDACTED } from "./mark";

/** An equals sign, with the name before it. It begins with the sign, so that the search skips other text quickly. */
const ASSIGNMENT = /=(?<=([\w.%[\]+-]{1,100})=)/g;
/** A value in quotes, or up to a space or the next pair. A scheme such as `Bearer` does not end it. */
const ASSIGNED_VALUE = /"[^"]*"|'[^']*'|(?:Bearer |Basic )?[^\s&"]*/y;
/** The scheme and the user of a URL, and then its password. */
const URL_PASSWORD = /(:\/\/[^\s/:@"]*:)[^\s/"]*@/g;

function decode(name: string): string {
  try {
    return decodeURIComponent(name.replaceAll("+", " "));
  } catch {
    return name;
  }
}

/** Masks the value of each `name=value`, as in a query string or a form's body, whose name is a secret's. */
export function maskAssignments(text: string, isSecret: (name: string) => boolean): string {
  let masked = "";
  let copied = 0;
  for (let match = findFrom(ASSIGNMENT, text, 0); match;) {
    let end = match.index + 1;
    if (isSecret(decode(match[1]!))) {
      masked += text.slice(copied, end) + REDACTED;
      end += findFrom(ASSIGNED_VALUE, text, end)![0].length;
      copied = end;
    }
    match = findFrom(ASSIGNMENT, text, end);
  }
  return copied ? masked + text.slice(copied) : text;
}

function findFrom(pattern: RegExp, text: string, index: number): RegExpExecArray | null {
  pattern.lastIndex = index;
  return pattern.exec(text);
}

export const maskUrlPasswords = (text: string): string => text.replace(URL_PASSWORD, `$1${REDACTED}@`);

/** For a message about one URL, which may be mistyped. All that could be its password or its query is masked. */
export function maskUrl(url: string): string {
  const start = /^\W*\w+:?\/*/.exec(url)?.[0] ?? "";
  const rest = url.slice(start.length);
  // Either the password has a question mark or the query has an at sign, so no part is sure to be the host.
  if (/[?#].*@/s.test(rest)) return start + REDACTED;
  return start + rest.replace(/.*@/s, `${REDACTED}@`).replace(/([?#]).+/s, `$1${REDACTED}`);
}

/** A copy that finds every match, and shares no position with the user's own RegExp. */
export const toSearch = ({ source, flags }: RegExp): RegExp => RegExp(source, flags.replace(/[gy]/g, "") + "g");

/** Masks what any of the searches matches. All see the same text, so that one cannot hide part of a match from another. */
export function maskMatches(text: string, searches: readonly RegExp[]): string {
  const spans: [start: number, end: number][] = [];
  for (const search of searches) {
    if (text.search(search) < 0) continue;
    for (const match of text.matchAll(search)) if (match[0]) spans.push([match.index, match.index + match[0].length]);
  }
  if (!spans.length) return text;
  // Marks that are there already join the matches that touch them, so masking twice changes nothing.
  for (let at = text.indexOf(REDACTED); at >= 0; at = text.indexOf(REDACTED, at + 1))
    spans.push([at, at + REDACTED.length]);
  spans.sort((first, second) => first[0] - second[0]);
  let masked = "";
  let copied = 0;
  for (const [start, end] of spans) {
    if (start >= copied) masked += text.slice(copied, start) + REDACTED;
    copied = Math.max(copied, end);
  }
  return masked + text.slice(copied);
}
