import { formatCount } from "../../../counts";
import type { FunctionReport } from "../../model";
import { nameOf, placeOf } from "../../titles";
import type { PageData } from "../page-data";
import { swatch } from "./colours";
import { byId, element, link } from "./dom";
import { formatTime } from "./format";
import { showPaged } from "./paged-list";
import { findFunctions } from "./search";

type Key = Exclude<keyof FunctionReport, "file" | "line" | "label">;
type Figure = Exclude<Key, "name">;

const COLUMNS: [key: Key, title: string, meaning: string][] = [
  ["name", "Function", "Its name and file"],
  ["calls", "Calls", "How often it was entered"],
  ["errors", "Errors", "Calls that ended with an error"],
  ["unfinished", "Unfinished", "Calls with an Enter but no Exit"],
  ["totalMs", "Total", "Time in the function and what it called. Recursion counts once"],
  ["selfMs", "Self", "Time in which none of its traced calls was open"],
  ["busyMs", "Busy", "Time for which its own code held the thread"],
  ["p50Ms", "p50", "Half of the calls took at most this long"],
  ["p95Ms", "p95", "95% of the calls took at most this long"],
  ["p99Ms", "p99", "99% of the calls took at most this long"],
  ["maxMs", "Max", "The longest call"],
];

const collator = new Intl.Collator("en", { numeric: true });
const isTime = (key: Key): boolean => key.endsWith("Ms");

export function filterTableTo(fn: FunctionReport): void {
  const filter = byId<HTMLInputElement>("filter");
  filter.value = `${nameOf(fn)} ${placeOf(fn)}`;
  filter.dispatchEvent(new Event("input"));
  byId("functions").scrollIntoView();
  filter.focus({ preventScroll: true });
}

export function showTable(data: PageData, colours: Map<string, string>, showInGraph: (fn: number) => void): void {
  const { functions } = data;
  const filter = byId<HTMLInputElement>("filter");
  const columns = COLUMNS.filter(([key]) => {
    if (key === "unfinished") return functions.some((fn) => fn.unfinished);
    if (key === "busyMs") return functions.some((fn) => fn.busyMs !== undefined);
    return data.hasTimes || !isTime(key);
  });
  let sortKey: Key = data.hasTimes ? "selfMs" : "calls";
  let descending = true;

  function compare(a: FunctionReport, b: FunctionReport): number {
    const order = sortKey === "name" ? collator.compare(nameOf(a), nameOf(b)) : (a[sortKey] ?? -1) - (b[sortKey] ?? -1);
    return descending ? -order : order;
  }

  function nameCell(index: number): Node {
    const fn = functions[index]!;
    const toGraph = link(nameOf(fn), "Show in the flame graph", () => showInGraph(index));
    return element("td", "", swatch(colours.get(fn.file)), toGraph, " ", element("span", "quiet", placeOf(fn)));
  }

  function figureCell(key: Figure, value: number | undefined, largest: number): Node {
    const cell = element("td", "", isTime(key) ? formatTime(value) : formatCount(value ?? 0));
    cell.classList.toggle("quiet", !value);
    cell.classList.toggle("bad", key === "errors" && Boolean(value));
    if (key === sortKey && value) cell.style.setProperty("--share", `${(100 * value) / largest}%`);
    return cell;
  }

  function draw(): void {
    const shown = findFunctions(functions, filter.value).sort((a, b) => compare(functions[a]!, functions[b]!));
    const largest = functions.reduce((most, fn) => Math.max(most, Number(fn[sortKey]) || 0), 0);
    showPaged(byId("rows"), byId("more-rows"), shown, (index) => {
      const cells = columns.map(([key]) =>
        key === "name" ? nameCell(index) : figureCell(key, functions[index]![key], largest),
      );
      return element("tr", "", ...cells);
    });
    byId("no-rows").hidden = shown.length > 0;
    for (const [key, header] of headers) {
      header.setAttribute("aria-sort", key !== sortKey ? "none" : descending ? "descending" : "ascending");
    }
  }

  function sortBy(key: Key): void {
    descending = key === sortKey ? !descending : key !== "name";
    sortKey = key;
    draw();
  }

  const headers = new Map<Key, HTMLElement>();
  for (const [key, title, meaning] of columns) {
    const button = link(title, meaning, () => sortBy(key));
    headers.set(key, element("th", "", button));
  }
  byId("columns").append(...headers.values());
  filter.oninput = draw;
  draw();
}
