import { roundMs } from "./durations";
import type { PathNode } from "./model";
import { LIMITS } from "./notes";

/** The top of the tree, and any caller that the log has not named. */
export const UNNAMED = -1;

export class Path {
  fn: number;
  parent: Path | undefined;
  readonly depth: number;
  calls = 0;
  errors = 0;
  totalMs = 0;
  selfMs = 0;
  /** By function. A caller whose Enter is lost has a negative key of its own. */
  children: Map<number, Path> | undefined = undefined;

  constructor(fn: number, parent?: Path) {
    this.fn = fn;
    this.parent = parent;
    this.depth = parent ? parent.depth + 1 : 0;
  }

  /** Function indexes, outermost first. */
  list(): number[] {
    const above = this.parent?.list() ?? [];
    if (this.fn !== UNNAMED) above.push(this.fn);
    return above;
  }

  /** The time of the outermost calls of a function below here. */
  sumBelow(fn: number): number {
    let sum = 0;
    for (const child of this.children?.values() ?? []) sum += child.fn === fn ? child.totalMs : child.sumBelow(fn);
    return sum;
  }
}

const createNode = (fn: number): PathNode => ({ fn, calls: 0, errors: 0, totalMs: 0, selfMs: 0, children: [] });

const childrenOf = (path: Path): Path[] =>
  [...(path.children?.values() ?? [])].flatMap((child) => (child.fn === UNNAMED ? childrenOf(child) : [child]));

/** Joins paths that turned out to be the same. Without times, each call stands for a millisecond. */
function merge(fn: number, paths: Path[], hasTimes: boolean): PathNode {
  const node = createNode(fn);
  for (const path of paths) for (const key of ["calls", "errors", "totalMs", "selfMs"] as const) node[key] += path[key];
  const groups = new Map<number, Path[]>();
  for (const child of paths.flatMap(childrenOf)) {
    if (!groups.get(child.fn)?.push(child)) groups.set(child.fn, [child]);
  }
  node.children = Array.from(groups, ([index, group]) => merge(index, group, hasTimes));
  const sum = (key: "calls" | "errors" | "totalMs"): number =>
    node.children.reduce((total, child) => total + child[key], 0);
  if (!hasTimes) node.selfMs = node.calls;
  if (!hasTimes || fn === UNNAMED) node.totalMs = node.selfMs + sum("totalMs");
  if (fn === UNNAMED) Object.assign(node, { calls: sum("calls"), errors: sum("errors") });
  return Object.assign(node, { totalMs: roundMs(node.totalMs), selfMs: roundMs(node.selfMs) });
}

/** The call tree, with one node for all the calls that have the same callers. */
export class Paths {
  readonly top: Path = new Path(UNNAMED);
  #size = 0;

  /** Gives nothing past the limits. */
  descend(parent: Path, fn: number): Path | undefined {
    let path = parent.children?.get(fn);
    if (!path && parent.depth < LIMITS.depth && (this.#size < LIMITS.paths || parent === this.top)) {
      this.#size++;
      (parent.children ??= new Map()).set(fn, (path = new Path(fn, parent)));
    }
    return path;
  }

  /** Holds the callees of a call whose Enter is lost. It stays at the top unless `place` is called. */
  reserve(): Path {
    const path = new Path(UNNAMED, this.top);
    (this.top.children ??= new Map()).set(-++this.#size, path);
    return path;
  }

  place(path: Path, fn: number, parent: Path): void {
    path.fn = fn;
    let depth = 0;
    // Damaged ids could make a call its own caller.
    for (let above: Path | undefined = parent; above; above = above.parent)
      if (above === path) return;
      else depth++;
    if (depth + heightOf(path) > LIMITS.depth) return;
    const [key] = [...this.top.children!].find(([, child]) => child === path)!;
    this.top.children!.delete(key);
    (parent.children ??= new Map()).set(key, path);
    path.parent = parent;
  }

  finish(hasTimes: boolean): PathNode {
    return merge(UNNAMED, [this.top], hasTimes);
  }
}

function heightOf(path: Path): number {
  let height = 0;
  for (const child of path.children?.values() ?? []) height = Math.max(height, heightOf(child) + 1);
  return height;
}
