export interface HttpOptions {
  /** An `http:` or `https:` URL. In a page it may be relative. */
  url: string;
  headers?: Record<string, string>;
  /** How many entries may wait for a server that is down or slow. The newest are kept. 1000 if left out. */
  maxPendingEvents?: number;
}

export interface Post {
  url: string;
  headers: Record<string, string>;
  body: string;
}

/** The server's status, or the reason why there is none. Neither holds a header or the URL. */
export interface Answer {
  status?: number;
  retryAfter?: string | null;
  failure?: string;
}

export const TIMEOUT_MS = 10_000;
export const TIMED_OUT = "no answer in 10 s";

/** A URL holds its user and password as escaped bytes, and `btoa` takes one character for each byte. */
const toBytes = (text: string): string =>
  text.replace(/%([\da-f]{2})/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));

/** Gives the function that makes the request for a batch of lines. */
export function preparePosts(options: HttpOptions): (lines: string[]) => Post {
  const url = new URL(options.url);
  const headers: Record<string, string> = {};
  // `fetch` refuses a URL that holds them.
  if (url.username || url.password) headers.authorization = "Basic " + btoa(toBytes(`${url.username}:${url.password}`));
  url.username = "";
  url.password = "";
  for (const [name, value] of Object.entries(options.headers ?? {})) headers[name.toLowerCase()] = value;
  return (lines) => {
    const type = lines[0]!.startsWith('{"') ? "application/x-ndjson" : "text/plain; charset=utf-8";
    return { url: url.href, headers: { "content-type": type, ...headers }, body: lines.join("") };
  };
}

const MAX_RETRY_AFTER_MS = 300_000;

/** `Retry-After` is a number of seconds or a date. It gives 0 for anything else. */
export function readRetryAfter(text: Answer["retryAfter"]): number {
  const ms = /^\d+$/.test(text ?? "") ? Number(text) * 1000 : Date.parse(text ?? "") - Date.now();
  return ms > 0 ? Math.min(ms, MAX_RETRY_AFTER_MS) : 0;
}
