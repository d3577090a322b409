import { util } from "./builtins";
import { detectEncoding } from "./encoding";

export class JsonError extends Error {
  constructor(
    message: string,
    readonly line: number,
  ) {
    super(message);
  }
}

export function decodeText(bytes: Buffer): string {
  const encoding = detectEncoding(bytes);
  try {
    // Jest's jsdom has no global `TextDecoder`.
    return new util.TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch (error) {
    throw new Error(`the text is not valid ${encoding.toUpperCase()}. Save it as UTF-8`, { cause: error });
  }
}

function hasUnexpectedToken(text: string): boolean {
  try {
    JSON.parse(text);
    return false;
  } catch (error) {
    return (error as Error).message.startsWith("Unexpected token");
  }
}

/** V8 gives no position for an unexpected token. It ends the shortest beginning of the text that has one. */
function findFault(text: string, message: string): number {
  const position = /at position (\d+)/.exec(message);
  if (position) return Number(position[1]);
  let [low, high] = [0, text.trimEnd().length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (hasUnexpectedToken(text.slice(0, middle + 1))) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** Reads JSON in UTF-8 or UTF-16. A fault of syntax is a `JsonError`. */
export function parseJson(bytes: Buffer): unknown {
  const text = decodeText(bytes);
  if (!text.trim()) throw new Error("the file is empty. Write {} for no options");
  try {
    return JSON.parse(text);
  } catch (error) {
    const { message } = error as Error;
    const line = text.slice(0, findFault(text, message)).split(/\r\n?|\n/).length;
    throw new JsonError(message.replace(/[\s\p{Cc}]+/gu, " "), line);
  }
}
