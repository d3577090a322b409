import type { Report, Sender } from "../socket/sender";
import { TIMED_OUT, TIMEOUT_MS, type Answer, type HttpOptions, type Post } from "./request";
import { openHttpSender } from "./sender";

/** A page's open `keepalive` requests may hold 64 KiB together. Some is left for the page's own. */
const KEEPALIVE_BYTES = 60_000;
/** Room for the report of what did not fit. */
const REPORT_BYTES = 4000;
const BATCH_LENGTH = 24_000;

let keptAliveBytes = 0;

const countBytes = (text: string): number => new TextEncoder().encode(text).length;

/** A sender on the page's own `fetch`. */
export function openHttpInPage(options: HttpOptions, report: Report): Sender {
  // Read now, so that fake timers which a test installs later cannot hold up a flush.
  const { setTimeout, clearTimeout, performance } = globalThis;
  const { origin, pathname } = new URL(options.url);
  let isCallingFetch = false;
  let openRequests = 0;
  let isLeaving = false;

  async function post({ url, headers, body }: Post): Promise<Answer> {
    const bytes = countBytes(body);
    // Any request may be the one that is open when the page closes.
    const keepalive = keptAliveBytes + bytes <= KEEPALIVE_BYTES;
    const controller = new AbortController();
    const timer = setTimeout(() => controller.abort(), TIMEOUT_MS);
    if (keepalive) keptAliveBytes += bytes;
    openRequests++;
    try {
      // A redirect would turn the POST into a GET, or take the headers to another host.
      const init = { method: "POST", headers, body, keepalive, redirect: "manual", signal: controller.signal } as const;
      const response = await callFetch(url, init);
      // The browser counts a request against the limit until its response has been read.
      await response.arrayBuffer().catch(() => {});
      return { status: response.status, retryAfter: response.headers.get("retry-after") };
    } catch {
      // Chromium rejects a `keepalive` request when its page goes away, yet carries it on. A retry would send it twice.
      if (isLeaving && keepalive) await new Promise((resolve) => addEventListener("pageshow", resolve, { once: true }));
      // The browser's error says no more than this, and may quote the URL.
      return { failure: controller.signal.aborted ? TIMED_OUT : "the request failed or was blocked" };
    } finally {
      clearTimeout(timer);
      if (keepalive) keptAliveBytes -= bytes;
      openRequests--;
    }
  }

  function callFetch(url: string, init: RequestInit): Promise<Response> {
    isCallingFetch = true;
    try {
      return fetch(url, init);
    } finally {
      isCallingFetch = false;
    }
  }

  const sender = openHttpSender(options, report, {
    now: () => performance.now(),
    random: () => Math.random(),
    setTimeout,
    batchLength: BATCH_LENGTH,
    post: (request, done) => void post(request).then(done),
  });

  function sendLast(reserved: number): void {
    let room = KEEPALIVE_BYTES - keptAliveBytes - reserved;
    sender.sendLast((line) => {
      const bytes = countBytes(line);
      if (bytes > room) return false;
      room -= bytes;
      return true;
    });
  }

  const listeners = Object.entries({
    pagehide() {
      sendLast(REPORT_BYTES);
      isLeaving = true;
      sender.reportDropped();
    },
    pageshow(): void {
      isLeaving = false;
    },
    // A phone may end a hidden page without `pagehide`.
    visibilitychange: () => sender.hurry()(),
  });
  for (const [event, listener] of listeners) globalThis.addEventListener?.(event, listener);

  return {
    send(text) {
      // The page may have wrapped `fetch` to log requests. If such an entry started one, they would never end.
      if (isCallingFetch || (openRequests && !isLeaving && text.includes(origin + pathname))) return sender.hold(text);
      sender.send(text);
      // Later listeners of `pagehide` may log too, and no timer fires after them.
      if (isLeaving) sendLast(0);
    },
    flush: sender.flush,
    async close() {
      await sender.close();
      for (const [event, listener] of listeners) globalThis.removeEventListener?.(event, listener);
    },
  };
}
