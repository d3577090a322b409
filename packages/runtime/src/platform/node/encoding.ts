/** For text that begins with an ASCII character, where a zero byte shows UTF-16 that has no byte-order mark. */
export function detectEncoding(start: Buffer): "utf-8" | "utf-16le" | "utf-16be" {
  if (start.length < 2) return "utf-8";
  const [first, second] = start;
  // A file that was truncated under its writer begins with a hole of zeros.
  if (first === 0 && second === 0) return "utf-8";
  if (second === 0 || (first === 0xff && second === 0xfe)) return "utf-16le";
  if (first === 0 || (first === 0xfe && second === 0xff)) return "utf-16be";
  return "utf-8";
}
