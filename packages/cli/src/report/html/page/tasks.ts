import { formatCount } from "../../../counts";
import type { TaskReport } from "../../model";
import type { PageData } from "../page-data";
import { byId, element } from "./dom";
import { formatTime } from "./format";
import { showPaged } from "./paged-list";
import { drawTimeline } from "./timeline";

const TITLES = ["Task", "Count", "Errors", "Unfinished", "p50", "p95", "p99", "Max"];

function drawRow({ name, count, errors, unfinished, p50Ms, p95Ms, p99Ms, maxMs }: TaskReport): Node {
  return element(
    "tr",
    "",
    element("td", "", name),
    element("td", "", formatCount(count)),
    element("td", errors ? "bad" : "quiet", formatCount(errors)),
    element("td", unfinished ? "" : "quiet", formatCount(unfinished)),
    ...[p50Ms, p95Ms, p99Ms, maxMs].map((ms) => element("td", "", formatTime(ms))),
  );
}

export function showTasks({ tasks, timelines = [] }: PageData): void {
  if (!tasks) return;
  byId("tasks").hidden = byId("timelines").hidden = false;
  byId("task-columns").append(...TITLES.map((title) => element("th", "", title)));
  showPaged(byId("task-rows"), byId("more-tasks"), tasks, drawRow);
  byId("timeline-list").append(...timelines.map(drawTimeline));
}
