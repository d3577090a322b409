/** How many characters are gathered for one write. */
export const BATCH_LENGTH: number = 64 * 1024;

export const NEWLINE = 10;

/** Room for a batch of any characters, so that encoding allocates nothing. */
let scratch: Buffer | undefined;

export const getLength = (line: string): number => line.length + 1;
export const getBytes = (line: string): number => Buffer.byteLength(line) + 1;
export const sumBytes = (lines: string[], count: number): number =>
  lines.slice(0, count).reduce((sum, line) => sum + getBytes(line), 0);

/** How many of the first lines fit. One always does. */
export function countWithin(lines: string[], limit: number, measure: (line: string) => number): number {
  let count = 0;
  for (let total = 0; count < lines.length; count++) {
    total += measure(lines[count]!);
    if (total > limit) break;
  }
  return count || 1;
}

/** The bytes are good until the next call. */
export function encode(lines: string[], count: number): Buffer {
  const text = count === 1 ? lines[0]! : (count < lines.length ? lines.slice(0, count) : lines).join("\n");
  scratch ??= Buffer.allocUnsafeSlow(6 * BATCH_LENGTH);
  const buffer = text.length * 3 < scratch.length ? scratch : Buffer.allocUnsafeSlow(getBytes(text));
  const end = buffer.write(text);
  buffer[end] = NEWLINE;
  return buffer.subarray(0, end + 1);
}

/** Removes the first lines, which have been written. */
export function dropFirst(lines: string[], count: number): void {
  if (!count) return;
  // Setting the length to 0 frees the list's memory, which the next line would have to allocate again.
  if (lines.length === 1) lines.pop();
  else if (count === lines.length) lines.length = 0;
  else lines.splice(0, count);
}

/** Removes the lines that a failed write got out whole, and gives how many bytes of the next one it did. */
export function dropWritten(lines: string[], bytes: number): number {
  let rest = bytes;
  let count = 0;
  for (; count < lines.length && rest >= getBytes(lines[count]!); count++) rest -= getBytes(lines[count]!);
  dropFirst(lines, count);
  return rest;
}
