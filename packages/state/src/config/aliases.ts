import { isAlias, isCollection, isMap, isNode, isPair, isScalar } from "yaml";
import type { Document, Node } from "yaml";
import { maskAddress } from "./addresses";

const MAX_SIZE = 10_000_000;
/** What a value weighs besides its characters. */
const VALUE_SIZE = 10;
const MAX_DEPTH = 100;

export const OVER_LIMIT: string =
  `is over the limit of ${MAX_DEPTH} levels, or of a million values or 10 million characters once aliases are ` +
  "written out. Nest less, and share source through templates.";

interface Extent {
  size: number;
  depth: number;
}

/**
 * Puts each anchor's node in the place of its aliases, and reports repeated keys, in one pass. The library searches the
 * whole document for each alias, and each mapping for each key. A RangeError means that the result is huge or endless.
 */
export function inlineAliases(document: Document, report: (node: Node, cause: string) => void): void {
  const anchors = new Map<string, Node>();
  /** Of the anchors that have been read to their end. */
  const extents = new Map<Node, Extent>();
  let size = 0;
  let deepest = 0;

  function grow(by: number, depth: number): void {
    size += by;
    deepest = Math.max(deepest, depth);
    if (size > MAX_SIZE || depth > MAX_DEPTH) throw new RangeError(OVER_LIMIT);
  }

  function inline(node: unknown, depth: number): unknown {
    if (isPair(node)) return Object.assign(node, { key: inline(node.key, depth), value: inline(node.value, depth) });
    if (!isNode(node)) return node;
    if (isAlias(node)) {
      const target = anchors.get(node.source);
      if (!target) return void report(node, `no anchor &${maskAddress(node.source)} comes before this alias. Add one.`);
      const extent = extents.get(target) ?? { size: Infinity, depth: 0 };
      grow(extent.size, depth + extent.depth);
      return target;
    }
    const before = { size, deepest };
    deepest = depth;
    if (node.anchor) anchors.set(node.anchor, node);
    grow(VALUE_SIZE + (isScalar(node) && typeof node.value === "string" ? node.value.length : 0), depth);
    if (isCollection(node)) node.items = node.items.map((item) => inline(item, depth + 1));
    if (isMap(node)) {
      const seen = new Set<string>();
      for (const { key } of node.items)
        if (isScalar(key) && seen.size === seen.add(String(key.value)).size) report(key, "is given twice. Keep one.");
    }
    if (node.anchor) extents.set(node, { size: size - before.size, depth: deepest - depth });
    deepest = Math.max(deepest, before.deepest);
    return node;
  }

  inline(document.contents, 0);
}
