import { createRequire } from "node:module";
import { join, normalize, resolve, sep } from "node:path";
import type { Options } from "@mlog/babel-plugin";
import { checkOptions } from "@mlog/babel-plugin/internal";
import type { Plugin, ResolvedConfig, ViteDevServer } from "vite";
import { getCacheKey, listOptionsFiles, readOptions, type Build } from "./bundlers/build";
import type { Format } from "./bundlers/module";
import { createStandIn, type StandIn } from "./bundlers/stand-in";
import { createTransformHook } from "./bundlers/transform-hook";
import { loadUnplugin } from "./bundlers/unplugin";

/** Vite's scan misses the import that compiling adds, and would reload the page on meeting it. */
function findRuntimeEntries(root: string): string[] {
  try {
    createRequire(join(root, "package.json")).resolve("@mlog/runtime/v1");
    return ["@mlog/runtime", "@mlog/runtime/v1"];
  } catch {
    return [];
  }
}

/** Only a restart also renews the pre-bundled dependencies. */
function restartOnChange(server: ViteDevServer, files: string[]): void {
  server.watcher.add(files.filter((file) => !file.startsWith(normalize(server.config.root) + sep)));
  server.watcher.on("all", (_event, file) => {
    if (!files.includes(normalize(file))) return;
    server.config.logger.info("mLog's options changed, restarting the server", { timestamp: true });
    void server.restart();
  });
}

/** mLog for Vite and Vitest. */
export default function mlog(options: Options = {}): Plugin {
  const build: Build = { options: checkOptions(options), root: process.cwd(), isProduction: false };
  let config: ResolvedConfig | undefined;
  let standIn: StandIn | undefined;

  /** For each module, the files that were read to follow its imports. */
  const followed = new Map<string, Set<string>>();

  function getFormat(file: string): Format | undefined {
    if (config && file.startsWith(join(config.cacheDir, "deps"))) return undefined;
    // The dev server sends the project's files to the browser as modules. Vitest gives them `require` too.
    const isServed = config?.command === "serve" && !("test" in config) && !/\.c[jt]s$/i.test(file);
    return isServed ? { sourceType: "module" } : { prefersModule: true };
  }

  const { createVitePlugin } = loadUnplugin();
  const createInner = (name: string): Plugin =>
    createVitePlugin(() => ({ name, enforce: "pre", transform: createTransformHook(() => build) }))() as Plugin;

  return createVitePlugin(() => ({
    name: "mlog",
    enforce: "pre",
    buildStart() {
      if (config?.command === "build" && config.build.watch) {
        standIn ??= createStandIn(config.cacheDir, listOptionsFiles(build));
        this.addWatchFile(standIn.file);
      }
      readOptions(build);
    },
    transform: createTransformHook(
      () => build,
      getFormat,
      (file, reads) => followed.set(file, reads),
    ),
    vite: {
      // When an import changes, the dev server keeps the importer's compiled code and only renews its URLs.
      watchChange(changed) {
        if (this.environment.mode !== "dev") return;
        const { moduleGraph } = this.environment;
        for (const [file, reads] of followed)
          if (reads.has(normalize(changed))) moduleGraph.onFileChange(file.split(sep).join("/"));
      },
      closeWatcher() {
        standIn?.stop();
        standIn = undefined;
      },
      config({ root = "." }) {
        build.root = resolve(root);
        // A build bundles workers apart, with plugins of their own.
        return { worker: { plugins: () => [createInner("mlog")] } };
      },
      configEnvironment: (name) => ({
        optimizeDeps: {
          ...(name === "client" && { include: findRuntimeEntries(build.root) }),
          // The names of these plugins are part of the key of Vite's dependency cache.
          rolldownOptions: { plugins: [createInner(`mlog-${getCacheKey({ ...build, isProduction: false })}`)] },
        },
      }),
      configResolved(resolved) {
        config = resolved;
        Object.assign(build, { root: normalize(resolved.root), isProduction: resolved.isProduction });
      },
      configureServer: (server) => restartOnChange(server, listOptionsFiles(build)),
    },
  }))() as Plugin;
}
