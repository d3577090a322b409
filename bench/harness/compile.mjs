import { transformSync } from "@babel/core";
import plugin from "@mlog/babel-plugin";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

const BENCH = fileURLToPath(new URL("..", import.meta.url));

/** Transforms source with the plugin on its default settings. */
export const compile = (source, options) =>
  transformSync(source, { cwd: BENCH, babelrc: false, configFile: false, plugins: [plugin], ...options }).code;

/** Compiles a file of bench/ into bench/out, and gives the result's path from bench/. */
export function compiled(path, pluginOptions = {}) {
  const output = join(BENCH, "out", path);
  mkdirSync(dirname(output), { recursive: true });
  const options = { filename: path, envName: "development", plugins: [[plugin, pluginOptions]] };
  writeFileSync(output, compile(readFileSync(join(BENCH, path), "utf8"), options));
  return `out/${path}`;
}
