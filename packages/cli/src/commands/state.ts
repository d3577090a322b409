import type { Command } from "commander";
import { UsageError } from "../errors";
import type { StateOptions } from "../state/run";
import { append } from "./repeated-options";

const HELP = `
A rules file holds JavaScript. Run only one that you trust. This one counts errors:
  rules:
    - key: errors
      subscribe: log/error/#
      template: counter

Changes go to standard output, and the rest to standard error. The command runs
while it has a log, a broker, a server or a ticker. Ctrl-C saves the state and ends it.

Examples:
  mlog state --check rules.yml
  mlog state rules.yml --log logs/app.log --log logs/worker.log
  cat old.log | mlog state rules.yml --log -`;

export function addState(program: Command): void {
  program
    .command("state")
    .summary("derive live state, metrics and alerts from logs and MQTT")
    .description("Runs rules that derive live state, metrics and alerts from log entries and MQTT messages.")
    .argument("<rules>", "a YAML file of rules")
    .option("--log <file>", "follow a log from its saved position or its end (repeatable; - is standard input)", append)
    .option("--from-start", "also read the entries already in a log that has no saved position")
    .option("--check", "report the faults in the rules file, and start nothing")
    .option("-q, --quiet", "do not print changes")
    .allowExcessArguments()
    .addHelpText("after", HELP)
    .action(async (file: string, options: StateOptions, { args }: Command) => {
      if (args.length > 1)
        throw new UsageError(`Name one rules file, and put --log before each log, as in: --log ${args[1]}`);
      if (options.fromStart && !options.log)
        throw new UsageError("--from-start needs a log. Name one with --log FILE.");
      const { runState } = await import("../state/run");
      await runState(file, options);
    });
}
