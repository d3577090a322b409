import { resolve } from "node:path";
import { transformSync, type BabelFileResult, type ParserOptions, type TransformOptions } from "@babel/core";
import plugin, { type Metadata, type Options } from "@mlog/babel-plugin";
import { checkOptions, Follower, getSettings, mayNeedWork, type Caller } from "@mlog/babel-plugin/internal";
import { createEmittedPlugin, isWritten, type Emitted } from "./emitted";

export interface TransformSettings {
  /** The plugin's options. They win over those in `mlog.config.*`. */
  options?: Options;
  /** The folder that `options.root` and the configuration file are found from. The default is the working folder. */
  root?: string;
  /** Babel's env, which decides the default level. */
  envName?: string;
  /** Give it where the host knows. Otherwise it is read from the extension and the syntax. */
  sourceType?: "module" | "script";
  /** Takes a file that shows no sign of either module system for an ES module. */
  prefersModule?: boolean;
  /** For a component's script: its `lang`. Each line of the output then keeps its number. */
  component?: { language: string };
  /** `false` gives the sites and warnings alone, which is quicker. */
  code?: boolean;
  /** For code that another compiler wrote. The path is then that of its source. */
  emitted?: Emitted;
}

export interface Transformed extends Metadata {
  code: string;
  map: BabelFileResult["map"];
}

/** The files that `transform` can parse. */
export const SOURCE_FILE: RegExp = /\.([cm]?[jt]s|[jt]sx)$/i;

function getParserOptions(filename: string): ParserOptions {
  const plugins: ParserOptions["plugins"] = [
    "decorators",
    "decoratorAutoAccessors",
    "deferredImportEvaluation",
    "deprecatedImportAssert",
    "sourcePhaseImports",
  ];
  if (/\.([cm]?ts|tsx)$/i.test(filename)) plugins.push(["typescript", { dts: /\.d\.[cm]?ts$/i.test(filename) }]);
  // In a .ts file, `<T>value` is a cast.
  if (!/\.[cm]?ts$/i.test(filename)) plugins.push("jsx");
  return { plugins, allowReturnOutsideFunction: true, allowNewTargetOutsideFunction: true };
}

function run(code: string, options: TransformOptions): BabelFileResult {
  try {
    return transformSync(code, options)!;
  } catch (error) {
    // TypeScript's experimental decorators have a grammar of their own, which allows them on parameters.
    if ((error as { code?: string }).code !== "BABEL_PARSE_ERROR" || !code.includes("@")) throw error;
    const plugins = options.parserOpts!.plugins!.map((name) => (name === "decorators" ? "decorators-legacy" : name));
    return transformSync(code, { ...options, parserOpts: { ...options.parserOpts, plugins } })!;
  }
}

/**
 * Compiles one file's mLog calls and markers, and leaves all other syntax, TypeScript and JSX too, in place.
 * It gives nothing, without parsing, for a file that has no markers and that `trace` does not cover.
 */
export function transform(code: string, path: string, settings: TransformSettings = {}): Transformed | undefined {
  const { options = {}, root = process.cwd(), envName, component, emitted, code: wantsCode = true } = settings;
  const filename = resolve(root, path);
  if (!code) return undefined;
  const fileSettings = getSettings(checkOptions(options), root, filename, false);
  if (!mayNeedWork(code, fileSettings, new Follower(fileSettings, emitted?.file))) return undefined;
  const mlogFormat = settings.sourceType === "module" ? "module" : settings.prefersModule ? "either" : undefined;
  const caller: Caller = { name: "@mlog/unplugin", showsMlogWarnings: true, mlogFormat, mlogOutputFile: emitted?.file };
  const result = run(code, {
    filename,
    root,
    cwd: root,
    envName,
    // The project's own Babel setup is for its own build.
    configFile: false,
    babelrc: false,
    browserslistConfigFile: false,
    caller,
    plugins: [
      ...(emitted?.findSource ? [createEmittedPlugin(emitted.findSource, emitted.tracesAll)] : []),
      [plugin, options],
    ],
    ...(emitted && { shouldPrintComment: isWritten }),
    sourceType: settings.sourceType ?? (/\.m[jt]s$/i.test(emitted?.file ?? filename) ? "module" : "unambiguous"),
    parserOpts: component
      ? // One script may export what the other declares.
        { ...getParserOptions(`script.${component.language}`), allowUndeclaredExports: true }
      : getParserOptions(emitted?.file ?? filename),
    retainLines: !!component,
    code: wantsCode,
    // Left to itself, Babel prints a notice on files over 500 KB.
    compact: false,
    sourceMaps: wantsCode,
    sourceFileName: filename,
    // Babel's types lack `false`. The host chains the maps.
    inputSourceMap: false as never,
  });
  const { sites = [], warnings = [] } = (result.metadata as { mlog?: Metadata } | undefined)?.mlog ?? {};
  return { code: result.code ?? "", map: result.map, sites, warnings };
}
