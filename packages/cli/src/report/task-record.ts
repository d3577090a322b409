import { isError, type LogRecord } from "../logs/parse";
import { detach } from "./detach";
import { roundMs } from "./durations";
import { describeValue, toFailure, type Failure } from "./failures";
import type { Timeline, TimelineCall, TimelineLine } from "./model";
import { LIMITS } from "./notes";
import { placeOf, UNNAMED_FUNCTION } from "./titles";

/** A row while it is being read. Its `atMs` is still a time of the log, and its depth is not known. */
interface Item<Row = TimelineCall | TimelineLine> {
  row: Row;
  id?: string;
  parent: string | undefined;
}

const MAX_TEXT = 300;
/** Past the limit of rows, a task has this many more for its errors and warnings. */
const SPARE_ROWS = 20;
const STILL_RUNNING = /^(.*) is still running after (\d+) ms$/s;

const cut = (text: string): string => (text.length > MAX_TEXT ? `${detach(text, MAX_TEXT - 1)}…` : text);

function describeError({ error }: LogRecord): string | undefined {
  if (error == null) return undefined;
  const { name, message } = toFailure(error);
  return cut(`${name}: ${message}`);
}

const describeData = ({ data }: LogRecord): string | undefined => data && cut(describeValue(data));

/** The entries of one task. They may come in any order, since a Recorder delivers held ones late. */
export class TaskRecord {
  readonly root: TimelineCall = { kind: "call", depth: 0, atMs: NaN, name: "", place: "", ms: 0, unfinished: true };
  /** False while the log has only lines of it, as it has of work that outlives a task. */
  isKnown = false;
  hasFailed = false;
  readonly #items: Item[] = [];
  #calls: Map<string, Item<TimelineCall>> | undefined;
  /** The errors of its calls and lines, and for each whether a call threw it. */
  #errors: Map<string, boolean> | undefined;
  #failure: Failure | undefined;
  #wasAborted = false;
  #data: string | undefined;
  #lastTime = -Infinity;
  #leftOut = 0;

  get size(): number {
    return this.#items.length;
  }

  /** The error of its Exit, unless that only repeats the error of one of its calls or lines. */
  takeOwnFailure(): Failure | undefined {
    const failure = this.#failure;
    this.#failure = undefined;
    return this.#errors?.has(this.root.error!) ? undefined : failure;
  }

  /** Whether one of its calls has ended with the error that this entry has. */
  hasThrown(record: LogRecord): boolean {
    return this.#errors?.get(describeError(record)!) === true;
  }

  dropRows(): void {
    this.#leftOut += this.#items.splice(0).length;
    this.#calls = undefined;
  }

  add(record: LogRecord): void {
    const { id, task, phase } = record.call!;
    const { root } = this;
    const time = record.time ?? 0;
    this.#lastTime = Math.max(this.#lastTime, time);
    if (id === task && phase) this.#addOwn(record, time);
    else this.#addRow(record, time);
    if (root.unfinished && this.isKnown) root.ms = Math.max(0, this.#lastTime - root.atMs);
  }

  #addOwn(record: LogRecord, time: number): void {
    const { name = "", phase, ms = time - this.root.atMs || 0, busyMs } = record.call!;
    const { root } = this;
    if (phase === "enter") {
      root.atMs = time;
      if (!this.isKnown) root.name = cut(name);
    } else {
      Object.assign(root, { name: cut(name), ms, busyMs: busyMs ?? ms, unfinished: undefined });
      root.error = describeError(record);
      if (root.error) this.#failure = toFailure(record.error);
      if (Number.isNaN(root.atMs)) root.atMs = time - ms;
      this.hasFailed = isError(record) || root.error !== undefined;
      this.#wasAborted = record.data?.aborted === true;
      this.#data = describeData(record);
    }
    this.isKnown = true;
  }

  #addRow(record: LogRecord, time: number): void {
    const { id = "", parent, phase, name = UNNAMED_FUNCTION, label, ms = 0, busyMs, syncMs } = record.call!;
    const { level = "", file = "", line } = record;
    const error = describeError(record);
    if (error) this.#noteError(error, phase === "exit");
    if (!phase && record.data?.waiting) this.#readWarning(record.message, time);
    let call = phase && this.#calls?.get(id);
    const limit = LIMITS.taskRows + (error || level === "warn" || isError(record) ? SPARE_ROWS : 0);
    if (!call && this.size >= limit) return void this.#leftOut++;
    if (!phase) {
      const texts = { level: cut(level), message: cut(record.message), data: describeData(record), error };
      this.#items.push({ parent: id, row: { kind: "line", depth: 0, atMs: time, ...texts } });
      return;
    }
    if (!call) {
      const texts = { name: cut(label ?? name), place: cut(placeOf({ name, file, line })) };
      call = { id, parent, row: { kind: "call", depth: 0, atMs: time - ms, ...texts, ms, unfinished: true } };
      (this.#calls ??= new Map()).set(id, call);
      this.#items.push(call);
    }
    if (phase === "exit") Object.assign(call.row, { ms, busyMs: busyMs ?? ms, syncMs, error, unfinished: undefined });
  }

  #noteError(error: string, isThrown: boolean): void {
    const errors = (this.#errors ??= new Map());
    if (errors.size < LIMITS.taskRows && !errors.get(error)) errors.set(error, isThrown);
  }

  /** A stuck task has no Exit, so its warning has the best name that it ever gets. */
  #readWarning(message: string, time: number): void {
    const match = STILL_RUNNING.exec(message);
    if (!match || !this.root.unfinished) return;
    this.isKnown = true;
    this.root.name = cut(match[1]!);
    if (Number.isNaN(this.root.atMs)) this.root.atMs = time - Number(match[2]);
  }

  toTimeline(): Timeline {
    const { root } = this;
    const byParent = new Map<Item | undefined, Item[]>();
    for (const item of this.#items.toSorted((a, b) => a.row.atMs - b.row.atMs)) {
      const caller = this.#calls?.get(item.parent!);
      if (!byParent.get(caller)?.push(item)) byParent.set(caller, [item]);
    }
    const rows: Timeline["rows"] = [{ ...root, atMs: 0 }];
    const addBelow = (caller: Item<TimelineCall> | undefined, depth: number): void => {
      for (const { row, id } of byParent.get(caller) ?? []) {
        const placed = { ...row, depth, atMs: roundMs(Math.max(0, row.atMs - root.atMs)) };
        if (placed.kind === "call" && placed.unfinished) placed.ms = roundMs(this.#lastTime - row.atMs);
        rows.push(placed);
        if (id !== undefined) addBelow(this.#calls!.get(id), depth + 1);
      }
    };
    addBelow(undefined, 1);
    const outcome = this.hasFailed ? "failed" : root.unfinished ? "unfinished" : this.#wasAborted ? "aborted" : "done";
    // Calls whose damaged ids make them their own callers are never reached.
    return { outcome, data: this.#data, rows, leftOut: this.#leftOut + this.size - (rows.length - 1) };
  }
}
