import { createRequire } from "node:module";
import { isMainThread } from "node:worker_threads";
import type { default as Remapping, SourceMapInput } from "@jridgewell/remapping";
import type { Options } from "@mlog/babel-plugin";
import { getSettings, isCovered, silenceNotices } from "@mlog/babel-plugin/internal";
import { toMapComment } from "../inline-map";
import type { Notes } from "./cache";
import { getStamp } from "./inputs";
import { readPackageMap, type PackageMap } from "./package-map";
import { loadPlugin, loadTransform } from "./packages";
import { noteMatch, readRun } from "./run";
import { isDependency } from "./typescript";

const require = createRequire(import.meta.url);
const run = readRun();
const root = run?.root ?? process.cwd();
const globs = [run?.options.trace?.include ?? []].flat();
const matched = new Set<number>();

function noteMatches({ root, file }: { root: string; file: string }): void {
  globs.forEach((include, index) => {
    if (matched.has(index) || !isCovered(root, file, { include })) return;
    matched.add(index);
    noteMatch(run!, index);
  });
}

// Warnings about the options come once: from `mlog run`, or else from the main thread, which may compile nothing.
if (run || !isMainThread) silenceNotices();
else getSettings({}, root, undefined, false);

type Settings = ReturnType<typeof getSettings>;

/** The options as they apply to a file that is being loaded, or nothing if it is mLog's own. */
export function findSettings(source: string, file: string): Settings | undefined {
  // The build puts this line on mLog's own code.
  if (source.startsWith("// mlog-ignore-file\n") && /[\\/]dist[\\/]/.test(file)) return undefined;
  const settings = getSettings(run?.options ?? {}, root, file, false);
  if (settings.trace) noteMatches(settings);
  return settings;
}

/** All that the options change about a file's output. */
export const describeSettings = (settings: Settings | undefined): unknown => [settings, root, !!run];

function writeMap(own: object, shipped: PackageMap | undefined): string {
  const remapping = shipped && (require("@jridgewell/remapping") as typeof Remapping);
  const map = (remapping ? remapping([own, shipped.decoded] as SourceMapInput[], () => null) : own) as {
    names: string[];
  };
  // Node would put these in place of the engine's names, which are better: `Cart.total` rather than `total`.
  const names = map.names.map(() => "");
  return JSON.stringify({ ...map, names });
}

/** Compiles a file's calls and markers, with an inline source map. A file that has none comes back as it is. */
export function compileMarkers(source: string, settings: Settings, isModule: boolean, notes: Notes): string {
  if (!source || !loadPlugin().mayNeedWork(source, settings)) return source;

  const file = settings.filename;
  const options: Options = { backend: settings.backend ?? "runtime", ...run?.options };
  const { transform } = loadTransform();
  const shipped = settings.trace && isDependency(file) ? readPackageMap(source, file, notes) : undefined;
  const emitted = shipped && { file, findSource: shipped.findSource, tracesAll: true };
  try {
    const sourceType = isModule ? "module" : undefined;
    const result = transform(source, file, { options, root, sourceType, envName: run && "development", emitted })!;
    if (!isDependency(file)) notes.warnings.push(...result.warnings);
    else if (result.sites.length === 0) return source;
    // The plugin warns if this package is missing.
    if (result.code.includes("electron-log"))
      notes.inputs.push([[file, "electron-log"], getStamp([file, "electron-log"])]);
    return `${result.code}\n${toMapComment(writeMap(result.map!, shipped))}\n`;
  } catch (error) {
    if ((error as { code?: string }).code !== "BABEL_PARSE_ERROR") throw error;
    // Whether it runs is for Node to say, as it would be without the loader.
    const reason = (error as Error).message.split("\n")[0];
    notes.warnings.push(`mLog: left uncompiled, since it cannot be parsed: ${reason}`);
    return source;
  }
}
