import { readFileSync, statSync } from "node:fs";
import { createRequire, Module } from "node:module";
import { dirname, resolve } from "node:path";
import { detectEncoding } from "@mlog/runtime/internal";

let reads: Set<string> | undefined;

/** Adds to `files` each file that `work` reads to follow imports, so that a host can watch them. */
export function collectReads<Result>(files: Set<string>, work: () => Result): Result {
  const outer = reads;
  reads = files;
  try {
    return work();
  } finally {
    reads = outer;
  }
}

/** Changes when the file does. Empty if there is no such file, or the path cannot name one. */
export function getFileStamp(file: string): string {
  try {
    const stats = statSync(file, { throwIfNoEntry: false });
    return stats?.isFile() ? `${stats.mtimeMs}:${stats.ctimeMs}:${stats.size}` : "";
  } catch {
    return "";
  }
}

export const noteRead = (file: string): void => void reads?.add(file);

/** Keeps what `read` makes of each file until that file changes. */
export function cacheByFile<Value>(read: (file: string) => Value): (file: string) => Value {
  const cache = new Map<string, { stamp: string; value: Value }>();
  return (file) => {
    noteRead(file);
    const stamp = getFileStamp(file);
    if (cache.get(file)?.stamp !== stamp) cache.set(file, { stamp, value: read(file) });
    return cache.get(file)!.value;
  };
}

export function readText(file: string): string {
  const bytes = readFileSync(file);
  return new TextDecoder(detectEncoding(bytes)).decode(bytes);
}

/** The folder and those above it, nearest first. */
export const listFolders = (folder: string): string[] =>
  dirname(folder) === folder ? [folder] : [folder, ...listFolders(dirname(folder))];

export const isDependency = (file: string): boolean => /[\\/]node_modules[\\/]/.test(file);

/** The source that a compiler made the file from, if its source map tells. */
export function findSource(file: string, text: string): string | undefined {
  const url = /^\/\/# sourceMappingURL=(\S+)\s*$/m.exec(text)?.[1];
  if (!url) return undefined;
  try {
    const isInline = url.startsWith("data:");
    const place = isInline ? file : resolve(dirname(file), decodeURIComponent(url));
    const json = isInline ? Buffer.from(url.slice(url.indexOf(",") + 1), "base64").toString() : readText(place);
    const { sources, sourceRoot } = JSON.parse(json) as { sources: string[]; sourceRoot?: string };
    return sources.length === 1 ? resolve(dirname(place), sourceRoot ?? "", sources[0]!) : undefined;
  } catch {
    return undefined;
  }
}

const libraries = new Map<string, unknown>();

/** Most builds never need these libraries. A new module's `require` is Node's own, which takes ES modules in Jest too. */
export function loadLibrary<Library>(name: string): Library {
  if (!libraries.has(name))
    libraries.set(name, new Module("mlog").require(createRequire(import.meta.url).resolve(name)));
  return libraries.get(name) as Library;
}
