import type { BigIntStats } from "node:fs";
import { readDate } from "#platform/host";
import { fs } from "../../platform/node/builtins";
import { hasCode } from "../../platform/node/error-code";
import { writeAll, type Progress } from "../../platform/node/write-all";
import { createFolderOf } from "./folders";
import { NEWLINE } from "../lines/encode";

const PERMISSIONS = 0o777;

/** The umask has taken bits away from the mode with which the file was created. */
function setMode(fd: number, mode: number): void {
  try {
    fs.fchmodSync(fd, mode);
  } catch {
    // Some file systems have no permissions, and another user's process may have been first to create it.
  }
}

/** Whatever file is at a path now, open for appending. */
export class LiveFile {
  readonly path: string;
  size = 0;
  /** A device or a pipe has no size, and never rolls. */
  isRegular = true;
  /** The permissions of a file that is created. Without them, it gets those of the one that it replaces. */
  mode: number | undefined;
  private fd: number | undefined;
  private opened: BigIntStats | undefined;
  /** The size after our last write, or -1. Any other size means that someone else has written. */
  private end = -1;
  private start: number | undefined;
  private lastWrite = 0;
  private earliestStart = 0;
  private endsLine = true;

  constructor(file: string) {
    this.path = file;
  }

  /** Opens the file, again if it was moved or deleted. True if it is just as our last write left it. */
  follow(): boolean {
    const found = this.stat();
    const isSame = this.isOpened(found);
    // Someone may have changed its permissions, which the next file is to have.
    if (isSame) this.opened = found;
    this.size = Number((isSame ? found! : this.open(found)).size);
    if (!this.size) this.start = undefined;
    return isSame && (this.size === this.end || !this.isRegular);
  }

  get isOpen(): boolean {
    return this.fd !== undefined;
  }

  /** Whether the open file has no name left, so that what is written to it is lost. */
  isDeleted(): boolean {
    return this.fd !== undefined && this.isRegular && fs.fstatSync(this.fd).nlink === 0;
  }

  /** False once another process has rolled the file. */
  isAtPath(): boolean {
    return this.isOpened(this.stat());
  }

  /** Writes from `progress.bytes` on. Above 0, that finishes a line which a failed write began. */
  append(bytes: Buffer, progress: Progress, loggedAt: number): void {
    const fd = this.fd!;
    if (!progress.bytes && this.isTorn()) {
      writeAll(fd, Buffer.from("\n"));
      this.size++;
    }
    this.lastWrite = loggedAt;
    if (!this.size) this.start = loggedAt;
    const before = progress.bytes;
    try {
      writeAll(fd, bytes, progress);
    } finally {
      this.size += progress.bytes - before;
      this.end = this.size;
      this.endsLine = !progress.bytes || bytes[progress.bytes - 1] === NEWLINE;
    }
  }

  isOlderThan(ms: number): boolean {
    return ms < Infinity && readDate() - this.getStart() >= ms;
  }

  /** When the file got its first entry. It is read from the file, so that it outlives the process. */
  getStart(): number {
    if (this.start === undefined) {
      const { birthtimeMs, mtimeMs } = fs.fstatSync(this.fd!);
      const stored = Date.parse(/^\{"time":"([^"]+)"/.exec(this.read(0, 64))?.[1] ?? "");
      // Some file systems keep no birth time, and Windows gives a new file that of the one it replaced.
      this.start = Math.max(Math.min(stored || birthtimeMs || mtimeMs, mtimeMs), this.earliestStart);
    }
    return this.start;
  }

  close(): void {
    const { fd } = this;
    this.fd = undefined;
    try {
      if (fd !== undefined) fs.closeSync(fd);
    } catch {
      // The descriptor is gone either way.
    }
  }

  private stat(): BigIntStats | undefined {
    try {
      // Windows has file ids beyond the safe integers.
      return fs.statSync(this.path, { bigint: true, throwIfNoEntry: false });
    } catch (error) {
      if (this.fd === undefined) throw error;
      // A server that has given up its privileges can still write to the file that it opened.
      if (hasCode(error, "EACCES")) return fs.fstatSync(this.fd, { bigint: true });
      if (!hasCode(error, "EPERM")) throw error;
      // On Windows a deleted file may block its name until the last descriptor is closed.
      this.close();
      return this.stat();
    }
  }

  private isOpened(found: BigIntStats | undefined): boolean {
    return this.fd !== undefined && !!found && isSameFile(found, this.opened);
  }

  private open(found: BigIntStats | undefined): BigIntStats {
    this.close();
    if (!found) createFolderOf(this.path);
    const mode = found ? undefined : (this.mode ?? (this.opened && Number(this.opened.mode) & PERMISSIONS));
    try {
      // Holding the reading end of a pipe would hide that its reader has gone.
      this.fd = fs.openSync(this.path, !found || found.isFile() ? "a+" : "a", mode);
    } catch (error) {
      if (!hasCode(error, "EACCES")) throw error;
      this.fd = fs.openSync(this.path, "a", mode);
    }
    if (mode !== undefined) setMode(this.fd, mode);
    const stats = fs.fstatSync(this.fd, { bigint: true });
    if (!isSameFile(stats, this.opened)) this.earliestStart = this.lastWrite;
    this.opened = stats;
    this.isRegular = stats.isFile();
    this.start = undefined;
    this.end = -1;
    return stats;
  }

  /** Whether a kill or a full disk cut the last line short. */
  private isTorn(): boolean {
    if (!this.size || !this.isRegular) return false;
    if (this.size === this.end) return !this.endsLine;
    if (["\n", ""].includes(this.read(this.size - 1, 1))) return false;
    // Linux shows another process's write page by page. An empty write waits for it to end.
    fs.writeSync(this.fd!, "");
    return fs.fstatSync(this.fd!).size === this.size;
  }

  /** Empty where the file may only be written. */
  private read(position: number, length: number): string {
    const bytes = Buffer.alloc(length);
    try {
      return bytes.toString("latin1", 0, fs.readSync(this.fd!, bytes, 0, length, position));
    } catch {
      return "";
    }
  }
}

const isSameFile = (a: BigIntStats, b: BigIntStats | undefined): boolean =>
  // On Windows, some versions of Node give a path and its descriptor different devices.
  a.ino === b?.ino && (a.dev === b.dev || process.platform === "win32");
