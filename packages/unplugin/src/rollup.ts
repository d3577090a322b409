import type { Options } from "@mlog/babel-plugin";
import { checkOptions, getFileStamp } from "@mlog/babel-plugin/internal";
import type { Plugin } from "rollup";
import { getCacheKey, listOptionsFiles, readOptions, type Build } from "./bundlers/build";
import { createTransformHook, toSourceFile } from "./bundlers/transform-hook";
import { loadUnplugin } from "./bundlers/unplugin";

/** mLog for Rollup, which has no mode or root: it follows `NODE_ENV` and the working folder. */
export default function mlog(options: Options = {}): Plugin {
  const inline = checkOptions(options);
  const getBuild = (): Build => ({
    options: inline,
    root: process.cwd(),
    isProduction: process.env.NODE_ENV === "production",
  });
  // For each module, the stamps of the files that were read to follow its imports.
  const followed = new Map<string, [string, string][]>();
  const noteReads = (file: string, reads: Set<string>): void =>
    void followed.set(
      file,
      [...reads].map((read) => [read, getFileStamp(read)]),
    );
  const isStale = ({ mlog, mlogReads = [] }: { mlog?: string; mlogReads?: [string, string][] }): boolean =>
    mlog !== getCacheKey(getBuild()) || mlogReads.some(([read, stamp]) => getFileStamp(read) !== stamp);

  return loadUnplugin().createRollupPlugin(() => ({
    name: "mlog",
    buildStart() {
      for (const file of listOptionsFiles(getBuild())) this.addWatchFile(file);
      readOptions(getBuild());
    },
    transform: createTransformHook(getBuild, undefined, noteReads),
    rollup: {
      // Rollup's cache keeps each module's `meta`, and otherwise looks only at its text.
      moduleParsed: ({ id, meta }) => {
        meta.mlog = getCacheKey(getBuild());
        meta.mlogReads = followed.get(toSourceFile(id) ?? "") ?? meta.mlogReads;
      },
      shouldTransformCachedModule: {
        // The first answer counts, and the CommonJS plugin answers for every module.
        order: "pre",
        handler: ({ id, meta }) => (toSourceFile(id) && isStale(meta) ? true : null),
      },
    },
  }))() as Plugin;
}
