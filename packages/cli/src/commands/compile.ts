import type { Command } from "commander";
import { createLevelOption } from "./level-option";

const EXAMPLES = `
Run it in the project's root: logger names start there, and options come from its
mlog.config.*. Without a level, it keeps everything, or info and above if NODE_ENV
is production. Build with source maps, so that entries name your sources.

Examples:
  tsc && mlog compile dist --level info
  nest build && NODE_ENV=production mlog compile dist
  mlog compile dist --watch`;

export function addCompile(program: Command): void {
  program
    .command("compile")
    .summary("compile the log calls in what tsc, SWC or the Nest CLI wrote")
    .description("Compiles the log calls and markers in a build's output, and rewrites its files and maps in place.")
    .argument("<dir>", "the folder that the build wrote, such as dist")
    .addOption(createLevelOption("the build's level, such as info or warn,src/db=debug"))
    .option("-w, --watch", "go on, and compile each file that the build writes")
    .addHelpText("after", EXAMPLES)
    .action(async (folder: string, { level, watch }: { level?: string; watch?: boolean }) => {
      const { compileFolder, watchFolder } = await import("../compile/folder");
      await (watch ? watchFolder : compileFolder)(folder, level);
    });
}
