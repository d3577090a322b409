#!/usr/bin/env node
import { Command, CommanderError } from "commander";
import manifest from "../package.json" with { type: "json" };
import { addCatalog } from "./commands/catalog";
import { addCompile } from "./commands/compile";
import { addProfile } from "./commands/profile";
import { addReport } from "./commands/report";
import { addRun } from "./commands/run";
import { addSites } from "./commands/sites";
import { addState } from "./commands/state";
import { addView } from "./commands/view";
import { UsageError, UserError } from "./errors";
import { toFileError } from "./files/file-error";
import { escapeLines, maskArguments, printNote } from "./output";

const HELP = `
From a script to a flame graph:
  mlog run --trace 'src/**' --out app.log src/app.ts
  mlog view app.log
  mlog report --html flame.html app.log

Exit status: 0 on success, 1 for a fault in the input, 2 for one in the command
line. "mlog run" and "mlog profile" pass on the script's own.`;

// A reader such as `head` may close the pipe when it has enough.
for (const stream of [process.stdout, process.stderr]) {
  stream.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code === "EPIPE") process.exit();
    if (stream === process.stdout) printNote(toFileError("write", "standard output", error).message);
    process.exit(1);
  });
}

const program = new Command("mlog")
  .description("Runs programs with tracing, and turns their logs into call trees and flame graphs.")
  .version(manifest.version, "-V, --version", "print the version")
  .enablePositionalOptions()
  .configureOutput({
    outputError: (text, write) => write(escapeLines(maskArguments(text).replace(/^error: /, "mlog: "))),
  })
  .showHelpAfterError("Add --help to see the usage.")
  .addHelpText("after", HELP)
  .exitOverride();

// A command imports its work only when it runs, so that none pays for loading Babel but those that use it.
for (const add of [addRun, addProfile, addView, addReport, addSites, addCompile, addCatalog, addState]) add(program);

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) process.exitCode = error.exitCode && 2;
  else if (error instanceof UserError) {
    printNote(error.message);
    process.exitCode = error instanceof UsageError ? 2 : 1;
  } else throw error;
}
