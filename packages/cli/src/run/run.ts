import { mkdirSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { UsageError } from "../errors";
import { withFile } from "../files/file-error";
import { findStats, wouldReplace } from "../files/stats";
import { createRun } from "./create-run";
import { refuseExpandedGlob } from "./globs";
import { noteNextStep, noteUnmatched } from "./hints";
import { endLike, runNode, withRunFolder } from "./launch";
import { checkOptions, type RunOptions } from "./options";
import { findScript } from "./script";

function emptyLog(out: string, script: string): void {
  if (wouldReplace(out, script)) throw new UsageError(`--out ${out} would overwrite the script. Choose another name.`);
  withFile("write", out, () => {
    mkdirSync(dirname(out), { recursive: true });
    // Closing a pipe would tell its reader that the log has ended.
    if (!findStats(out)?.isFIFO()) writeFileSync(out, "");
  });
}

export async function runScript(name: string, args: string[], options: RunOptions): Promise<void> {
  refuseExpandedGlob(process.argv.slice(0, process.argv.length - args.length), args);
  checkOptions(options, args);
  const script = findScript(name);
  const run = createRun(options);
  if (options.out) emptyLog(options.out, script);

  const { trace, level } = options;
  const start = async (): ReturnType<typeof runNode> => {
    const ended = await runNode([script, ...args], run, { level });
    if (trace) noteUnmatched(trace, run.matches!);
    return ended;
  };
  const ending = await (trace ? withRunFolder(run, start) : start());
  if (process.stderr.isTTY) noteNextStep(options);
  endLike(ending);
}
