import { styleText } from "node:util";
import { escapeText } from "@mlog/runtime/internal";
import { countOf, formatCount } from "../counts";
import type { ErrorReport, FunctionReport, Report, TaskReport } from "./model";
import { SORT_KEYS } from "./sort-keys";
import { nameOf, placeOf, titleOf } from "./titles";

export interface TableOptions {
  sort: keyof typeof SORT_KEYS;
  top: number;
  colors: boolean;
}

type Style = "bold" | "dim" | "red" | "cyan" | "yellow";
type Paint = (style: Style | undefined, text: string) => string;
type Column<Row> = [title: string, read: (row: Row) => string, style?: Style];

const MAX_ERRORS = 5;
const MAX_PATH = 6;

function formatMs(ms: number | undefined): string {
  if (ms === undefined) return "-";
  if (ms >= 600_000) return `${formatCount(Math.round(ms / 60_000))} min`;
  const [value, unit] = ms >= 999.5 ? [ms / 1000, "s"] : [ms, "ms"];
  return `${value.toFixed(value >= 99.95 || value === 0 ? 0 : value >= 9.995 ? 1 : value >= 0.1 ? 2 : 3)} ${unit}`;
}

const shorten = (text: string, length: number): string =>
  escapeText(text.length > length ? text.slice(0, length - 1) + "…" : text);

type Figures = FunctionReport | TaskReport;

function listProblems<Row extends Figures>(rows: Row[]): Column<Row>[] {
  const columns: Column<Row>[] = [];
  if (rows.some((row) => row.errors))
    columns.push(["Errors", (row) => (row.errors ? formatCount(row.errors) : ""), "red"]);
  if (rows.some((row) => row.unfinished))
    columns.push(["Unfinished", (row) => (row.unfinished ? formatCount(row.unfinished) : ""), "yellow"]);
  return columns;
}

const PERCENTILES = (["p50", "p95", "p99", "max"] as const).map((name): Column<Figures> => [
  name,
  (row) => formatMs(row[`${name}Ms`]),
  "dim",
]);

/** The last column holds names, where neither their length nor wide characters can push the figures out of line. */
function formatColumns<Row>(all: Row[], columns: Column<Row>[], top: number, paint: Paint): string[] {
  const rows = all.slice(0, top);
  const widths = columns
    .slice(0, -1)
    .map(([title, read]) => rows.reduce((width, row) => Math.max(width, read(row).length), title.length));
  const lines = [
    paint("bold", columns.map(([title], index) => title.padStart(widths[index] ?? 0)).join("  ")),
    ...rows.map((row) =>
      columns.map(([, read, style], index) => paint(style, read(row).padStart(widths[index] ?? 0))).join("  "),
    ),
  ];
  if (rows.length < all.length)
    lines.push(paint("dim", `… and ${formatCount(all.length - rows.length)} more. Use --top all to see them.`));
  return lines;
}

/** Where no function has waited for a millisecond, a column of busy times would only repeat the self times. */
const hasWaited = ({ selfMs = 0, busyMs = selfMs }: FunctionReport): boolean => Math.abs(selfMs - busyMs) >= 1;

function formatRows({ functions, hasTimes }: Report, { sort, top }: TableOptions, paint: Paint): string[] {
  const key = SORT_KEYS[sort];
  const columns: Column<FunctionReport>[] = [["Calls", (fn) => formatCount(fn.calls)], ...listProblems(functions)];
  if (hasTimes) {
    columns.push(["Total", (fn) => formatMs(fn.totalMs)], ["Self", (fn) => formatMs(fn.selfMs)]);
    if (sort === "busy" || functions.some(hasWaited)) columns.push(["Busy", (fn) => formatMs(fn.busyMs)]);
    columns.push(...PERCENTILES);
  }
  columns.push([
    "Function",
    (fn) => paint("cyan", shorten(nameOf(fn), 80)) + (fn.file && " " + paint("dim", escapeText(placeOf(fn)))),
  ]);
  const rows = functions.toSorted((a, b) => (b[key] ?? 0) - (a[key] ?? 0));
  return formatColumns(rows, columns, top, paint);
}

function formatTasks(tasks: TaskReport[], { sort, top }: TableOptions, paint: Paint): string[] {
  const columns: Column<TaskReport>[] = [
    ["Count", (task) => formatCount(task.count)],
    ...listProblems(tasks),
    ...PERCENTILES,
    ["Task", (task) => shorten(task.name, 80), "cyan"],
  ];
  // A column that tasks do not have leaves their order as it is.
  const read = (task: Partial<FunctionReport> & TaskReport): number =>
    task[sort === "calls" ? "count" : SORT_KEYS[sort]] ?? 0;
  const rows = tasks.toSorted((a, b) => read(b) - read(a));
  return formatColumns(rows, columns, top, paint);
}

function formatErrors({ errors, functions }: Report, paint: Paint): string[] {
  const format = ({ name, message, count, path }: ErrorReport): string[] => {
    const names = path.map((index) => shorten(titleOf(functions[index]!), 60));
    if (names.length > MAX_PATH) names.splice(1, names.length - MAX_PATH + 1, "…");
    const head = `  ${formatCount(count)} × ${paint("red", shorten(`${name}: ${message}`, 160))}`;
    return names.length > 0 ? [head, paint("dim", `      in ${names.join(" › ")}`)] : [head];
  };
  const lines = [paint("bold", "Errors"), ...errors.slice(0, MAX_ERRORS).flatMap(format)];
  if (errors.length > MAX_ERRORS)
    lines.push(
      paint("dim", `  … and ${formatCount(errors.length - MAX_ERRORS)} more. Use --html or --json to see them.`),
    );
  return lines;
}

/** `heading` takes the place of the first line, which otherwise tells of the log that was read. */
export function formatTable(report: Report, options: TableOptions, heading?: string): string {
  const paint: Paint = (style, text) =>
    style && options.colors ? styleText(style, text, { validateStream: false }) : text;
  const { calls, functions, files, lines, start, end, errors, notes, tasks } = report;
  const span = start !== undefined && end! > start ? ` over ${formatMs(end! - start)}` : "";
  const source = `${countOf(lines, "line")} of ${files.length === 1 ? escapeText(files[0]!) : countOf(files.length, "file")}`;
  const sections =
    calls > 0
      ? [
          [`${countOf(calls, "call")} of ${countOf(functions.length, "function")}${span}, from ${source}`],
          formatRows(report, options, paint),
        ]
      : [[`No calls in ${source}. To record some: mlog run --trace 'src/**' --out app.log app.js`]];
  if (tasks) {
    const count = countOf(
      tasks.reduce((sum, task) => sum + task.count, 0),
      "task",
    );
    if (calls === 0) sections.pop();
    sections.unshift([`${count}${span}, from ${source}`], formatTasks(tasks, options, paint));
  }
  if (heading) sections[0] = [escapeText(heading)];
  if (errors.length > 0) sections.push(formatErrors(report, paint));
  if (notes.length > 0) sections.push([paint("bold", "Notes"), ...notes.map((note) => `  ${escapeText(note)}`)]);
  return sections.map((section) => section.join("\n") + "\n").join("\n");
}
