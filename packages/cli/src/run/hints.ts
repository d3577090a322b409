import { existsSync, readFileSync, realpathSync } from "node:fs";
import { join, relative, sep } from "node:path";
import { findStats } from "../files/stats";
import { printNote } from "../output";
import type { RunOptions } from "./options";

function quote(word: string): string {
  if (/^[\w./:@+-]+$/.test(word)) return word;
  return process.platform === "win32" ? `"${word}"` : `'${word.replaceAll("'", "'\\''")}'`;
}

/** `matches` is the file in which the loader lists, by their indexes, the globs that matched. */
const readMatched = (matches: string): string[] =>
  existsSync(matches) ? readFileSync(matches, "utf8").split("\n") : [];

/** Without `--trace`, a profile covers only the project's own files, and an installed program may load none. */
export function noteUncovered(script: string, matches: string): void {
  if (readMatched(matches).includes("0")) return;
  const file = relative(".", existsSync(script) ? realpathSync(script) : script).replaceAll(sep, "/");
  const folder = /^(?:.*\/)?node_modules\/(?:@[^/]+\/)?[^/]+(?=\/)/.exec(file)?.[0];
  const advice = folder
    ? `To cover its package, add --trace ${quote(folder)}`
    : "Name the files to cover with --trace.";
  printNote(`The program loaded none of the project's own files. ${advice}`);
}

export function noteUnmatched(globs: string[], matches: string): void {
  const matched = readMatched(matches);
  globs.forEach((glob, index) => {
    if (/^'?!/.test(glob) || matched.includes(String(index))) return;
    const advice = existsSync(join("node_modules", glob, "package.json"))
      ? `For the package, use --trace ${quote(`node_modules/${glob}`)}`
      : "Globs start at the working folder, and reach dependencies only if they name node_modules.";
    printNote(`--trace ${quote(glob)} matched no file that the program loaded. ${advice}`);
  });
}

export function noteNextStep({ out, trace }: RunOptions): void {
  const stats = out ? findStats(out) : undefined;
  if (stats?.size) printNote(`Wrote ${out}. Next: mlog report ${quote(out!)} --html flame.html`);
  else if (stats?.isFile() && !trace)
    printNote(`Nothing was logged to ${out}. To trace functions, add --trace 'src/**'`);
  else if (trace && !out)
    printNote("For a flame graph, add --out trace.jsonl, then: mlog report trace.jsonl --html flame.html");
}
