import type { LogRecord } from "../logs/parse";
import { createFormat, createLevelTest, type Paint } from "./format";
import type { Place } from "./open-calls";
import { createShortener } from "./repeats";

interface Node {
  /** Of its earliest entry. */
  time: number;
  /** Where the log first names it, which orders what happened in one millisecond. */
  index: number;
  parent?: string;
  enter?: LogRecord;
  exit?: LogRecord;
  inside: (Node | Leaf)[];
}

interface Leaf {
  time: number;
  index: number;
  record: LogRecord;
}

/** A Recorder writes entries late, and calls run side by side, so the log's order is not the tree's. */
function buildTree(records: LogRecord[], rootId: string): Node {
  const root: Node = { time: 0, index: 0, inside: [] };
  const nodes = new Map([[rootId, root]]);
  records.forEach((record, index) => {
    const { id, parent, phase } = record.call!;
    const time = record.time!;
    const node = nodes.get(id!) ?? { time, index, inside: [] };
    nodes.set(id!, node);
    node.time = Math.min(node.time, time);
    node.parent ??= parent;
    if (phase === "enter" && !node.enter) node.index = index;
    if (phase && !node[phase]) node[phase] = record;
    else node.inside.push({ time, index, record });
  });
  // Each link is made once, and one that would close a circle goes to the root, so that no call is lost.
  const linked = new Set([root]);
  for (let node of nodes.values()) {
    for (const chain = new Set<Node>(); !linked.has(node);) {
      chain.add(node);
      linked.add(node);
      const parent = nodes.get(node.parent!) ?? root;
      const caller = chain.has(parent) ? root : parent;
      caller.inside.push(node);
      node = caller;
    }
  }
  return root;
}

/** Gives a function that shows the entries of one task as a tree, with each call in one piece. */
export function createTreeFormat(
  level: string,
  paint: Paint,
): (records: LogRecord[], rootId: string, tree: Place["tree"]) => string {
  const passes = createLevelTest(level);
  const format = createFormat(paint);

  return (records, rootId, tree) => {
    let text = "";
    // Recursion would overflow the stack on a deep tree.
    const steps: (() => void)[] = [];
    const root = buildTree(records, rootId);
    const shorten = createShortener(root.enter && passes(root.enter) ? root.enter : undefined);
    function show(record: LogRecord | undefined, place: Place): void {
      if (record && passes(record)) text += format(shorten(record), place);
    }
    function visit(node: Node, depth: number): void {
      const place = { tree, depth };
      const innerDepth = [node.enter, node.exit].some((record) => record && passes(record)) ? depth + 1 : depth;
      show(node.enter, place);
      steps.push(() => show(node.exit, place));
      for (const item of node.inside.sort((a, b) => b.time - a.time || b.index - a.index)) {
        steps.push(() => ("record" in item ? show(item.record, { tree, depth: innerDepth }) : visit(item, innerDepth)));
      }
    }
    visit(root, 0);
    while (steps.length > 0) steps.pop()!();
    return text;
  };
}
