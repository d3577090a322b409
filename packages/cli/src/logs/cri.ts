import { StringDecoder } from "node:string_decoder";
import { createSplitter, type Splitter } from "./splitter";

/** Kubernetes' files tag each line as a part (`P`) or as the final piece (`F`). */
export const CRI: RegExp = /^\d{4}-\d\d-\d\dT[\d:.]+(?:Z|[+-][\d:]+) (stdout|stderr) ([PF])(?: |$)/;

const MAX_PREFIX = 64;

export const startsAsCri = (bytes: Buffer): boolean => CRI.test(bytes.toString("latin1", 0, MAX_PREFIX));

/** A container runtime cuts a line at a count of bytes, even inside a character. This gives that character to the next part. */
export function createCriSplitter(onLongLine?: () => void): Splitter {
  // Latin-1 has one character for each byte, so the bytes can be had back once the lines are known.
  const splitter = createSplitter(onLongLine, (bytes) => bytes.toString("latin1"));
  const decoders = { stdout: new StringDecoder(), stderr: new StringDecoder() };

  function decode(line: string): string {
    const bytes = Buffer.from(line, "latin1");
    const [prefix, stream, tag] = CRI.exec(line) ?? [];
    // Files joined with `cat` may have a byte-order mark in the middle.
    if (!prefix) return bytes.toString().replace(/^\ufeff/, "");
    const decoder = decoders[stream as keyof typeof decoders];
    const text = bytes.subarray(prefix.length);
    return prefix + (tag === "F" ? decoder.end(text) : decoder.write(text));
  }

  return { push: (bytes) => splitter.push(bytes).map(decode), end: () => splitter.end().map(decode) };
}
