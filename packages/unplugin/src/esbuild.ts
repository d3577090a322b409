import { readFile } from "node:fs/promises";
import { basename, relative } from "node:path";
import type { Options } from "@mlog/babel-plugin";
import { checkOptions } from "@mlog/babel-plugin/internal";
import type { BuildOptions, OnLoadResult, PartialMessage, Plugin, PluginBuild } from "esbuild";
import { listOptionsFiles, readOptions, type Build } from "./bundlers/build";
import { compileModule } from "./bundlers/module";
import { readError, readWarning, type Problem } from "./bundlers/problem";
import { loadUnplugin } from "./bundlers/unplugin";
import { toMapComment } from "./inline-map";
import { SOURCE_FILE } from "./transform";

/** esbuild has no mode, so this is what the bundle will see as `NODE_ENV`, or else what the build sees. */
function isProduction(settings: BuildOptions): boolean {
  const { define, platform = "browser" } = settings;
  const defined = define?.["process.env.NODE_ENV"];
  if (defined) return /^["'`]production["'`]$/.test(defined);
  const minify = settings.minify || (settings.minifyWhitespace && settings.minifyIdentifiers && settings.minifySyntax);
  return (!!minify && platform === "browser") || process.env.NODE_ENV === "production";
}

/** As in esbuild, the longest extension wins. */
function isLoadedAsCode(file: string, { loader = {} }: BuildOptions): boolean {
  const [extension] = Object.keys(loader)
    .filter((ending) => ending && file.endsWith(ending))
    .sort((a, b) => b.length - a.length);
  return !extension || /^([jt]sx?|default)$/.test(loader[extension]!);
}

function load(
  source: string,
  file: string,
  build: Build,
  { format }: BuildOptions,
  reads: Set<string>,
): OnLoadResult | undefined {
  const toMessage = ({ message, line, column }: Problem): PartialMessage => ({
    text: message,
    location: line
      ? { file: relative(build.root, file), line, column, lineText: source.split(/\r?\n/)[line - 1] }
      : null,
  });
  try {
    const compiled = compileModule(source, file, build, { prefersModule: format === "esm" }, reads);
    if (!compiled) return undefined;
    const map = JSON.stringify({ ...compiled.map, sources: [encodeURIComponent(basename(file))] });
    return {
      contents: `${compiled.code}\n${toMapComment(map)}\n`,
      loader: "default",
      warnings: compiled.warnings.map((warning) => toMessage(readWarning(warning))),
    };
  } catch (error) {
    return { errors: [toMessage(readError(error, file))] };
  }
}

// unplugin's `transform` would guess each file's loader, and read files that the build loads as text.
function setup(host: PluginBuild, options: Options): void {
  const settings = host.initialOptions;
  const build: Build = { options, root: settings.absWorkingDir ?? process.cwd(), isProduction: isProduction(settings) };
  const optionsFiles = listOptionsFiles(build);
  readOptions(build);
  // Any answer hides the file from later plugins, even one that only names files to watch.
  const isLast = settings.plugins?.at(-1)?.name === "mlog";

  host.onLoad({ filter: SOURCE_FILE, namespace: "file" }, async ({ path, with: attributes }) => {
    if (attributes.type || !isLoadedAsCode(path, settings)) return undefined;
    // Another plugin may have made the path up.
    const source = await readFile(path, "utf8").catch(() => undefined);
    const reads = new Set<string>();
    const result = source === undefined ? undefined : load(source, path, build, settings, reads);
    return result || isLast ? { ...result, watchFiles: [...optionsFiles, ...reads] } : undefined;
  });
}

/** mLog for esbuild. */
export default function mlog(options: Options = {}): Plugin {
  const inline = checkOptions(options);
  return loadUnplugin().createEsbuildPlugin(() => ({
    name: "mlog",
    esbuild: { setup: (host) => setup(host, inline) },
  }))();
}
