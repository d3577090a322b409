import type { BigIntStats } from "node:fs";
import { open, type FileHandle } from "node:fs/promises";
import { isGzip } from "../files/kinds";
import { createReframer } from "./reframe";
import type { Splitter } from "./splitter";

const CHUNK = 64 * 1024;
/** How many bytes are read again, to notice a file that was emptied and has already grown back. */
const OVERLAP = 1024;

/** One open file that may still grow, under whatever name it has now. */
export class FollowedFile {
  /** When it last gave bytes, on the clock of `performance.now()`. */
  lastActive: number = performance.now();
  readonly #handle: FileHandle;
  readonly #stats: BigIntStats;
  #splitter: Splitter = createReframer();
  #position = 0;
  #tail: Buffer = Buffer.alloc(0);

  private constructor(handle: FileHandle, stats: BigIntStats) {
    this.#handle = handle;
    this.#stats = stats;
  }

  static async open(path: string): Promise<FollowedFile> {
    const handle = await open(path);
    return new FollowedFile(handle, await handle.stat({ bigint: true }));
  }

  /** While the file is held open, no other can get its inode. */
  is(other: BigIntStats | FollowedFile): boolean {
    return this.#stats.ino === (other instanceof FollowedFile ? other.#stats : other).ino;
  }

  /** Passes over the lines before an offset. One that is half written there still comes whole, up to 64 KiB. */
  async skip(offset: number): Promise<void> {
    const readAt = async (start: number, end: number): Promise<Buffer> => {
      const { buffer, bytesRead } = await this.#handle.read(Buffer.alloc(end - start), 0, end - start, start);
      return buffer.subarray(0, bytesRead);
    };
    // The first two bytes tell the encoding, and an even start keeps UTF-16 in step.
    const head = await readAt(0, Math.min(2, offset));
    if (isGzip(head)) throw new Error("gzip cannot be followed. Unpack it into a pipe, and name - as the log");
    const start = Math.max(head.length, offset - CHUNK - (offset % 2));
    const bytes = await readAt(start, offset);
    this.#splitter.push(Buffer.concat([head, bytes]));
    this.#position = start + bytes.length;
    this.#tail = bytes.subarray(-OVERLAP);
  }

  /** Gives the whole lines that were added since the last time. */
  async *read(onNote: (note: string) => void): AsyncGenerator<string[]> {
    for (;;) {
      const known = this.#tail.length;
      const buffer = Buffer.allocUnsafe(known + CHUNK);
      const { bytesRead } = await this.#handle.read(buffer, 0, buffer.length, this.#position - known);
      const bytes = buffer.subarray(0, bytesRead);
      if (!bytes.subarray(0, known).equals(this.#tail)) {
        onNote("was truncated. Reading it from its start.");
        yield this.takeRest();
        this.#position = 0;
        this.#tail = Buffer.alloc(0);
        continue;
      }
      if (bytesRead === known) return;
      if (this.#position === 0) {
        if (isGzip(bytes)) throw new Error("gzip cannot be followed. Leave out --follow");
        this.#splitter = createReframer(() => onNote("has a line that is too long. It was cut."));
      }
      this.#position += bytesRead - known;
      this.#tail = bytes.subarray(-OVERLAP);
      this.lastActive = performance.now();
      yield this.#splitter.push(bytes.subarray(known));
      // Stopping at a short read gives the caller a turn, however fast the file grows.
      if (bytesRead < buffer.length) return;
    }
  }

  /** Gives a last line that never got its line break. */
  takeRest(): string[] {
    const rest = this.#splitter.end();
    this.#splitter = createReframer();
    return rest;
  }

  close(): Promise<void> {
    return this.#handle.close();
  }
}
