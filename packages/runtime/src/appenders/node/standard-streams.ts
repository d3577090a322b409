import { storedLayout } from "../../layouts/json";
import { hasCode } from "../../platform/node/error-code";
import { isWorker } from "../../platform/node/threads";
import { writeAll } from "../../platform/node/write-all";
import type { AppenderType, Writer } from "../appender";
import { BATCH_LENGTH, countWithin, dropFirst, dropWritten, encode, getLength } from "../lines/encode";
import type { Patience } from "../lines/line-writer";
import { getLineWriter, useLineWriter } from "../lines/registry";
import type { LineTarget } from "../lines/target";
import { Troubles } from "../lines/troubles";
import { milliseconds, type StreamOptions } from "../stream-options";
import { flushStreams, writeStream, type StreamName } from "./streams";

const DESCRIPTORS: Record<StreamName, number> = { stdout: 1, stderr: 2 };
const CLOSED_CODES = ["EPIPE", "ECONNRESET", "EBADF", "EIO", "ENOTCONN", "EOF"];

type Stream = NodeJS.WriteStream & { _handle?: { setBlocking?(isBlocking: boolean): void } };

/** Writes to the descriptor itself, which is quicker than Node's stream and also works in a worker and at exit. */
class StreamTarget implements LineTarget {
  readonly name: StreamName;
  readonly advice = "Check what reads it";
  readonly troubles = new Troubles();
  readonly isInDoubt = false;
  /** A worker's stream only passes text to the main thread. */
  readonly #stream: Stream | undefined;
  /** How much of the first line a failed write got out. */
  #writtenBytes = 0;
  #isClosed = false;

  constructor(name: StreamName) {
    this.name = name;
    this.#stream = isWorker() ? undefined : process[name];
    // The program's own text is then written whole too, so that neither can land inside a line of the other.
    this.#stream?._handle?.setBlocking?.(true);
  }

  write(lines: string[]): void {
    if (this.#isClosed) return dropFirst(lines, lines.length);
    // A terminal on Windows needs Node's conversion, and text that Node has queued has to come first.
    if (!this.#writtenBytes && (this.#stream?.isTTY || this.#stream?.writableLength))
      return writeStream(this.name, lines.splice(0).join("\n") + "\n");
    const count = countWithin(lines, 2 * BATCH_LENGTH, getLength);
    const progress = { bytes: this.#writtenBytes };
    try {
      writeAll(DESCRIPTORS[this.name], encode(lines, count), progress);
    } catch (error) {
      this.#writtenBytes = dropWritten(lines, progress.bytes);
      if (!CLOSED_CODES.some((code) => hasCode(error, code))) throw error;
      this.#isClosed = true;
      this.troubles.faults.push([`${this.name} is closed, so entries for it are dropped`, error]);
      return;
    }
    this.#writtenBytes = 0;
    dropFirst(lines, count);
  }

  settleDoubt(): string[] {
    return [];
  }

  abandonLine(): void {
    this.#writtenBytes = 0;
  }

  close(): void {}
}

export function openStream(name: StreamName, patience: Patience): Writer {
  const writer = getLineWriter(name, () => new StreamTarget(name));
  const use = useLineWriter(name, writer, patience);
  return {
    ...use,
    flush() {
      use.flush();
      return flushStreams();
    },
  };
}

export const createStreamAppender = (name: StreamName): AppenderType<StreamOptions> => ({
  fields: { flushMs: milliseconds },
  defaultLayout: storedLayout,
  keepsFormat: true,
  open: (options) => openStream(name, options.flushMs ?? "turn"),
});
