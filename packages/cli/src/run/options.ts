import { parseFilter, parseLevel } from "@mlog/runtime/levels";
import { UsageError } from "../errors";
import { isCode } from "../files/kinds";
import { printNote } from "../output";

export interface RunOptions {
  level?: string;
  trace?: string[];
  out?: string;
  args?: boolean;
  result?: boolean;
  redact?: string[];
}

/** Refuses options that cannot work, and notes those that will not do what was likely meant. */
export function checkOptions(options: RunOptions, scriptArgs: string[]): void {
  const { level = "", trace, out, args, result } = options;
  if ((args || result) && !trace)
    throw new UsageError(`--${args ? "args" : "result"} needs --trace, as in --trace 'src/**'`);
  if (trace?.some((glob) => !glob.trim())) throw new UsageError("--trace needs a glob, such as 'src/**'");
  if (out !== undefined && (!out || out === "-" || isCode(out)))
    throw new UsageError(`--out is overwritten, so it needs the name of a log, such as trace.jsonl, not "${out}"`);

  const filter = parseFilter(level);
  if (trace && filter.has("") && Math.max(...filter.values()) < parseLevel("debug"))
    printNote(`--trace logs at debug, which --level ${level} leaves out. Use --level debug, or leave --level out.`);
  noteMisplaced(["trace", "out", "redact"], options, scriptArgs);
}

export function noteMisplaced<Options>(
  names: (keyof Options & string)[],
  options: Options,
  scriptArgs: string[],
): void {
  for (const name of names) {
    if (!options[name] && scriptArgs.some((arg) => arg.split("=")[0] === `--${name}`))
      printNote(
        `--${name} follows the script, so it goes to the program. If it is for mlog, put it before the script.`,
      );
  }
}
