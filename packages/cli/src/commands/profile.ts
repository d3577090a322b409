import type { Command } from "commander";
import type { ProfileOptions } from "../profile/profile";
import { append, createRedactOption } from "./repeated-options";
import { createSortOption, createTopOption } from "./table-options";

const EXAMPLES = `
Options go before the script. Stop a server with Ctrl-C to see its profile.

Examples:
  mlog profile src/main.ts --port 8080
  mlog profile --trace node_modules/acorn --html flame.html parse.js`;

export function addProfile(program: Command): void {
  program
    .command("profile")
    .summary("count and time a program's calls, without a log")
    .description("Runs a JavaScript or TypeScript program, and reports its calls, times and errors by function.")
    .argument("<script>", "the program's entry file")
    .argument("[arguments...]", "passed on to the program")
    .option("--trace <glob>", "cover these files in place of the project's own; may be repeated", append)
    .option("--json <out>", "also write the whole report as JSON")
    .option("--html <out>", "also write a flame graph as one offline page")
    .addOption(createRedactOption())
    .addOption(createSortOption("self"))
    .addOption(createTopOption())
    .passThroughOptions()
    .addHelpText("after", EXAMPLES)
    .action(async (script: string, args: string[], options: ProfileOptions) => {
      const { profileScript } = await import("../profile/profile");
      await profileScript(script, args, options);
    });
}
