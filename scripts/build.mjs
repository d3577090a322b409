// Builds every package, or those named as arguments. It needs no pnpm, because npm runs it when installing from git.
import { fileURLToPath } from "node:url";
import { build } from "tsdown";
import { assignExports, requireBuiltins, requireOnUse } from "./commonjs-plugins.mjs";
import { declareGlobalOnce, declareModuleExports } from "./declaration-plugins.mjs";
import { collectLicences, dropLibraryStyles } from "./page-plugins.mjs";
import { requireImports } from "./start-plugins.mjs";

const inPackages = (path) => fileURLToPath(new URL(`../packages/${path}`, import.meta.url));

// In each of these, `#FOLDER/name` is the file of that name in its `node` or its `browser` folder.
const FOLDERS_WITH_PLATFORMS = ["platform", "appenders", "pipeline"];

const runtimeFor = (platform, entries) => ({
  outDir: `dist/${platform}`,
  platform,
  entry: {
    index: `src/index.${platform}.ts`,
    ...Object.fromEntries(entries.map((name) => [name, `src/${name}.ts`])),
    ...Object.fromEntries(
      ["electron-log", "debug", "otel", "http", "pino", "nest"].map((name) => [name, `src/integrations/${name}.ts`]),
    ),
  },
  alias: Object.fromEntries(
    FOLDERS_WITH_PLATFORMS.map((folder) => [`#${folder}`, inPackages(`runtime/src/${folder}/${platform}`)]),
  ),
  // What only Node can run stands behind `IS_NODE`, and must leave no import of Node's modules in the browser's build.
  treeshake: { moduleSideEffects: false },
  define: { IS_NODE: String(platform === "node"), IS_WORKERD: "false" },
  deps: { neverBundle: [/^node:/] },
});

/** A chunk of all that an entry imports, however indirectly, and that no earlier chunk has taken. */
const importsOf = (entry, name) => ({
  name(id, modules) {
    const reached = new Set([id]);
    for (const module of reached) modules.getModuleInfo(module)?.importers.forEach((importer) => reached.add(importer));
    reached.delete(id);
    return [...reached].some((importer) => importer.endsWith(entry)) ? name : null;
  },
});

// Node resolves, reads and links each file by itself, so the code that most programs load is in as few as can be.
const COMMON_CHUNKS = [importsOf("index.node.ts", "runtime"), importsOf("v1.ts", "compiled")];

// Only CommonJS can load a file at once when it is first needed. No code in these runs before an appender opens or
// `loadConfig` is called.
const LATE_CHUNKS = [
  { name: "network", test: /appenders[\\/](http[\\/]|socket[\\/]|node[\\/](http|websocket)).*(?<!\.d)\.ts$/ },
  { name: "config-files", test: /(files[\\/](load|merge|repeated-keys)|node[\\/](json-file|encoding))\.ts$/ },
];

const nodeRuntime = (format, groups) => ({
  ...runtimeFor("node", ["v1", "global", "testing", "internal", "live"]),
  format: [format],
  // The bundler asks for this where a chunk does not take in all that it imports.
  inputOptions: { preserveEntrySignatures: "allow-extension" },
  outputOptions: {
    codeSplitting: { groups, includeDependenciesRecursively: false },
    // Node would scan them at every start. The declarations keep theirs.
    comments: { jsdoc: false },
  },
});

const nodeModules = nodeRuntime("esm", COMMON_CHUNKS);

const nodeCommonJs = {
  ...nodeRuntime("cjs", [...LATE_CHUNKS, ...COMMON_CHUNKS]),
  plugins: [assignExports, requireBuiltins, ...LATE_CHUNKS.map(({ name }) => requireOnUse(name))],
  clean: false,
};

// Pages get this entry too, so it has its own copy of what it needs from the shared file.
const levelNames = { entry: ["src/level-names.ts"], outDir: "dist/node", clean: false };

const browserRuntime = runtimeFor("browser", ["v1", "live", "testing"]);

// It shares the browser's declarations.
const workerdRuntime = {
  ...browserRuntime,
  outDir: "dist/workerd",
  define: { ...browserRuntime.define, IS_WORKERD: "true" },
  dts: false,
};

// The files that `mlog report --html` copies into each page.
const reportPage = {
  entry: { page: "src/report/html/page/main.ts" },
  outDir: "dist/page",
  platform: "browser",
  format: ["iife"],
  outputOptions: { entryFileNames: "page.js" },
  dts: false,
  minify: true,
  deps: { onlyBundle: false },
  copy: ["src/report/html/page/styles", "src/report/html/page/body.html"],
  plugins: [dropLibraryStyles, collectLicences],
};

// What `mlog catalog` runs in a fresh Node and in a page. Each is one file, with the collector inside.
const probe = (name, options) => ({
  entry: [`src/catalog/probes/${name}.ts`],
  outDir: "dist/probes",
  clean: false,
  dts: false,
  deps: { alwaysBundle: [/^@mlog\//], onlyBundle: false },
  ...options,
});
const probes = [
  probe("node", { format: ["esm"] }),
  probe("page", { platform: "browser", format: ["iife"], outputOptions: { name: "probe", entryFileNames: "page.js" } }),
];

// A program waits for the command, and for Node's loader on two threads. So each holds the little that it needs of the
// runtime and the plugin, and loads neither package to start.
// `mlog compile` loads both anyway, and shares the plugin's reading of the options file.
const isCopied = (id, importer) =>
  /^@mlog\/(runtime|babel-plugin)\//.test(id) && !/src[\\/]compile[\\/]/.test(importer);
const quickToStart = {
  deps: { alwaysBundle: isCopied, onlyBundle: ["picomatch"] },
  treeshake: { moduleSideEffects: false },
  plugins: [requireImports, collectLicences],
};
const nodeLoader = { entry: ["src/register.ts", "src/hooks.ts"], ...quickToStart };
const command = { entry: ["src/main.ts"], format: ["esm"], dts: false, ...quickToStart };

// The loader lies beside the entries, which name it by its path.
const bundlers = ["vite", "rollup", "webpack", "rspack", "esbuild", "next"];
const bundlerPlugins = {
  entry: {
    ...Object.fromEntries(bundlers.map((name) => [name, `src/${name}.ts`])),
    "webpack-loader": "src/bundlers/webpack-loader.ts",
  },
  outDir: "dist/bundlers",
};

const targets = {
  runtime: [nodeModules, nodeCommonJs, levelNames, browserRuntime, workerdRuntime],
  "babel-plugin": [{ entry: ["src/index.ts", "src/internal.ts"] }],
  collector: [{ entry: ["src/index.ts"], platform: "neutral" }],
  unplugin: [nodeLoader, { entry: ["src/internal.ts"], clean: false }, bundlerPlugins],
  state: [{ entry: ["src/index.ts"] }],
  cli: [command, reportPage, ...probes],
};

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(targets);
for (const name of names) {
  for (const target of targets[name]) {
    await build({
      config: false,
      cwd: inPackages(name),
      tsconfig: inPackages("../tsconfig.base.json"),
      format: ["esm", "cjs"],
      platform: "node",
      target: "es2022",
      fixedExtension: true,
      hash: false,
      // Rebuilding one package leaves its files in place for whatever is running on them.
      clean: process.argv.length === 2,
      dts: { oxc: true },
      logLevel: "warn",
      // A `trace` pattern that reaches mLog's own code would have the logger log itself.
      banner: { js: "// mlog-ignore-file" },
      ...target,
      // The source is written as modules, and a CommonJS file is sloppy unless it says otherwise.
      outputOptions: { strict: true, plugins: [declareModuleExports, declareGlobalOnce], ...target.outputOptions },
    });
  }
}
