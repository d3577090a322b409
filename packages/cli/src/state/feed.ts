import path from "node:path";
import type { State, StoredEntry } from "@mlog/state";
import { nameInput } from "../files/kinds";
import { findStats } from "../files/stats";
import { findJson } from "../logs/find-json";
import { followFile } from "../logs/follow";
import { isLogPosition } from "../logs/resume";
import { printNote } from "../output";
import { waitForReader } from "./show";

/** Hands a log's entries to the rules, until the signal or the end of a pipe. */
export async function feedLog(state: State, file: string, fromStart: boolean, signal: AbortSignal): Promise<void> {
  const name = nameInput(file);
  const source = path.resolve(file);
  const saved = file === "-" ? undefined : state.getPosition(source);
  const from = isLogPosition(saved) ? saved : undefined;
  if (saved !== undefined && !from) printNote(`The saved position in ${name} is damaged, and is not used.`);
  const stats = file === "-" || fromStart || from ? undefined : findStats(file);
  const hint = stats?.isFile() && stats.size ? " For the entries that it already holds, add --from-start." : "";
  const onStart = (): void => printNote(`Following ${name}${from ? " from where the last run stopped" : ""}.${hint}`);
  const onPosition = (position: unknown): void => state.setPosition(source, position);
  const options = { signal, from, fromEnd: !fromStart, onStart, onPosition, onNote: printNote };
  let isNoted = false;
  for await (const lines of followFile(file, options)) {
    // Nothing may wait between a batch's entries and its position, or a save could come between them.
    await waitForReader();
    if (signal.aborted) return;
    for (const line of lines.map((line) => line.trim()).filter(Boolean)) {
      const entry = findJson(line).entry as StoredEntry | undefined;
      if (entry) state.appender.append(entry);
      // Said once, as the command's own output may go to this file.
      else if (!isNoted)
        printNote(
          `${name} has lines that are not mLog's JSON entries. They are skipped. A File appender with no layout writes JSON.`,
        );
      isNoted ||= !entry;
    }
    // A long file is read faster than rules run, and must not pile up in the queue.
    state.flush();
  }
}
