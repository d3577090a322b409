import type { Command } from "commander";
import type { ReportOptions } from "../report/show";
import { createSortOption, createTopOption } from "./table-options";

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
    .addOption(createSortOption("total"))
    .addOption(createTopOption())
    .addHelpText(
      "after",
      "\nExamples:\n  mlog report app.log\n  mlog report --sort self --html report.html logs/*\n  node app.js | mlog report",
    )
    .action(async (files: string[], options: ReportOptions) => {
      const { showReport } = await import("../report/show");
      await showReport(files, options);
    });
}
