import { InvalidArgumentError, Option, type Command } from "commander";
import type { ReportOptions } from "../report/show";
import { SORT_KEYS } from "../report/table";

function parseTop(text: string): number {
  if (text.toLowerCase() === "all") return Infinity;
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError('Use a whole number above 0, or "all".');
  return Number(text);
}

export function addReport(program: Command): void {
  program
    .command("report")
    .summary("turn logs into a table of functions, a flame graph or a trace")
    .description(
      "Reports calls, total, self and busy time, percentiles and errors by function, and tasks by name. Reads mLog's JSON lines and any log with Enter and Exit lines, plain or gzipped.",
    )
    .argument("[files...]", "logs, in any order; - or none reads standard input")
    .option("--json", "print the whole report as JSON in place of the table")
    .option("--html <out>", "also write a flame graph as one offline page")
    .option("--chrome <out>", "also write Trace Event JSON, for Perfetto")
    .addOption(new Option("--sort <column>", "order of the table").choices(Object.keys(SORT_KEYS)).default("total"))
    .option("--top <rows>", 'rows in the table, or "all"', parseTop, 30)
    .addHelpText(
      "after",
      "\nExamples:\n  mlog report app.log\n  mlog report --sort self --html report.html logs/*\n  node app.js | mlog report",
    )
    .action(async (files: string[], options: ReportOptions) => {
      const { showReport } = await import("../report/show");
      await showReport(files, options);
    });
}
