import { createHash } from "node:crypto";
import type { BigIntStats } from "node:fs";
import { open, type FileHandle } from "node:fs/promises";
import { detectEncoding } from "@mlog/runtime/internal";
import { isGzip } from "../files/kinds";
import { LineCursor, type Place } from "./line-cursor";

const CHUNK = 64 * 1024;
/** How many bytes are read again, to notice a file that was emptied and has already grown back. */
const OVERLAP = 1024;

/** How far a file was read, and what to know it by under another name. */
export interface Bookmark extends Place {
  inode: string;
  /** How many bytes were read. */
  size: number;
  /** A digest of the last of them. */
  tail: string;
}

const START: Place = { offset: 0, lines: 0 };
const digest = (bytes: Buffer): string => createHash("sha256").update(bytes).digest("base64");

/** One open file that may still grow, under whatever name it has now. */
export class FollowedFile {
  /** When it last gave bytes, on the clock of `performance.now()`. */
  lastActive: number = performance.now();
  readonly #handle: FileHandle;
  readonly #stats: BigIntStats;
  #cursor: LineCursor | undefined;
  /** What `resume` was given, until as much has been read again. */
  #resumed: Bookmark | undefined;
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
    if (offset < 2) return;
    // The first two bytes tell the encoding, and an even start keeps UTF-16 in step.
    const head = await this.#readAt(0, 2);
    if (isGzip(head)) throw new Error("gzip cannot be followed. Unpack it into a pipe, and name - as the log");
    const start = Math.max(0, offset - CHUNK - (offset % 2));
    const bytes = await this.#readAt(start, offset);
    this.#cursor = new LineCursor(detectEncoding(head), { offset: start, lines: 0 });
    this.#cursor.push(bytes);
    this.#position = start + bytes.length;
    this.#tail = bytes.subarray(-OVERLAP);
  }

  get bookmark(): Bookmark {
    const inode = String(this.#stats.ino);
    if (this.#resumed && this.#position < this.#resumed.size) return { ...this.#resumed, inode };
    return { ...(this.#cursor?.place ?? START), inode, size: this.#position, tail: digest(this.#tail) };
  }

  /** Goes on from a bookmark, if the file holds the bytes that were read last. It tells whether it does. */
  async resume(bookmark: Bookmark): Promise<boolean> {
    const { size, offset } = bookmark;
    if (size === 0) return bookmark.inode === String(this.#stats.ino);
    if (digest(await this.#readBefore(size)) !== bookmark.tail) return false;
    this.#cursor = new LineCursor(detectEncoding(await this.#readAt(0, 2)), bookmark);
    this.#resumed = bookmark;
    this.#position = offset;
    this.#tail = await this.#readBefore(offset);
    return true;
  }

  #readBefore(end: number): Promise<Buffer> {
    return this.#readAt(Math.max(0, end - OVERLAP), end);
  }

  async #readAt(start: number, end: number): Promise<Buffer> {
    const { buffer, bytesRead } = await this.#handle.read(Buffer.alloc(end - start), 0, end - start, start);
    return buffer.subarray(0, bytesRead);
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
        this.#position = 0;
        this.#tail = Buffer.alloc(0);
        yield this.takeRest();
        continue;
      }
      if (bytesRead === known) return;
      if (!this.#cursor) {
        // It takes two bytes to tell the encoding.
        if (bytesRead < 2) return;
        if (isGzip(bytes)) throw new Error("gzip cannot be followed. Leave out --follow");
        this.#cursor = new LineCursor(detectEncoding(bytes), START, () =>
          onNote("has a line that is too long. It was cut."),
        );
      }
      this.#position += bytesRead - known;
      this.#tail = bytes.subarray(-OVERLAP);
      this.lastActive = performance.now();
      yield this.#cursor.push(bytes.subarray(known));
      // Stopping at a short read gives the caller a turn, however fast the file grows.
      if (bytesRead < buffer.length) return;
    }
  }

  /** Gives a last line that never got its line break. */
  takeRest(): string[] {
    const rest = this.#cursor?.end() ?? [];
    this.#cursor = this.#resumed = undefined;
    return rest;
  }

  close(): Promise<void> {
    return this.#handle.close();
  }
}
