import { countOf, formatCount } from "../../../counts";
import { titleOf } from "../../titles";
import type { PageData } from "../page-data";
import { swatch } from "./colours";
import { byId, definition, element } from "./dom";
import { formatTime } from "./format";

const dates = new Intl.DateTimeFormat(undefined, { dateStyle: "medium", timeStyle: "long" });

export function showSummary({ files, lines, calls, start, end, functions, errors, notes }: PageData): void {
  const names = files.slice(0, 3).map((file) => file.split(/[\\/]/).at(-1));
  const title = names.join(", ") + (files.length > names.length ? ` and ${files.length - names.length} more` : "");
  document.title = `${title} · mLog report`;
  Object.assign(byId("title"), { textContent: title, title: files.join("\n") });
  byId("period").textContent = countOf(lines, "line") + (start === undefined ? "" : ` from ${dates.format(start)}`);

  const errorCount = errors.reduce((sum, { count }) => sum + count, 0);
  const toErrors = Object.assign(element("a", "bad", formatCount(errorCount)), { href: "#errors" });
  const summary = byId("summary");
  summary.append(
    definition("Calls", formatCount(calls)),
    definition("Functions", formatCount(functions.length)),
    definition("Errors", errorCount ? toErrors : "0"),
  );
  if (start !== undefined && end !== undefined) summary.append(definition("Time span", formatTime(end - start)));
  const [slowest] = functions.filter((fn) => fn.selfMs).sort((a, b) => b.selfMs! - a.selfMs!);
  if (slowest) summary.append(definition(`Most self time: ${formatTime(slowest.selfMs)}`, titleOf(slowest)));

  byId("notes").hidden = notes.length === 0;
  for (const note of notes) byId("note-list").append(element("li", "", note));
}

export function showLegend({ functions, hasTimes }: PageData, colours: Map<string, string>): void {
  const add = (label: string, background?: string): void =>
    byId("legend").append(element("li", "", swatch(background), label));
  for (const [file, colour] of colours) add(file, colour);
  if (functions.some(({ file }) => !colours.has(file))) add("other files");
  if (hasTimes) add("room for overlapping calls", "var(--hatching)");
  if (functions.some((fn) => fn.errors)) add("share of calls that failed", "var(--underline)");
}
