const { createProject } = require("../support/project");

const FILES = {
  "app.mjs": 'import { log } from "./log.mjs";\nlog.debug("a debug line");\n',
  "log.mjs": 'export { mLog as log } from "@mlog/runtime";\n',
};

// Each defines `build`, which gives the compiled app and keeps the host's cache from one call to the next.
const withWebpack = (name, load) => `
  const bundler = ${load};
  const compiler = bundler({ mode: "development", devtool: false, cache: true, entry: "./app.mjs",
    externals: { "@mlog/runtime": "commonjs @mlog/runtime" }, plugins: [require("@mlog/unplugin/${name}")(options)] });
  let done, watching;
  const build = () => new Promise((resolve) => {
    done = () => fs.readFileSync("dist/main.js", "utf8").includes("console") === isChanged && resolve(fs.readFileSync("dist/main.js", "utf8"));
    watching ??= compiler.watch({}, () => done());
  });`;

const HOSTS = {
  webpack: withWebpack("webpack", 'require("webpack")'),
  Rspack: withWebpack("rspack", 'require("@rspack/core").rspack'),
  Rollup: `
    let cache;
    async function build() {
      const plugins = [require("@mlog/unplugin/rollup")(options)];
      const bundle = await require("rollup").rollup({ input: "app.mjs", cache, external: /^@mlog/, plugins, onwarn() {} });
      cache = bundle.cache;
      return (await bundle.generate({})).output[0].code;
    }`,
  esbuild: `
    let done, context;
    const report = { name: "report", setup: (host) => host.onEnd(({ outputFiles }) => done(outputFiles[0].text)) };
    const build = () => new Promise((resolve) => {
      done = resolve;
      const plugins = [report, require("@mlog/unplugin/esbuild")(options)];
      context ??= require("esbuild").context({ entryPoints: ["app.mjs"], write: false, plugins }).then((made) => made.watch());
    });`,
  "Vite's dev server": `
    const server = await (await import("vite")).createServer({ logLevel: "silent", cacheDir: ".vite",
      server: { middlewareMode: true, ws: false }, plugins: [require("@mlog/unplugin/vite")(options)] });
    const changed = new Promise((resolve) => server.watcher.on("change", () => setTimeout(resolve, 100)));
    async function build() {
      if (isChanged) await changed;
      return (await server.environments.ssr.transformRequest("/app.mjs")).code;
    }`,
};

test.each(Object.keys(HOSTS))("%s compiles a file again when the file that it follows changes", (host) => {
  const project = createProject({
    ...FILES,
    "run.cjs": `(async () => {
      const fs = require("node:fs");
      const options = { level: "info" };
      let isChanged = false;
      ${HOSTS[host]}
      const before = await build();
      await new Promise((resolve) => setTimeout(resolve, 300));
      isChanged = true;
      fs.writeFileSync("log.mjs", "export const log = console;");
      console.log([before, await build()].map((code) => code.includes("a debug line")).join());
      process.exit();
    })();`,
  });
  expect(project.node("run.cjs", { timeout: 20_000 })).toMatchObject({ stdout: "false,true\n", stderr: "" });
});

test.each(["app.ts", "app.cts"])("Node's loader follows a package import from %s", (app) => {
  const project = createProject({
    "package.json": '{ "type": "module", "imports": { "#log": "./log.ts" } }',
    "mlog.config.json": '{ "level": "info" }',
    "log.ts": FILES["log.mjs"],
    [app]: 'import { log } from "#log";\nlog.debug(console.log("evaluated"));\nconsole.log("ran");',
  });
  const { stdout, stderr } = project.node(["--import", "@mlog/unplugin/register", app]);
  expect({ stdout, stderr }).toEqual({ stdout: "ran\n", stderr: "" });
});
