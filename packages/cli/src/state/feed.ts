import type { State, StoredEntry } from "@mlog/state";
import { nameInput } from "../files/kinds";
import { findStats } from "../files/stats";
import { findJson } from "../logs/find-json";
import { followFile } from "../logs/follow";
import { printNote } from "../output";

/** Hands a log's entries to the rules, until the signal or the end of a pipe. */
export async function feedLog(state: State, file: string, fromStart: boolean, signal: AbortSignal): Promise<void> {
  const name = nameInput(file);
  const stats = file === "-" || fromStart ? undefined : findStats(file);
  const hint = stats?.isFile() && stats.size ? " For the entries that it already holds, add --from-start." : "";
  const onStart = (): void => printNote(`Following ${name}.${hint}`);
  let isNoted = false;
  for await (const lines of followFile(file, { signal, fromEnd: !fromStart, onStart, onNote: printNote })) {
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
