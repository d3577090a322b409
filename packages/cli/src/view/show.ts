import { UsageError } from "../errors";
import { followFile } from "../logs/follow";
import { listLogs, orderInputs } from "../logs/inputs";
import { readLines } from "../logs/lines";
import { createPaint, print, printNote } from "../output";
import { createSelection, type SelectOptions } from "./selection";
import { createViewer } from "./viewer";

export interface ViewOptions extends SelectOptions {
  follow?: boolean;
}

/** In a live log, a task that has ended is shown once it has been quiet for this long. */
const REST_MS = 250;

async function* readLogs(logs: string[], follow: boolean | undefined): AsyncGenerator<string[]> {
  if (follow) yield* followFile(logs[0]!, { onNote: printNote });
  else for (const { file } of await orderInputs(logs)) yield* readLines(file, { onNote: printNote });
}

async function showSelected(batches: AsyncIterable<string[]>, options: ViewOptions): Promise<void> {
  const selection = createSelection(options, createPaint());
  function showQuiet(): void {
    // While a pager holds up the reading, a task only seems to be quiet.
    if (!process.stdout.writableNeedDrain) void print(selection.rest());
  }
  const timer = options.follow ? setInterval(showQuiet, REST_MS) : undefined;
  try {
    for await (const lines of batches) await print(selection.add(lines));
  } finally {
    clearInterval(timer);
  }
  await print(selection.end());
  selection.listNotes().forEach(printNote);
}

export async function showLogs(files: string[], options: ViewOptions): Promise<void> {
  const { level = "", follow, failed, slowest, where } = options;
  if (follow && slowest) throw new UsageError("--slowest needs the end of the log, so it cannot go with --follow.");
  const logs = listLogs(files, "view");
  if (follow && logs.length > 1)
    throw new UsageError("--follow takes one log. Name the live file, and it is followed when it rolls.");
  const batches = readLogs(logs, follow);
  if (failed || slowest || where) return showSelected(batches, options);
  const format = createViewer(level, createPaint());
  for await (const lines of batches) await print(lines.map(format).join(""));
}
