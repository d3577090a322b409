import { isUtf8 } from "node:buffer";
import { existsSync, readFileSync, realpathSync } from "node:fs";
import path from "node:path";
import { stripVTControlCharacters } from "node:util";
import { detectEncoding, parseJson } from "@mlog/runtime/internal";
import { toMapComment, transform, type Transformed } from "@mlog/unplugin/internal";
import { UserError } from "../errors";
import { withFile } from "../files/file-error";
import { readStamp, type Build } from "./build";
import { replaceFiles, type Replacement } from "./replace";
import { chainMaps, readMap, splitLink, type InputMap } from "./source-map";

export type Outcome =
  | { kind: "plain"; warnings: string[] }
  | { kind: "compiled"; warnings: string[]; kept: number; removed: number; hasMap: boolean }
  | { kind: "current" }
  /** An earlier run compiled it with other options. */
  | { kind: "stale"; level: string }
  /** The build wrote it again while it was being compiled. */
  | { kind: "overtaken" };

/** What tsc and SWC turn `async` into for a target before ES2017. */
const LOWERED_ASYNC = /\b(__awaiter|_async_to_generator)\b/;

function isInModulePackage(folder: string): boolean {
  const manifest = path.join(folder, "package.json");
  if (!existsSync(manifest)) return path.dirname(folder) !== folder && isInModulePackage(path.dirname(folder));
  const json = withFile("read", manifest, () => parseJson(readFileSync(manifest))) as { type?: string } | null;
  return json?.type === "module";
}

function describeFault(file: string, error: unknown): UserError {
  const { message, loc, mlogPlace } = error as Error & { loc?: { line: number; column: number }; mlogPlace?: string };
  // Babel puts the source's path before the cause, and quotes the emitted code after it.
  const [first = ""] = stripVTControlCharacters(message).split("\n");
  const cause = first.replace(/^.*?\.[cm]?[jt]sx?: (mLog: )?/i, "").replace(/ \(\d+:\d+\):?$/, "");
  if (loc) return new UserError(`Cannot compile ${file}:${loc.line}:${loc.column + 1}: ${cause}`);
  return new UserError(`Cannot compile ${file}: ${mlogPlace ? `${mlogPlace}: ` : ""}${cause}`);
}

function runPlugin(file: string, code: string, map: InputMap | undefined, build: Build): Transformed | undefined {
  try {
    const real = realpathSync(file);
    return transform(code, map?.source ?? file, {
      options: build.options,
      prefersModule: /\.jsx?$/i.test(file) && isInModulePackage(path.dirname(real)),
      emitted: { file: real, findSource: map?.findSource },
    });
  } catch (error) {
    throw describeFault(file, error);
  }
}

const hasChanged = (code: string, result: Transformed | undefined): result is Transformed =>
  !!result && (result.sites.length > 0 || (result.code.includes("_mlog") && !code.includes("_mlog")));

/** A map that cannot be used matters only if the file has something to compile. */
function readNeededMap(file: string, code: string, url: string | undefined, build: Build): InputMap | undefined {
  try {
    return readMap(path.resolve(file), url);
  } catch (error) {
    if (!hasChanged(code, runPlugin(file, code, undefined, build))) return undefined;
    throw new UserError(`Cannot compile ${file}: ${(error as Error).message}.`);
  }
}

function findLimits(file: string, code: string, { sites }: Transformed): string[] {
  const isTraced = sites.some(({ kind, kept }) => kept && ["logFunc", "logFile", "trace"].includes(kind));
  if (!isTraced || !LOWERED_ASYNC.test(code)) return [];
  return [`${file}: its async functions were rewritten, so their traces are wrong. Set "target" to ES2017 or later.`];
}

/** Compiles one file and its map in place. If it throws, both are as they were. */
export function compileFile(file: string, build: Build): Outcome {
  const bytes = withFile("read", file, () => readFileSync(file));
  const encoding = detectEncoding(bytes);
  const { code, url } = splitLink(new TextDecoder(encoding).decode(bytes));
  const stamp = readStamp(code);
  if (stamp)
    return stamp.digest === readStamp(build.stamp)!.digest
      ? { kind: "current" }
      : { kind: "stale", level: stamp.level };

  const map = readNeededMap(file, code, url, build);
  const result = runPlugin(file, code, map, build);
  const warnings = result?.warnings ?? [];
  if (!hasChanged(code, result)) return { kind: "plain", warnings };
  if (encoding === "utf-8" && !isUtf8(bytes))
    throw new UserError(
      `Cannot compile ${file}: it is not UTF-8, so some of its text would be lost. Save it as UTF-8.`,
    );

  const replacements: Replacement[] = [];
  const lines = [result.code, build.stamp];
  if (map) {
    const text = chainMaps(map, result.map!);
    // The map goes first: if the process is killed in between, the next run finds a marked map beside unmarked code.
    if (map.stored) replacements.push({ ...map.stored, text });
    if (url) lines.push(map.stored ? `//# sourceMappingURL=${url}` : toMapComment(text));
  }
  replacements.push({ file, bytes, text: lines.join("\n") + "\n" });
  if (!replaceFiles(replacements)) return { kind: "overtaken" };

  const kept = result.sites.filter((site) => site.kept).length;
  const removed = result.sites.length - kept;
  return { kind: "compiled", warnings: [...warnings, ...findLimits(file, code, result)], kept, removed, hasMap: !!map };
}
