// It imports nothing, so that a bundler can make it a chunk of its own.

export interface SocketOptions {
  /** A `ws:`, `wss:`, `http:` or `https:` URL. */
  url: string;
  /** How many entries may wait for the server. The newest are kept. 1000 if left out. */
  maxPendingEvents?: number;
}

/** The part of the standard WebSocket that the appender uses. */
export interface Connection {
  readonly readyState: number;
  readonly bufferedAmount: number;
  /** Why it closed, where the platform tells. */
  readonly cause?: unknown;
  send(text: string): void;
  close(): void;
}

interface Platform {
  /** Milliseconds on a clock that neither jumps nor stands still under a test's fake timers. */
  now(): number;
  random(): number;
  setTimeout(task: () => void, ms: number): unknown;
  connect(url: string): Connection;
  /** At exit: `prepare`, then `pump` for a moment while it has work, then `report`. Gives the way to stop. */
  onExit(report: () => void, pump: () => unknown, prepare: () => void): () => void;
}

export type Report = (message: string, cause?: unknown) => void;

export interface Sender {
  send(text: string): void;
  flush(): Promise<void>;
  close(): Promise<void>;
}

export const OPEN = 1;
export const CLOSED = 3;
const MAX_BUFFERED_BYTES = 1e6;
const FIRST_RETRY_MS = 100;
const MAX_RETRY_MS = 30_000;
const POLL_MS = 10;
const FLUSH_POLLS = 500;

export function openSender(
  { url, maxPendingEvents = 1000 }: SocketOptions,
  reportFault: Report,
  { connect, onExit, now, random, setTimeout }: Platform,
): Sender {
  url = url.replace(/^http/i, "ws");
  // The rest of a URL may hold a token.
  const name = `Socket ${new URL(url).host} `;
  // Keyed by sequence number, because shifting a long array copies it.
  const queue = new Map<number, string>();
  let oldest = 0;
  let dropped = 0;
  let failures = 0;
  let socket: Connection | undefined = connect(url);
  let connectedAt = now();
  /** While there is no socket, when to make the next. */
  let retryAt = 0;
  let timer: unknown;
  let closed = false;

  /** A WebSocket has no event for an emptied buffer. The timer is what keeps a process alive during a flush. */
  async function waitWhile(isBusy: () => unknown, polls: number): Promise<void> {
    for (let poll = 0; poll < polls && isBusy(); poll++)
      await new Promise<void>((resolve) => setTimeout(resolve, POLL_MS));
  }

  function noteDisconnection({ bufferedAmount, cause }: Connection): void {
    socket = undefined;
    // A server that accepts and hangs up again is still in the same outage.
    if (now() - connectedAt > MAX_RETRY_MS) failures = 0;
    const delay = Math.min(FIRST_RETRY_MS * 2 ** failures, MAX_RETRY_MS);
    // Clients that lost the same server must not all come back at once.
    retryAt = now() + delay * (1 - random() / 2);
    failures++;
    if (failures === 1 || bufferedAmount) reportFault(name + "is disconnected; entries in transit may be lost", cause);
  }

  /** Sends what it can, and tells whether waiting would send more. */
  function pump(): boolean {
    if (socket && socket.readyState > OPEN) noteDisconnection(socket);
    if (!socket && queue.size && now() >= retryAt) {
      socket = connect(url);
      connectedAt = now();
    }
    while (queue.size && socket?.readyState === OPEN && socket.bufferedAmount < MAX_BUFFERED_BYTES) {
      socket.send(queue.get(oldest)!);
      queue.delete(oldest++);
    }
    return !!socket && (queue.size > 0 || socket.bufferedAmount > 0);
  }

  function reportUnsent(): void {
    const bytes = socket?.bufferedAmount;
    const message = `${name}dropped ${dropped} entries and has not sent ${queue.size}${bytes ? ` and ${bytes} bytes` : ""}`;
    if (dropped || queue.size || bytes) {
      // The report is an entry too, and may come back to `send`.
      dropped = 0;
      reportFault(message);
    }
  }

  function schedule(): void {
    if (!queue.size && !dropped) return;
    timer ??= setTimeout(() => {
      timer = undefined;
      if (!pump() && socket?.readyState === OPEN) reportUnsent();
      schedule();
    }, 5 * POLL_MS);
    (timer as NodeJS.Timeout).unref?.();
  }

  function skipBackOff(): void {
    pump();
    retryAt = 0;
  }

  const stopWatching = onExit(reportUnsent, pump, skipBackOff);

  return {
    send(text) {
      if (closed) throw new Error(name + "is closed. Call shutdown() after the last entry");
      queue.set(oldest + queue.size, text);
      pump();
      if (queue.size > maxPendingEvents) {
        queue.delete(oldest++);
        dropped++;
        if (dropped === 1)
          reportFault(
            name + "is over maxPendingEvents and drops the oldest entries. Check the server, or raise that limit",
          );
      }
      schedule();
    },
    async flush() {
      skipBackOff();
      await waitWhile(pump, FLUSH_POLLS);
      reportUnsent();
    },
    async close() {
      skipBackOff();
      await waitWhile(pump, FLUSH_POLLS);
      closed = true;
      reportUnsent();
      queue.clear();
      const last = socket;
      socket = undefined;
      last?.close();
      // The server answers a close only after it has read all that came before.
      await waitWhile(() => last && last.readyState < CLOSED, FLUSH_POLLS / 5);
      stopWatching();
    },
  };
}
