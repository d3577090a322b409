import { createRequire } from "node:module";
import { isMainThread } from "node:worker_threads";
import type { Options } from "@mlog/babel-plugin";
import { getSettings, isCovered, mayNeedWork, silenceNotices } from "@mlog/babel-plugin/internal";
import { noteMatch, readRun } from "./run";
import { isDependency } from "./typescript";
import { warn } from "./warn";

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

/** Compiles a file's calls and markers, with an inline source map. A file that has none comes back as it is. */
export function compileMarkers(source: string, file: string, isModule: boolean): string {
  // The build puts this line on mLog's own code.
  if (source.startsWith("// mlog-ignore-file\n") && /[\\/]dist[\\/]/.test(file)) return source;
  const settings = getSettings(run?.options ?? {}, root, file, false);
  if (settings.trace) noteMatches(settings);
  if (!source || !mayNeedWork(source, settings)) return source;

  const options: Options = { backend: settings.backend ?? "runtime", ...run?.options };
  // Babel takes a while to load, so a thread that compiles nothing goes without it.
  const { transform } = require("@mlog/unplugin/internal") as typeof import("../transform");
  try {
    const sourceType = isModule ? "module" : undefined;
    const result = transform(source, file, { options, root, sourceType, envName: run && "development" })!;
    if (!isDependency(file)) result.warnings.forEach(warn);
    else if (result.sites.length === 0) return source;
    // Node would put these in place of the engine's names, which are better: `Cart.total` rather than `total`.
    const names = result.map!.names.map(() => "");
    const map = Buffer.from(JSON.stringify({ ...result.map, names })).toString("base64");
    return `${result.code}\n//# sourceMappingURL=data:application/json;base64,${map}\n`;
  } catch (error) {
    if ((error as { code?: string }).code !== "BABEL_PARSE_ERROR") throw error;
    // Whether it runs is for Node to say, as it would be without the loader.
    const reason = (error as Error).message.split("\n")[0];
    warn(`mLog: left uncompiled, since it cannot be parsed: ${reason}`);
    return source;
  }
}
