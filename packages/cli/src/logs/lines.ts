import { createReadStream } from "node:fs";
import { pipeline, Readable } from "node:stream";
import { createGunzip } from "node:zlib";
import { formatCount } from "../counts";
import { toFileError } from "../files/file-error";
import { isGzip, nameInput } from "../files/kinds";
import { createReframer } from "./reframe";
import { MAX_LINE } from "./splitter";

interface ReadOptions {
  /** Hears how many more bytes were read, as stored. */
  onBytes?: (count: number) => void;
  /** Hears a sentence about input that was lost. */
  onNote?: (note: string) => void;
}

const CHUNK = 64 * 1024;

async function* readBytes(file: string, { onBytes, onNote }: ReadOptions): AsyncGenerator<Buffer> {
  const stream = file === "-" ? process.stdin : createReadStream(file, { highWaterMark: CHUNK * 4 });
  const chunks: AsyncIterableIterator<Buffer> = stream[Symbol.asyncIterator]();
  let head: Buffer = Buffer.alloc(0);
  async function* readAll(): AsyncGenerator<Buffer> {
    onBytes?.(head.length);
    yield head;
    for await (const chunk of chunks) {
      onBytes?.(chunk.length);
      yield chunk;
    }
  }
  try {
    while (head.length < 2) {
      const next = await chunks.next();
      if (next.done) break;
      head = Buffer.concat([head, next.value]);
    }
    if (!isGzip(head)) yield* readAll();
    // A failure reaches us through the last stream, so the callback has nothing to do.
    else yield* pipeline(Readable.from(readAll()), createGunzip({ chunkSize: CHUNK }), () => {});
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (!code?.startsWith("Z_")) throw toFileError("read", nameInput(file), error);
    onNote?.(`${nameInput(file)} is damaged or cut-off gzip (${message}). It was read up to the fault.`);
  } finally {
    stream.destroy();
  }
}

/**
 * Streams a log's lines, in batches because a promise for each line would cost more than parsing it.
 * `-` is standard input. Gzip is known by its first bytes, whatever the file's name.
 */
export async function* readLines(file: string, options: ReadOptions = {}): AsyncGenerator<string[]> {
  let longLines = 0;
  let isArray: boolean | undefined;
  const splitter = createReframer(() => longLines++);
  for await (const bytes of readBytes(file, options)) {
    isArray ??= bytes.subarray(0, 4).includes("[");
    // The text of a larger piece would be too big for V8's young generation, and so slow to collect.
    for (let start = 0; start < bytes.length; start += CHUNK) {
      const lines = splitter.push(bytes.subarray(start, start + CHUNK));
      if (lines.length > 0) yield lines;
    }
  }
  const last = splitter.end();
  if (last.length > 0) yield last;
  if (longLines > 0) {
    const limit = formatCount(MAX_LINE);
    const hint = isArray ? " If it is one JSON array, convert it with: jq -c '.[]'" : "";
    options.onNote?.(`${nameInput(file)}: cut ${longLines} of its lines at the limit of ${limit} characters.${hint}`);
  }
}
