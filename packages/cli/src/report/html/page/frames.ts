import { countOf } from "../../../counts";
import type { FunctionReport } from "../../model";
import { titleOf } from "../../titles";
import { type Path, sumWeights } from "./paths";

/** What can be zoomed to: a path, or with `group` some of its children. */
export interface Target {
  path: Path;
  group?: Path[];
}

/** One box of the graph. The library reads `name`, `value` and `children`. */
export interface Frame extends Target {
  name: string;
  value: number;
  children: Frame[];
  parent?: Frame;
  /** It lies above the zoomed frame, so its width means nothing. */
  isCaller?: boolean;
  /** Its children would be below the last row, or too narrow to see. */
  isCut?: boolean;
}

const MAX_ROWS = 40;
const MAX_CALLERS = 8;
const MIN_FRAME_PIXELS = 3;
const GROUP_PIXELS = 90;

/** Splits siblings, widest first, into runs: one for each that can be seen, and the narrow ones together. */
function splitIntoRuns(siblings: Path[], pixelsPerWeight: number): Path[][] {
  const runs: Path[][] = [];
  let room = 0;
  for (const path of siblings) {
    if (path.weight === 0) break;
    const pixels = path.weight * pixelsPerWeight;
    if (room > 0) runs.at(-1)!.push(path);
    else runs.push([path]);
    if (pixels < MIN_FRAME_PIXELS) room = (room > 0 ? room : GROUP_PIXELS) - pixels;
  }
  return runs;
}

/** Picks the frames that show at one zoom. Their number depends on the window, not on the size of the log. */
export function buildFrames(
  zoom: Target,
  functions: FunctionReport[],
  width: number,
): { top: Frame; zoomed: Frame; rows: number } {
  const frameOf = ({ path, group }: Target): Frame => ({
    path,
    group,
    name: group ? countOf(group.length, "function") : functions[path.fn] ? titleOf(functions[path.fn]!) : "All calls",
    value: group ? sumWeights(group) : path.weight,
    children: [],
  });
  const zoomed = frameOf(zoom);
  const pixelsPerWeight = width / zoomed.value;

  function addChildren(frame: Frame, row: number): number {
    if (frame.group && frame !== zoomed) return row;
    const runs = splitIntoRuns(frame.group ?? frame.path.children, pixelsPerWeight);
    frame.isCut = runs.length > 0 && (row === MAX_ROWS || frame.value * pixelsPerWeight < MIN_FRAME_PIXELS);
    if (frame.isCut) return row;
    frame.children = runs.map((run) => ({
      ...frameOf(run.length > 1 ? { path: frame.path, group: run } : { path: run[0]! }),
      parent: frame,
    }));
    return Math.max(row, ...frame.children.map((child) => addChildren(child, row + 1)));
  }

  let rows = addChildren(zoomed, 1);
  let top = zoomed;
  let caller = zoom.group ? zoom.path : zoom.path.parent;
  for (let count = 0; caller && count < MAX_CALLERS; count++, rows++, caller = caller.parent) {
    top = top.parent = { ...frameOf({ path: caller }), value: zoomed.value, children: [top], isCaller: true };
  }
  return { top, zoomed, rows };
}

/** The part of a frame's width beyond its own time, which is there because calls below it overlapped. */
export function overlapShare({ path, group }: Frame): number {
  const share = group || !path.parent ? 0 : 1 - path.totalMs / path.weight;
  // Less than this comes from the rounding of times in the log.
  return share > 0.01 ? share : 0;
}
