import type { BabelFile, PluginObj } from "@babel/core";

/** What `@mlog/unplugin` says through Babel's `caller`. */
export interface Caller {
  name: string;
  /** The host takes the warnings from the metadata, so they are not printed. */
  showsMlogWarnings?: boolean;
  /** The file is an ES module, or is one unless it uses CommonJS. */
  mlogFormat?: "module" | "either";
  /** The real path of the file that another compiler wrote. Babel's `filename` is then the path of its source. */
  mlogOutputFile?: string;
}

/** What else happens to the file, in this run of Babel and after it. */
export interface Host {
  format: Caller["mlogFormat"];
  /** unplugin leaves JSX to settings that Babel never sees. */
  isUnplugin: boolean;
  showsWarnings: boolean;
  isOnlyTransform: boolean;
  isBesideTypeScriptOnly: boolean;
  lowersTypeScript: boolean;
  /** The variables that other plugins are told to compile JSX to. */
  jsxFactories: string[];
}

type Plugin = PluginObj & { key: string; options?: Record<string, unknown> };

const PRAGMA_OPTIONS = ["pragma", "pragmaFrag", "jsxPragma", "jsxPragmaFrag"];

export function getHost({ opts }: BabelFile): Host {
  const caller = opts.caller as Caller | undefined;
  // By now Babel has put the presets' plugins in this list, unless they have passes of their own.
  const passes = [opts, ...(opts.presets ?? [])] as { plugins: Plugin[] }[];
  const plugins = passes.flatMap((pass) => pass.plugins);
  const transforms = plugins.filter(({ post, visitor }) => post || Object.keys(visitor).some((key) => key[0] !== "_"));
  return {
    format: caller?.mlogFormat,
    isUnplugin: caller?.name === "@mlog/unplugin",
    showsWarnings: !!caller?.showsMlogWarnings,
    isOnlyTransform: transforms.length === 1 && passes.length === 1,
    isBesideTypeScriptOnly:
      transforms.length === 2 && passes.length === 1 && transforms.some(({ key }) => key === "transform-typescript"),
    lowersTypeScript: plugins.some(({ key }) => key === "transform-typescript"),
    jsxFactories: plugins
      .flatMap(({ options }) => PRAGMA_OPTIONS.map((name) => options?.[name]))
      .flatMap((pragma) => (typeof pragma === "string" ? pragma.split(".", 1) : [])),
  };
}
