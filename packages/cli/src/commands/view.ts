import { InvalidArgumentError, type Command } from "commander";
import type { ViewOptions } from "../view/show";
import { createLevelOption } from "./level-option";

const EXAMPLES = `
Examples:
  mlog view app.log
  mlog view --follow --level warn,src/db=debug logs/app.log
  mlog view --failed app.log
  kubectl logs deploy/shop | mlog view --slowest 5 --where route=/orders
  FORCE_COLOR=1 mlog view app.log.gz | less -R`;

const MAX_SLOWEST = 1000;
const MAX_CONDITIONS = 30;

function parseCount(text: string): number {
  if (/^\d+$/.test(text) && Number(text) >= 1 && Number(text) <= MAX_SLOWEST) return Number(text);
  throw new InvalidArgumentError(`Give a whole number from 1 to ${MAX_SLOWEST}.`);
}

function addCondition(text: string, earlier: string[] = []): string[] {
  if (text.indexOf("=") < 1) throw new InvalidArgumentError("Give KEY=VALUE, such as status=500.");
  if (earlier.length >= MAX_CONDITIONS) throw new InvalidArgumentError(`Give at most ${MAX_CONDITIONS} conditions.`);
  return [...earlier, text];
}

export function addView(program: Command): void {
  program
    .command("view")
    .summary("show a log in colour, with calls indented")
    .description("Shows a log in colour, with calls indented. Lines that are not mLog entries pass through.")
    .argument("[files...]", "logs of JSON lines, plain or gzipped, in any order; - or none reads standard input")
    .addOption(createLevelOption("show only these levels, such as info or warn,src/db=debug"))
    .option("--failed", "show only the tasks that failed or are stuck, each as a whole tree")
    .option("--slowest <n>", "show only the n slowest tasks", parseCount)
    .option("--where <key=value>", "show only the tasks with such an entry; repeat it to narrow down", addCondition)
    .option("-f, --follow", "keep showing new lines, also when the file rolls or is truncated")
    .addHelpText("after", EXAMPLES)
    .action(async (files: string[], options: ViewOptions) => {
      const { showLogs } = await import("../view/show");
      await showLogs(files, options);
    });
}
