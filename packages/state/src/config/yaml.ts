import { isMap, isNode, isPair, isScalar, isSeq, LineCounter, parseDocument } from "yaml";
import type { Document, YAMLError } from "yaml";
import { mayBeAddress } from "./addresses";
import { inlineAliases, OVER_LIMIT } from "./aliases";
import { formatPath, MAX_PLACED, StateConfigError, type Fault, type Path } from "./faults";
import { readText } from "./text";

interface RulesFile {
  value: unknown;
  /** The line of a key, or of the nearest one around it that exists. */
  findLine(path: Path): number;
  /** The line where a value's text begins, which is below the key for a block. */
  findTextLine(path: Path): number;
}

const AS_BLOCK = 'If the value is code or holds ": ", write it as a block: "source: |", then indented lines.';
const NO_BREAK = "The line has a no-break space. Use an ordinary one.";
const YAML_HINTS: Record<string, string> = {
  TAB_AS_INDENT: "Indent with spaces.",
  BLOCK_AS_IMPLICIT_KEY: AS_BLOCK,
  BAD_SCALAR_START: "Put it in quotes.",
  TAG_RESOLVE_FAILED: 'Put a value that begins with "!" in quotes.',
};

const getStart = (node: unknown): number => (isNode(node) && node.range?.[0]) || 0;

/** The last key that begins at or before an offset. */
function findPath(node: unknown, offset: number, depth: number = 0): Path {
  if (depth > 6 || !(isMap(node) || isSeq(node))) return [];
  const items: unknown[] = node.items;
  const index = items.findLastIndex((item) => getStart(isPair(item) ? item.key : item) <= offset);
  const item = items[index];
  if (!isPair(item)) return index < 0 ? [] : [index, ...findPath(item, offset, depth + 1)];
  const name = isScalar(item.key) ? String(item.key.value) : "";
  return /^[\w*/-]{1,60}$/.test(name) ? [name, ...findPath(item.value, offset, depth + 1)] : [];
}

function findNode(document: Document, path: Path): { start: number; node?: unknown } {
  let node: unknown = document.contents;
  let start = getStart(node);
  for (const part of path) {
    const pair = isMap(node) ? node.items.find(({ key }) => isScalar(key) && String(key.value) === part) : undefined;
    const next = isSeq(node) ? node.items[part as number] : pair?.key;
    if (!next) return { start };
    start = getStart(next);
    node = pair ? pair.value : next;
  }
  return { start, node };
}

export function readRulesFile(file: string): RulesFile {
  const lineCounter = new LineCounter();
  const text = readText(file);
  if (/^\{"time":.*\}\n\{/.test(text))
    throw new StateConfigError(file, [
      { cause: "is a log. Name the rules file first: mlog state RULES.yml --log LOG" },
    ]);
  const lines = text.split("\n");
  // The library's own search for repeated keys takes quadratic time.
  const options = { lineCounter, merge: true, prettyErrors: false, logLevel: "error", uniqueKeys: false } as const;
  const document = parseDocument(text, options);
  const toLine = (offset: number): number => lineCounter.linePos(offset).line;

  function toFault(offset: number, cause: string): Fault {
    const path = findPath(document.contents, offset);
    const [list = "", index = 0] = path;
    const name = document.getIn([list, index, "key"]);
    return { line: toLine(offset), key: formatPath(path, { [list]: { [index]: { key: name } } }), cause };
  }

  function explain({ code, message, pos }: YAMLError): Fault {
    if (code === "MULTIPLE_DOCS") return toFault(pos[0], 'a second YAML document begins here. Remove the "---".');
    if (code === "RESOURCE_EXHAUSTION") return { line: toLine(pos[0]), cause: OVER_LIMIT };
    const line = lines[toLine(pos[0]) - 1] ?? "";
    const hint = line.includes("\u00a0") ? NO_BREAK : YAML_HINTS[/^ *\t/.test(line) ? "TAB_AS_INDENT" : code];
    // The library quotes pieces of the line, and a piece of an address cannot be told from its password.
    const isInUri = findPath(document.contents, pos[0]).join(".") === "mqtt.uri";
    const cause =
      isInUri || line.includes("://") || mayBeAddress(message) ? "is not valid YAML" : message.slice(0, 200);
    return toFault(pos[0], `${cause}. ${hint ?? "Check the indentation and the quotes."}`);
  }

  // One slip often gives several errors on its line.
  const faults = [...document.errors, ...document.warnings]
    .slice(0, MAX_PLACED)
    .map(explain)
    .filter((fault, index, all) => fault.line !== all[index - 1]?.line);
  if (faults.length > 0) throw new StateConfigError(file, faults);

  let value: unknown;
  try {
    inlineAliases(document, (node, cause) => {
      if (faults.length < MAX_PLACED) faults.push(toFault(getStart(node), cause));
    });
    if (faults.length === 0) value = document.toJS();
  } catch (error) {
    faults.push({ cause: error instanceof RangeError ? OVER_LIMIT : `${(error as Error).message}.` });
  }
  if (faults.length > 0) throw new StateConfigError(file, faults);

  return {
    value: value ?? {},
    findLine: (path) => toLine(findNode(document, path).start),
    findTextLine(path) {
      const { start, node } = findNode(document, path);
      return isScalar(node) ? toLine(getStart(node)) + (node.type?.startsWith("BLOCK") ? 1 : 0) : toLine(start);
    },
  };
}
