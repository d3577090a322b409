// Warnings about options that would otherwise do nothing in silence. They belong to no source file.
import { existsSync, statSync } from "node:fs";
import { join } from "node:path";
import { isNegated, matchesPath } from "./globs";
import { getBase, listFolder } from "./links";
import type { Options } from "./options";

/** Past this many entries the search ends, and the glob gets the benefit of the doubt. */
const MAX_ENTRIES = 5000;
const LOOKALIKE = /^\.?m[-_]?log[-_.]?conf(?:ig)?(?:\.([cm]?[jt]s|json[c5]?|ya?ml|toml))?$/i;

// A process may load the plugin both as CommonJS and as an ES module.
const shared = globalThis as Record<symbol, { checked: Set<string>; isQuiet: boolean } | undefined>;
const state = (shared[Symbol.for("mlog.notices")] ??= { checked: new Set(), isQuiet: false });

/** For a thread or process whose parent gives the warnings. */
export function silenceNotices(): void {
  state.isQuiet = true;
}

function isFirstCheck(...subject: string[]): boolean {
  const key = subject.join("\0");
  if (state.isQuiet || state.checked.has(key)) return false;
  state.checked.add(key);
  return true;
}

function advise(extension = "json"): string {
  if (/^([cm]?js|json)$/.test(extension)) return `Name it mlog.config.${extension}`;
  if (extension.endsWith("ts")) return `Write it as JavaScript, in mlog.config.${extension === "cts" ? "cjs" : "mjs"}`;
  return "Write it as JSON, in mlog.config.json";
}

/** For a root that has no options file. */
export function warnOfMisnamedFiles(root: string): void {
  if (!isFirstCheck(root)) return;
  for (const entry of listFolder(root)) {
    const match = !entry.isDirectory() && LOOKALIKE.exec(entry.name);
    if (match) console.warn(`mLog: ${join(root, entry.name)} is not read. ${advise(match[1]?.toLowerCase())}`);
  }
}

function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    return false;
  }
}

function mayMatch(root: string, glob: string): boolean {
  // A plain path may hold characters that globs use, as the folders of routes do.
  if (existsSync(join(root, glob))) return true;
  const paths = [getBase(root, glob)];
  for (const path of paths) {
    if (paths.length > MAX_ENTRIES) return true;
    if (isFolder(path)) {
      for (const { name } of listFolder(path))
        if (name !== ".git" && (name !== "node_modules" || glob.includes(name))) paths.push(join(path, name));
    } else if (matchesPath(root, glob, path) && existsSync(path)) return true;
  }
  return false;
}

/** Most hosts never say which file was the last, so the disk is asked instead. */
export function warnOfUnmatchedGlobs(root: string, { trace }: Options): void {
  for (const glob of [trace?.include ?? []].flat()) {
    if (isNegated(glob) || !isFirstCheck(root, glob) || !existsSync(root) || mayMatch(root, glob)) continue;
    const advice = existsSync(join(root, "node_modules", glob, "package.json"))
      ? `For the package, write "node_modules/${glob}"`
      : `Globs start at ${root}`;
    console.warn(`mLog: "${glob}" in option "trace.include" matches no file. ${advice}`);
  }
}
