import { countOf } from "../../../counts";
import { titleOf } from "../../titles";
import type { PageData } from "../page-data";
import { NEUTRAL } from "./colours";
import { byId, link } from "./dom";
import { createDrawing } from "./drawing";
import { formatShare } from "./format";
import { buildFrames, type Frame, type Target } from "./frames";
import { followPath, markMatches, type Measure, type Path, readPaths, weigh } from "./paths";
import { findFunctions } from "./search";
import { describeFrame } from "./tooltip";

export interface Graph {
  /** Lights up every frame of one function. */
  showFunction(fn: number): void;
  /** Zooms to the frame at the end of a call path. */
  showPath(functions: number[]): void;
}

const sibling = (frame: Frame, step: number): Frame | undefined =>
  frame.parent?.children[frame.parent.children.indexOf(frame) + step];

const MOVES: Record<string, (frame: Frame) => Frame | undefined> = {
  ArrowUp: (frame) => frame.parent,
  ArrowDown: (frame) => frame.children[0],
  ArrowLeft: (frame) => sibling(frame, -1),
  ArrowRight: (frame) => sibling(frame, 1),
};

/** Holds the zoom, the measure and the search, and ties them to the controls. */
export function showGraph(data: PageData, colours: Map<string, string>, showInTable: (fn: number) => void): Graph {
  const container = byId("graph");
  const search = byId<HTMLInputElement>("search");
  const paths = readPaths(data.paths);
  const top = paths[0]!;
  const hasTimes = data.hasTimes && paths.some((path) => path.parent && path.totalMs > 0);
  let measure: Measure;
  let zoom: Target = { path: top };
  let pointed: Frame;
  let sought: Set<number> | undefined;
  let found = { matches: [] as Path[], weight: 0 };

  const drawing = createDrawing(container, {
    colourOf: ({ path, group }) => (!group && path.parent && colours.get(data.functions[path.fn]!.file)) || NEUTRAL,
    describe: (frame) => describeFrame(frame, data, measure, top.weight),
    zoomTo,
  });

  function status(): (Node | string)[] {
    const fn = zoom.group ? undefined : data.functions[zoom.path.fn];
    const toTable = fn ? [link(`Find ${titleOf(fn)} in the table`, fn.file, () => showInTable(zoom.path.fn))] : [];
    if (!sought) return fn ? toTable : ["Click a frame to zoom in. With the keyboard: arrows, Enter and Escape."];
    if (found.matches.length === 0) return ["Nothing matches. ", ...toTable];
    const count = countOf(found.matches.length, "match", "matches");
    return [`${count}, ${formatShare(found.weight, top.weight)} of the graph. Enter zooms to the next. `, ...toTable];
  }

  function draw(): void {
    const frames = buildFrames(zoom, data.functions, container.clientWidth);
    pointed = frames.zoomed;
    drawing.draw(frames.top, frames.rows, measure);
    container.classList.toggle("searching", Boolean(sought));
    byId<HTMLButtonElement>("reset").disabled = zoom.path === top && !zoom.group;
    byId("status").replaceChildren(...status());
  }

  function seek(functions: Set<number> | undefined): void {
    sought = functions;
    found = markMatches(paths, functions ?? new Set());
    draw();
  }

  function measureBy(chosen: Measure): void {
    measure = chosen;
    weigh(paths, measure);
    zoom = { path: zoom.path.weight > 0 ? zoom.path : top };
    for (const name of ["time", "calls"]) byId(`by-${name}`).setAttribute("aria-pressed", String(name === measure));
    seek(sought);
  }

  function zoomTo({ path, group }: Target): void {
    // Calls quicker than the log's clock have no width in time.
    if (path.weight === 0) measureBy("calls");
    zoom = { path, group };
    draw();
  }

  function searchFor(text: string): void {
    search.value = text;
    seek(text.trim() ? new Set(findFunctions(data.functions, text)) : undefined);
  }

  function reset(): void {
    zoom = { path: top };
    searchFor("");
  }

  function bringIntoView(focused: HTMLElement): void {
    byId("flame").scrollIntoView();
    focused.focus({ preventScroll: true });
  }

  container.onkeydown = (event) => {
    const move = MOVES[event.key];
    if (move) pointed = move(pointed) ?? pointed;
    else if (event.key === "Enter") zoomTo(pointed);
    else if (event.key === "Escape") reset();
    else return;
    event.preventDefault();
    drawing.pointAt(pointed);
  };
  container.onblur = () => drawing.pointAt(undefined);
  search.oninput = () => searchFor(search.value);
  search.onkeydown = ({ key }) => {
    const next = found.matches[(found.matches.indexOf(zoom.path) + 1) % found.matches.length];
    if (key === "Enter" && next) zoomTo({ path: next });
    if (key === "Escape") reset();
  };
  document.addEventListener("keydown", (event) => {
    if (event.key !== "/" || event.target instanceof HTMLInputElement) return;
    event.preventDefault();
    search.focus();
  });
  byId("reset").onclick = () => zoomTo({ path: top });
  byId("by-time").onclick = () => measureBy("time");
  byId("by-calls").onclick = () => measureBy("calls");
  byId<HTMLButtonElement>("by-time").disabled = !hasTimes;

  measureBy(hasTimes ? "time" : "calls");
  let width = container.clientWidth;
  new ResizeObserver(() => {
    if (width === container.clientWidth) return;
    width = container.clientWidth;
    requestAnimationFrame(draw);
  }).observe(container);

  return {
    showFunction(fn) {
      search.value = titleOf(data.functions[fn]!);
      zoom = { path: top };
      seek(new Set([fn]));
      bringIntoView(search);
    },
    showPath(functions) {
      searchFor("");
      zoomTo({ path: followPath(top, functions) });
      bringIntoView(container);
    },
  };
}
