import { existsSync, readFileSync, realpathSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, dirname, join, relative, resolve } from "node:path";
import { UserError } from "../errors";
import { isCode } from "../files/kinds";
import { findStats } from "../files/stats";

const ENDINGS = [".js", ".ts", ".tsx", ".mjs", ".mts", ".cjs", ".cts", ".jsx"];

/** Node's own search, which reads a folder's package.json. */
function resolveEntry(path: string): string | undefined {
  try {
    return createRequire(import.meta.url).resolve(path);
  } catch {
    return undefined;
  }
}

/** pnpm, and npm on Windows, put a shell script in `.bin` in place of a link. */
function isShim(path: string): boolean {
  if (basename(dirname(path)) !== ".bin") return false;
  try {
    return readFileSync(path, "utf8").startsWith("#!/bin/sh");
  } catch {
    // Node reports a file that cannot be read.
    return false;
  }
}

function advise(script: string): string {
  if (/^(?:node|tsx|ts-node)$/.test(script)) return `Leave out "${script}": mlog runs the script itself.`;
  if (/^(?:npm|npx|pnpm|yarn)$/.test(script)) return `Name the file that ${script} would run.`;
  const command = join("node_modules/.bin", script);
  if (/[\\/]/.test(script) || !findStats(command)?.isFile()) return "Check the path.";
  // Only a link tells which file the command runs.
  const file = relative(".", realpathSync(command));
  return `To run that command, name its file: ${isCode(file) ? file : `see "bin" in its package.json`}`;
}

/** Gives the whole path of the file that a word of the command line stands for. */
export function findScript(script: string): string {
  const path = resolve(script);
  const isFolder = findStats(path)?.isDirectory();
  if (isShim(path))
    throw new UserError(`Cannot run ${script}: it is a shell script. Name the file under "bin" in its package.json.`);
  if (isFolder === false) return path;
  const withEndings = (stem: string): string[] => ENDINGS.map((ending) => stem + ending);
  const found =
    [...withEndings(path), path.replace(/js$/, "ts")].find((file) => findStats(file)?.isFile()) ??
    (isFolder && (resolveEntry(path) ?? withEndings(join(path, "index")).find(existsSync)));
  if (found) return found;
  throw new UserError(
    isFolder
      ? `Cannot run ${script}: it is a folder with no index file. Name the program's entry file.`
      : `Cannot find the script ${script} in ${process.cwd()}. ${advise(script)}`,
  );
}
