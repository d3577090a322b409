import { wantsColors } from "@mlog/runtime/internal";
import { countOf } from "../counts";
import { UsageError } from "../errors";
import { isCode } from "../files/kinds";
import { OutputFile } from "../files/output-file";
import { findStats } from "../files/stats";
import { escapeLines, print } from "../output";
import { checkOutputs } from "../report/check-outputs";
import { renderHtml } from "../report/html/render";
import type { Report } from "../report/model";
import { LIMITS } from "../report/notes";
import { formatTable, type TableOptions } from "../report/table";
import { createRun } from "../run/create-run";
import { refuseExpandedGlob } from "../run/globs";
import { noteUncovered, noteUnmatched } from "../run/hints";
import { endLike, runNode, withRunFolder } from "../run/launch";
import { checkOptions, noteMisplaced } from "../run/options";
import { findScript } from "../run/script";
import { watchInterrupts } from "./interrupts";
import { toReport } from "./merge";
import { readSaved } from "./saved";

export interface ProfileOptions extends Omit<TableOptions, "colors"> {
  trace?: string[];
  redact?: string[];
  json?: string;
  html?: string;
}

/** Opens the outputs and gives them up again, so that a bad path fails before a long run. */
function tryOutputs({ json, html }: ProfileOptions): void {
  const outputs = { "--json": json, "--html": html };
  checkOutputs(outputs, []);
  for (const [option, file] of Object.entries(outputs)) {
    if (file && isCode(file)) throw new UsageError(`${option} needs the name of a file to write, not the code ${file}`);
  }
  for (const file of [json, html]) if (file && findStats(file)?.isFIFO() !== true) new OutputFile(file).discard();
}

function save(name: string, text: string): void {
  const file = new OutputFile(name);
  try {
    file.write(text);
    file.commit();
  } finally {
    file.discard();
  }
}

async function show(report: Report, options: ProfileOptions): Promise<void> {
  const { json, html } = options;
  if (json) save(json, JSON.stringify(report) + "\n");
  if (html) save(html, renderHtml(report));
  const heading = `${countOf(report.calls, "call")} of ${countOf(report.functions.length, "function")} in ${report.files[0]}`;
  const table = formatTable(report, { ...options, colors: wantsColors("stdout") }, heading);
  const written = (json ? `Report: ${json}\n` : "") + (html ? `Flame graph: ${html}\n` : "");
  await print(table + (written && "\n" + escapeLines(written)));
}

export async function profileScript(name: string, args: string[], options: ProfileOptions): Promise<void> {
  const { trace = ["."], redact } = options;
  refuseExpandedGlob(process.argv.slice(0, process.argv.length - args.length), args);
  checkOptions({ trace }, []);
  noteMisplaced(["trace", "json", "html"], options, args);
  const script = findScript(name);
  const run = createRun({ trace, redact });
  tryOutputs(options);

  const ending = await withRunFolder(run, async (folder) => {
    run.profile = { folder, limits: LIMITS, withTree: Boolean(options.json || options.html) };
    const start = Date.now();
    const ended = await runNode([script, ...args], run, { onStart: (child) => watchInterrupts(child, folder) });
    const end = Date.now();
    const saved = await readSaved(folder);
    if (options.trace) noteUnmatched(trace, run.matches!);
    else noteUncovered(script, run.matches!);
    await show(toReport(saved, { files: [name], start, end }), options);
    return ended;
  });
  endLike(ending);
}
