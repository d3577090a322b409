import { fs } from "./builtins";
import { hasCode } from "./error-code";

/** How many bytes are out. It is still right after a throw. */
export interface Progress {
  bytes: number;
}

const PAUSE_MS = 2;
const MAX_STALL_MS = 10_000;

/** Writes through short writes, and waits for a full pipe unless its reader has stalled. */
export function writeAll(fd: number, bytes: Uint8Array, progress: Progress = { bytes: 0 }): void {
  let stalledMs = 0;
  while (progress.bytes < bytes.length) {
    try {
      const written = fs.writeSync(fd, bytes, progress.bytes, bytes.length - progress.bytes);
      if (!written) throw new Error("the system accepted no bytes");
      progress.bytes += written;
      stalledMs = 0;
    } catch (error) {
      stalledMs += PAUSE_MS;
      if (!hasCode(error, "EAGAIN") || stalledMs > MAX_STALL_MS) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, PAUSE_MS);
    }
  }
}
