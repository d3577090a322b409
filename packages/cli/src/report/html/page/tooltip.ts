import { countOf, formatCount } from "../../../counts";
import { placeOf, titleOf } from "../../titles";
import type { PageData } from "../page-data";
import { byId, definition, element } from "./dom";
import { formatShare, formatTime } from "./format";
import { type Frame, overlapShare } from "./frames";
import type { Measure } from "./paths";

const MARGIN = 12;
const NAMES_OF_A_GROUP = 5;

export function describeFrame(frame: Frame, data: PageData, measure: Measure, allWeight: number): Node[] {
  const { path, group } = frame;
  const remark = (text: string): Node => element("p", "quiet", text);
  const title = element("strong", "", frame.name);
  if (group) {
    const names = group.slice(0, NAMES_OF_A_GROUP).map(({ fn }) => titleOf(data.functions[fn]!));
    if (group.length > names.length) names.push("…");
    return [title, element("p", "", names.join(", ")), remark("Too narrow to draw one by one. Zoom in to see them.")];
  }
  const fn = data.functions[path.fn];
  if (!fn) return [title, remark(`${countOf(data.calls, "call")}. Calls that overlap lie side by side.`)];

  const figures = element("dl", "", definition("Calls", formatCount(path.calls)));
  if (data.hasTimes) {
    figures.append(
      definition("Total", formatTime(path.totalMs)),
      definition("Self", formatTime(path.selfMs)),
      definition("Mean", formatTime(path.totalMs / path.calls)),
    );
  }
  if (path.errors) figures.append(definition("Errors", formatCount(path.errors)));
  figures.append(definition("Share of the graph", formatShare(path.weight, allWeight)));
  const parts = [title, remark(placeOf(fn)), figures];
  if (measure === "time" && overlapShare(frame)) {
    parts.push(remark(`Calls below it overlap. Side by side they make it ${formatTime(path.weight)} wide.`));
  }
  if (frame.isCut) parts.push(remark("The calls go deeper. Zoom in to follow them."));
  return parts;
}

/** Shows `content` beside a point of the window, on the side where it fits. */
export function showTooltip(content: Node[], x: number, y: number): void {
  const tooltip = byId("tooltip");
  tooltip.replaceChildren(...content);
  tooltip.hidden = false;
  const { offsetWidth, offsetHeight } = tooltip;
  const left = Math.min(x + MARGIN, document.documentElement.clientWidth - offsetWidth - MARGIN);
  const top = y + offsetHeight + 2 * MARGIN < innerHeight ? y + MARGIN : y - offsetHeight - 2 * MARGIN;
  tooltip.style.translate = `${Math.max(0, left)}px ${Math.max(0, top)}px`;
}

export function hideTooltip(): void {
  byId("tooltip").hidden = true;
}
