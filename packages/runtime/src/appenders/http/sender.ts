// It imports no code from outside its folder, so that a bundler can make it a chunk of its own.
import type { Report, Sender } from "../socket/sender";
import { LineQueue } from "./queue";
import { preparePosts, readRetryAfter, type Answer, type HttpOptions, type Post } from "./request";

interface Platform {
  /** Milliseconds on a clock that neither jumps nor stands still under a test's fake timers. */
  now(): number;
  random(): number;
  setTimeout(task: () => void, ms: number): unknown;
  /** How many characters one request holds, unless a single entry has more. */
  batchLength: number;
  /** It never throws, and calls `done` once, later. */
  post(request: Post, done: (answer: Answer) => void): void;
}

/** What a platform needs, besides, to send the last entries. */
export interface HttpSender extends Sender {
  /** Queues an entry that starts no request, and goes with the next. */
  hold(text: string): void;
  /** Skips the waits, and gives the test of whether waiting on would deliver more of what has been logged so far. */
  hurry(): () => boolean;
  /** Sends, beside any open request, the newest entries for which `fits` holds. It drops the others. */
  sendLast(fits: (line: string) => boolean): void;
  reportDropped(): void;
  reportUnsent(): void;
}

const GATHER_MS = 100;
const FIRST_RETRY_MS = 200;
const MAX_RETRY_MS = 30_000;
const FLUSH_MS = 5000;
const POLL_MS = 5;
/** While the server answers, a burst may go past `maxPendingEvents` up to this length. */
const MAX_BURST_LENGTH = 1e6;

const isWorthRetrying = (status: number | undefined): boolean =>
  status === undefined || status === 408 || status === 429 || status >= 500;

export function openHttpSender(options: HttpOptions, report: Report, platform: Platform): HttpSender {
  const { now, random, setTimeout, batchLength, post } = platform;
  const { maxPendingEvents = 1000 } = options;
  // The rest of a URL may hold a token.
  const name = `Http ${new URL(options.url).host} `;
  const createPost = preparePosts(options);
  const queue = new LineQueue();
  /** The one request that is open. A second would let entries overtake each other. */
  let open: { start: number; size: number } | undefined;
  /** The lines below this number are waiting for a request. */
  let wanted = 0;
  let dropped = 0;
  let isOverLimit = false;
  /** The failures in a row that are worth a retry. */
  let failures = 0;
  /** What has been reported since the server last took a batch. */
  const reported = new Set<string>();
  let retryAt = 0;
  /** The end of the server's `Retry-After`, which not even a flush skips. */
  let allowedAt = 0;
  let timerAt = Infinity;
  let isClosed = false;

  function reportOnce(problem: string, cause: string | undefined): void {
    if (reported.has(problem)) return;
    reported.add(problem);
    report(name + problem, cause);
  }

  function reportLoss(unsent: number): void {
    if (!dropped && !unsent) return;
    const message = `${name}dropped ${dropped} entries and has not sent ${unsent}`;
    // The report is an entry too, and may come back to `send`.
    dropped = 0;
    report(message);
  }

  const reportUnsent = (): void => reportLoss(queue.size + (open?.size ?? 0));

  function trim(): void {
    while (queue.size > maxPendingEvents && (failures || queue.characters > MAX_BURST_LENGTH)) {
      queue.take(0);
      dropped++;
      if (isOverLimit) continue;
      isOverLimit = true;
      report(name + "is over maxPendingEvents and drops the oldest entries. Check the server, or raise that limit");
    }
  }

  function settle(lines: string[], { status, retryAfter, failure }: Answer): void {
    const cause = failure ?? (status ? `status ${status}` : "a redirect");
    if (isWorthRetrying(status)) {
      // Clients that lost the same server must not all come back at once.
      retryAt = now() + Math.min(FIRST_RETRY_MS * 2 ** failures++, MAX_RETRY_MS) * (1 - random() / 2);
      allowedAt = now() + readRetryAfter(retryAfter);
      queue.putBack(lines);
      wanted = queue.start + queue.size;
      reportOnce("failed, and will try again", cause);
      return trim();
    }
    failures = 0;
    if (status! < 200 || status! >= 300) {
      dropped += lines.length;
      return reportOnce("refuses entries, so they are dropped. Check the url and headers", cause);
    }
    reported.clear();
    if (queue.size > maxPendingEvents) return;
    isOverLimit = false;
    reportLoss(0);
  }

  function pumpAt(time: number): void {
    if (time >= timerAt) return;
    timerAt = time;
    const timer = setTimeout(() => {
      if (timerAt !== time) return;
      timerAt = Infinity;
      pump();
    }, time - now());
    (timer as NodeJS.Timeout).unref?.();
  }

  /** Starts a request if one is due, or else sets the timer for it. */
  function pump(): void {
    if (open || !queue.size || wanted <= queue.start) return;
    const dueAt = Math.max(retryAt, allowedAt);
    if (now() < dueAt) return pumpAt(dueAt);
    const { start } = queue;
    const lines = queue.take(batchLength);
    open = { start, size: lines.length };
    post(createPost(lines), (answer) => {
      open = undefined;
      if (isClosed) return;
      settle(lines, answer);
      if (queue.characters >= batchLength) pump();
      else if (queue.size) pumpAt(now() + GATHER_MS);
    });
  }

  function hold(text: string): void {
    if (isClosed) throw new Error(name + "is closed. Call shutdown() after the last entry");
    queue.add(text.endsWith("\n") ? text : text + "\n");
    trim();
  }

  function hurry(): () => boolean {
    const end = queue.start + queue.size;
    wanted = end;
    retryAt = 0;
    return () => {
      pump();
      return open ? open.start < end : false;
    };
  }

  /** Tells whether all that was logged before the call has had an answer. */
  async function drain(): Promise<boolean> {
    const end = queue.start + queue.size;
    const deadline = now() + FLUSH_MS;
    const isBusy = hurry();
    const isDone = (): boolean => (open ?? queue).start >= end;
    const isAllowedSoon = (): boolean => now() < allowedAt + POLL_MS && allowedAt < deadline;
    // The timer is what keeps a process alive during a flush.
    while (!isClosed && (isBusy() || isAllowedSoon()) && !isDone() && now() < deadline)
      await new Promise<void>((resolve) => setTimeout(resolve, POLL_MS));
    return isDone();
  }

  return {
    hold,
    hurry,
    reportUnsent,
    reportDropped: () => reportLoss(0),
    send(text) {
      hold(text);
      wanted = queue.start + queue.size;
      if (open) return;
      if (queue.characters >= batchLength) pump();
      else if (timerAt === Infinity) pumpAt(now() + GATHER_MS);
    },
    sendLast(fits) {
      const all = queue.take(Infinity);
      const lines = all.reverse().filter(fits).reverse();
      dropped += all.length - lines.length;
      // The page may live on in the browser's cache, and then hears the answer.
      if (lines.length) post(createPost(lines), (answer) => isClosed || settle(lines, answer));
    },
    async flush() {
      if (await drain()) reportLoss(0);
      else if (!isClosed) reportUnsent();
    },
    async close() {
      // The second round is for what was logged during the first, such as a count of drops.
      if (await drain()) await drain();
      isClosed = true;
      reportUnsent();
      queue.take(Infinity);
    },
  };
}
