import { countOf } from "../counts";
import { createParser, isError } from "../logs/parse";
import { createCondition } from "./conditions";
import { isReadable, type Paint } from "./format";
import type { Group } from "./group";
import { Groups } from "./groups";
import { Slowest } from "./slowest";
import { createTreeFormat } from "./tree";

export interface SelectOptions {
  level?: string;
  failed?: boolean;
  slowest?: number;
  where?: string[];
}

/** Each method gives the text that is ready to be shown. */
export interface Selection {
  add(lines: string[]): string;
  /** For a live log, to be called at intervals. */
  rest(): string;
  end(): string;
  /** What the user should know of the result. */
  listNotes(): string[];
}

/** Work can outlive its task, so this many of those that were shown are remembered. */
const MAX_REMEMBERED = 10_000;

/** Picks whole tasks out of a log. */
export function createSelection({ level = "", failed, slowest, where = [] }: SelectOptions, paint: Paint): Selection {
  const parse = createParser();
  const formatTree = createTreeFormat(level, paint);
  const conditions = where.map(createCondition);
  const ranking = slowest === undefined ? undefined : new Slowest(slowest);
  const shown = new Map<string, Group["tree"]>();
  let text = "";
  let hasCalls = false;
  let hasOutput = false;
  let broken = 0;
  let outside = 0;

  const isMatch = (group: Group): boolean => (!failed || group.hasFailed) && group.met === 2 ** conditions.length - 1;
  const isWanted = (group: Group): boolean => group.wasShown || isMatch(group) || shown.has(group.rootId);

  function show(group: Group): void {
    const tree = shown.get(group.rootId) ?? group.tree;
    const isLater = tree.number !== undefined;
    const lines = formatTree(group.take(), group.rootId, tree);
    const remark = (words: string): string => paint("time", `--- ${words} ---`) + "\n";
    if (lines || group.leftOut) text += hasOutput ? "\n" : "";
    if (lines && isLater) text += remark(`#${tree.number} goes on`);
    if (group.leftOut) text += remark(`${countOf(group.leftOut, "line")} of this task did not fit in memory`);
    text += lines;
    hasOutput ||= !!text;
    group.leftOut = 0;
    group.wasShown = true;
    shown.set(group.rootId, tree);
  }

  const groups = new Groups({
    onDone(group) {
      if (!isWanted(group)) return;
      if (ranking) ranking.offer(group);
      else show(group);
    },
    onCrowded(group) {
      // Its Exit may yet say that a task which looks stuck went well, but its entries cannot wait for that.
      if (!ranking && isWanted(group)) show(group);
    },
  });

  function addLine(line: string): void {
    const record = parse(line);
    if (record.kind === "broken") broken++;
    if (!isReadable(record)) return;
    let met = 0;
    for (let bit = 0; bit < conditions.length; bit++) if (conditions[bit]!(record)) met |= 1 << bit;
    if (record.call?.id !== undefined) {
      hasCalls = true;
      groups.add(record, line.length).met |= met;
    } else if (!ranking && (!failed || isError(record)) && met === 2 ** conditions.length - 1) outside++;
  }

  function takeText(): string {
    if (shown.size > 2 * MAX_REMEMBERED) for (const id of [...shown.keys()].slice(0, -MAX_REMEMBERED)) shown.delete(id);
    const ready = text;
    text = "";
    return ready;
  }

  return {
    add(lines) {
      lines.forEach(addLine);
      groups.trim();
      return takeText();
    },
    rest() {
      groups.rest(isWanted);
      return takeText();
    },
    end() {
      groups.end();
      ranking?.groups.forEach(show);
      return takeText();
    },
    listNotes: () =>
      [
        !hasCalls && "The log has no tasks, and no calls with ids. Those need one of mLog's JSON layouts.",
        hasCalls && shown.size === 0 && "No task or call tree matches.",
        outside && `Left out ${countOf(outside, "matching line")} outside any task or call.`,
        broken && `Skipped ${countOf(broken, "line")} of cut-off or broken JSON.`,
        groups.forgotten &&
          `Too many were open at once, so ${countOf(groups.forgotten, "task")} had to be judged before the end.`,
      ].filter((note) => typeof note === "string"),
  };
}
