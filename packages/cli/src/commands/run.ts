import type { Command } from "commander";
import type { RunOptions } from "../run/options";
import { createLevelOption } from "./level-option";
import { append, createRedactOption } from "./repeated-options";

const EXAMPLES = `
Options go before the script. Quote a glob, so that the shell leaves it alone.

Examples:
  mlog run --trace 'src/**' --out trace.jsonl src/main.ts --port 8080
  mlog run --trace 'node_modules/acorn/**' --out trace.jsonl parse.js
  mlog run --level warn,src/db=debug app.js`;

export function addRun(program: Command): void {
  program
    .command("run")
    .summary("run a JavaScript or TypeScript program with logging and tracing")
    .description("Runs a JavaScript or TypeScript program through the transform, with no set-up.")
    .argument("<script>", "the program's entry file")
    .argument("[arguments...]", "passed on to the program")
    .addOption(createLevelOption("a level or a filter, such as info or warn,src/db=debug"))
    .option("--trace <glob>", "trace every function of the matching files; may be repeated", append)
    .option("--out <file>", "write the log there as JSON lines, replacing the file")
    .option("--args", "log the arguments of the calls that --trace covers")
    .option("--result", "log their results")
    .addOption(createRedactOption())
    .passThroughOptions()
    .addHelpText("after", EXAMPLES)
    .action(async (script: string, args: string[], options: RunOptions) => {
      const { runScript } = await import("../run/run");
      await runScript(script, args, options);
    });
}
