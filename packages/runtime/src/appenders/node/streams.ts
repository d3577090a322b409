import { reportFault } from "../../core/faults";
import { state } from "../../core/state";
import { isExiting, onExit } from "../../platform/node/exit";
import { writeAll } from "../../platform/node/write-all";
import { getShared } from "../../platform/shared";

export type StreamName = "stdout" | "stderr";

/** Node's own parts of a pipe. Files, a worker's streams and stand-ins lack them. */
type Stream = NodeJS.WriteStream & {
  fd: number;
  _handle?: { setBlocking?(isBlocking: boolean): void; writeQueueSize?: number };
  writableBuffer?: { chunk: string | Uint8Array; encoding: BufferEncoding }[];
};

interface StreamWriter {
  write(text: string): void;
  flush(): Promise<void> | undefined;
}

const writers = /* @__PURE__ */ getShared("streams", () => new Map<StreamName, StreamWriter>());

/** Writes through the stream's own `write`, so that order with `console.log` holds and a patch sees the text. */
export function writeStream(name: StreamName, text: string): void {
  if (!writers.has(name)) writers.set(name, createWriter(name));
  writers.get(name)!.write(text);
}

export function flushStreams(): Promise<void> | void {
  const pending = Array.from(writers.values()).flatMap((writer) => writer.flush() ?? []);
  if (pending.length) return Promise.all(pending).then(() => {});
}

const ignore = (): void => {};

/**
 * Bun's own `write` queues what a full pipe refuses where nothing can reach it, and forgets it at exit. Its
 * `console.log` writes to the descriptor, so doing the same keeps their order. A patched `write` still gets the text.
 */
const hidesItsQueue = (stream: Stream): boolean => stream.write.name === "writeFast" && !stream.isTTY;

function createWriter(name: StreamName): StreamWriter {
  const getStream = (): Stream => process[name] as Stream;
  let isClosed = false;
  let isFailing = false;
  let dropped = 0;
  /** Failed writes that are already counted, and whose callbacks are still to come. */
  let countedEarly = 0;
  /** Our text that the system took only part of. */
  let unfinished: string | undefined;
  /** Set once the stream's queue is written out on exit: nothing more may go in behind it. */
  let isBypassed = false;

  function fail(error: NodeJS.ErrnoException): void {
    isClosed ||= ["EPIPE", "ECONNRESET", "EBADF", "EIO", "ERR_STREAM_WRITE_AFTER_END"].includes(error.code!);
    if (isFailing) return;
    isFailing = true;
    reportFault(
      isClosed ? `${name} is closed, so entries for it are dropped` : `cannot write to ${name}: ${error.message}`,
      error,
    );
  }

  function reportDrops(): void {
    const count = dropped;
    dropped = 0;
    if (count && !isClosed) {
      reportFault(`dropped ${count === 1 ? "1 entry" : `${count} entries`} that could not be written to ${name}`);
    }
  }

  function drop(error: Error): void {
    dropped++;
    fail(error);
    // The count at exit may already be out. To report the loss of a report would go on for ever.
    if (isExiting() && !state.work?.isFault) reportDrops();
  }

  function afterWrite(error?: Error | null): void {
    if (!getStream().writableLength) unfinished = undefined;
    if (error) {
      // The event comes next, and would end the process. A lasting listener would hide the program's own failures.
      if (!getStream().listeners("error").includes(ignore)) getStream().once("error", ignore);
      if (countedEarly) countedEarly--;
      else dropped++;
      fail(error);
    } else if (isFailing && !isClosed && !getStream().errored) {
      isFailing = false;
      reportDrops();
    }
  }

  /** Node forgets what a pipe has queued when the process exits. */
  function drain(): void {
    const stream = getStream();
    if (isBypassed || isClosed || !stream._handle || !stream.writableLength || stream.errored) return;
    isBypassed = true;
    const unsent = stream._handle.writeQueueSize;
    // The rest of the program's own text is out of reach, so its line is only ended.
    const rest = unsent ? [Buffer.from(unfinished ?? "\n").subarray(-unsent)] : [];
    const queued = (stream.writableBuffer ?? []).map(({ chunk, encoding }) =>
      typeof chunk === "string" ? Buffer.from(chunk, encoding) : chunk,
    );
    writeDirectly(Buffer.concat([...rest, ...queued]));
  }

  function writeDirectly(bytes: Buffer): void {
    try {
      writeAll(getStream().fd, bytes);
    } catch (error) {
      fail(error as Error);
    }
  }

  function writePastStream(text: string): void {
    try {
      writeAll(getStream().fd, Buffer.from(text));
    } catch (error) {
      return drop(error as Error);
    }
    afterWrite();
  }

  // As terminals and files already do. A slow reader then holds the program back, where a queue would grow without end.
  const block = (): void => getStream()._handle?.setBlocking?.(true);
  block();
  onExit(() => {
    if (!isExiting()) return;
    drain();
    reportDrops();
  });

  return {
    write(text) {
      if (isClosed) return;
      if (isBypassed) return writeDirectly(Buffer.from(text));
      const stream = getStream();
      if (hidesItsQueue(stream)) return writePastStream(text);
      const wasIdle = !stream.writableLength;
      try {
        stream.write(text, afterWrite);
      } catch (error) {
        return drop(error as Error);
      }
      // The callback would tell only on the next tick, which an exit does not wait for.
      if (stream.errored) {
        countedEarly++;
        drop(stream.errored);
      } else if (stream.writableLength) {
        if (wasIdle) {
          unfinished = text;
          // A child process that shares the pipe can switch blocking off.
          block();
        }
        if (isExiting()) drain();
      }
    },
    flush() {
      const stream = getStream();
      if (isClosed || !stream.writableLength || stream.writableCorked || stream.writableEnded) return undefined;
      // Past any patch, which might never call back.
      return new Promise((resolve) =>
        (Object.getPrototypeOf(stream) as Stream).write.call(stream, "", "utf8", () => resolve()),
      );
    },
  };
}
