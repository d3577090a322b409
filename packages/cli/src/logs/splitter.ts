import { StringDecoder } from "node:string_decoder";
import { detectEncoding } from "@mlog/runtime/internal";

/** In characters. The rest of a longer line is dropped. */
export const MAX_LINE: number = 8 * 1024 * 1024;

export interface Splitter {
  /** Gives the lines that these bytes complete, without their line breaks. */
  push(bytes: Buffer): string[];
  /** Gives the last line if it had no line break. */
  end(): string[];
}

type Decode = (bytes: Buffer) => string;

function chooseDecoder(start: Buffer): Decode {
  const encoding = detectEncoding(start);
  if (encoding !== "utf-8") {
    const decoder = new TextDecoder(encoding);
    return (bytes) => decoder.decode(bytes, { stream: true });
  }
  const decoder = new StringDecoder("utf8");
  return (bytes) => decoder.write(bytes);
}

/** Turns bytes into lines that end in LF, CRLF or CR. Without `decode`, the first bytes tell UTF-8 from UTF-16. */
export function createSplitter(onLongLine?: () => void, decode?: Decode): Splitter {
  let head: Buffer = Buffer.alloc(0);
  let rest = "";
  let afterReturn = false;

  function finish(line: string): string {
    if (line.length > MAX_LINE) {
      onLongLine?.();
      line = line.slice(0, MAX_LINE);
    }
    // Files joined with `cat` have a byte-order mark in the middle too.
    return line.charCodeAt(0) === 0xfeff ? line.slice(1) : line;
  }

  return {
    push(bytes) {
      if (!decode) {
        bytes = head = Buffer.concat([head, bytes]);
        if (head.length < 2) return [];
        decode = chooseDecoder(head);
      }
      let text = decode(bytes);
      if (!text) return [];
      if (afterReturn && text[0] === "\n") text = text.slice(1);
      afterReturn = text.endsWith("\r");
      const lines = text.split(text.includes("\r") ? /\r\n?|\n/ : "\n");
      lines[0] = rest.length > MAX_LINE ? rest : rest + lines[0];
      rest = lines.pop()!;
      return lines.map(finish);
    },
    end() {
      const last = decode ? rest : head.toString().trim();
      return last ? [finish(last)] : [];
    },
  };
}
