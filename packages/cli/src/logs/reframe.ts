import { createCriSplitter, CRI, startsAsCri } from "./cri";
import { parseObject } from "./fields";
import { JsonBlock } from "./json-block";
import { createSplitter, MAX_LINE, type Splitter } from "./splitter";

const BOM_BYTES = 3;
const DOCKER_START = /^\{\s*"log"\s*:/;

/** Whether a line is an object that needs no more than parsing. This is nearly every line, so it must be quick. */
const isPlain = (line: string): boolean =>
  line[0] === "{" && line[1] === '"' && !(line[2] === "l" && line[3] === "o") && !line.includes("\0");

export interface Reframer extends Splitter {
  /** Whether it has read whole lines that a later line still depends on. */
  isHolding(): boolean;
}

/**
 * Turns bytes into the lines that the program wrote. It joins those that a container runtime split, and gives
 * each entry of an array or of indented JSON a line of its own. `onLongLine` hears of each line that is cut.
 */
export function createReframer(onLongLine?: () => void): Reframer {
  let splitter = createSplitter(onLongLine);
  let hasBegun = false;
  /** The start of a split line. The two streams are split apart, and their parts can alternate. */
  const parts = new Map<string, string>();
  let block: JsonBlock | undefined;
  let output: string[] = [];

  function addPart(stream: string, text: string, isLast: boolean): void {
    const start = parts.get(stream) ?? "";
    const line = start.length > MAX_LINE ? start : start + text;
    if (!isLast) return void parts.set(stream, line);
    parts.delete(stream);
    if (line.length > MAX_LINE) onLongLine?.();
    output.push(line.slice(0, MAX_LINE));
  }

  function unwrap(line: string): void {
    const cri = CRI.exec(line);
    if (cri) return addPart(cri[1]!, parts.has(cri[1]!) ? line.slice(cri[0].length) : line, cri[2] === "F");
    const { log, stream } = (DOCKER_START.test(line) && parseObject(line)) || {};
    if (typeof log !== "string" || (stream !== "stdout" && stream !== "stderr")) output.push(line);
    else addPart(stream, log.replace(/\r?\n$/, ""), log.endsWith("\n"));
  }

  function add(line: string): void {
    if (!block && isPlain(line)) return void output.push(line);
    // A crash, or truncation under a writer, leaves NUL bytes in place of text.
    if (line.includes("\0") && line.includes('{"')) return line.split(/\0+/).filter(Boolean).forEach(add);
    if (block && !block.accepts(line)) block.close();
    if (!block?.isOpen) block = JsonBlock.startsAt(line) ? new JsonBlock(unwrap) : undefined;
    if (block) block.add(line);
    else unwrap(line);
  }

  function reframe(lines: string[]): string[] {
    output = [];
    for (const line of lines) add(line);
    return output;
  }

  return {
    push(bytes) {
      if (!hasBegun && startsAsCri(bytes)) splitter = createCriSplitter(onLongLine);
      // A reader that resumes in the middle of a file first gives just a byte-order mark.
      hasBegun ||= bytes.length > BOM_BYTES;
      return reframe(splitter.push(bytes));
    },
    isHolding: () => parts.size > 0 || !!block?.isOpen,
    end() {
      reframe(splitter.end());
      block?.close();
      for (const stream of parts.keys()) addPart(stream, "", true);
      return output;
    },
  };
}
