import { countOf } from "../../../counts";
import type { Timeline, TimelineCall, TimelineLine } from "../../model";
import { element } from "./dom";
import { formatTime } from "./format";

/** Deeper rows are indented no further, so that their text keeps its room. */
const MAX_INDENT = 16;

function describeTime({ ms, busyMs, unfinished }: TimelineCall): string {
  if (unfinished) return `over ${formatTime(ms)}, no Exit`;
  return busyMs !== undefined && busyMs < ms ? `${formatTime(ms)}, ${formatTime(busyMs)} busy` : formatTime(ms);
}

function drawMark(className: string, atMs: number, ms: number, spanMs: number): Node {
  const mark = element("span", className);
  mark.style.left = `${(100 * atMs) / spanMs}%`;
  mark.style.width = `${(100 * ms) / spanMs}%`;
  return mark;
}

/** The log tells how long a call was busy after its first wait, but not when. That part is drawn at its end. */
function drawBars({ atMs, ms, busyMs = 0, syncMs = 0, unfinished }: TimelineCall, spanMs: number): Node[] {
  if (unfinished) return [drawMark("open", atMs, ms, spanMs)];
  const laterMs = Math.min(ms, busyMs) - syncMs;
  const bars = [drawMark("waiting", atMs, ms, spanMs)];
  if (syncMs > 0) bars.push(drawMark("busy", atMs, syncMs, spanMs));
  if (laterMs > 0) bars.push(drawMark("busy", atMs + ms - laterMs, laterMs, spanMs));
  return bars;
}

function drawRow(row: TimelineCall | TimelineLine, spanMs: number, isPassedOn: boolean): Node {
  const isCall = row.kind === "call";
  const text = isCall
    ? element("div", "", element("strong", "", row.name), " ", element("small", "quiet", row.place))
    : element(
        "div",
        "",
        element("span", "level", row.level),
        " ",
        row.message,
        " ",
        element("small", "quiet", row.data ?? ""),
      );
  if (row.error) text.append(" ", element("span", "bad", isPassedOn ? "failed" : row.error));
  text.style.paddingLeft = `${Math.min(row.depth, MAX_INDENT)}em`;
  const time = element("div", "time quiet", isCall ? describeTime(row) : `at ${formatTime(row.atMs)}`);
  const marks = isCall ? drawBars(row, spanMs) : [drawMark("moment", row.atMs, 0, spanMs)];
  return element("li", "", text, time, element("div", "track", ...marks));
}

/** An error's text is shown where it began, and not again at each caller. */
function passesErrorOn(rows: Timeline["rows"], index: number): boolean {
  const { depth, error } = rows[index]!;
  for (const below of rows.slice(index + 1)) {
    if (below.depth <= depth) break;
    if (error && below.error === error) return true;
  }
  return false;
}

function drawBody({ rows, data, leftOut }: Timeline): Node[] {
  const spanMs = Math.max(...rows.map((row) => row.atMs + (row.kind === "call" ? row.ms : 0))) || 1;
  const remark = (text: string): Node => element("p", "quiet", text);
  const parts = [
    element("ol", "timeline", ...rows.map((row, index) => drawRow(row, spanMs, passesErrorOn(rows, index)))) as Node,
  ];
  if (data) parts.unshift(remark(data));
  if (leftOut > 0) parts.push(remark(`The timeline leaves out ${countOf(leftOut, "line")}. mlog view shows them all.`));
  else if (rows.length === 1) parts.push(remark("The log has only this task's own lines."));
  return parts;
}

/** A task that opens to its timeline, which is drawn only then. */
export function drawTimeline(timeline: Timeline): Node {
  const { outcome, rows } = timeline;
  const [task] = rows;
  const badge = element("span", outcome === "failed" ? "count" : "level", outcome);
  const time = element("span", "quiet", describeTime(task));
  const summary = element("summary", "", badge, " ", element("strong", "", task.name), " ", time);
  if (task.error) summary.append(" ", element("span", "bad", task.error));
  const details = element("details", "", summary);
  details.addEventListener("toggle", () => details.append(...drawBody(timeline)), { once: true });
  return details;
}
