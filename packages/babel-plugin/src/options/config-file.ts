import { spawnSync } from "node:child_process";
import { readFileSync, statSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { JsonError, parseJson } from "@mlog/runtime/internal";
import { warnOfMisnamedFiles } from "./notices";
import { checkOptions, type Options } from "./options";

const NAMES = ["js", "cjs", "mjs", "json"].map((extension) => `mlog.config.${extension}`);

// What JSON would lose in silence travels as the name of its kind, so that the options check can refuse it.
const PRINT_OPTIONS = `
  const refuse = (reason) => {
    console.error(reason);
    process.exit(1);
  };
  const rename = (extension) => "Name it " + process.argv[2].replace(/[^.]*$/, extension);
  const asModule = "it is written as CommonJS, but Node loads it as an ES module. " + rename("cjs");
  process.on("uncaughtExceptionMonitor", (error) => {
    const isOwn = String(error?.stack).split("\\n").find((line) => /^ +at /.test(line))?.includes(process.argv[1]);
    if (isOwn && /^(module|exports|require|__dirname|__filename) is not defined/.test(error.message)) refuse(asModule);
  });
  const loaded = await import(process.argv[1]);
  const options = await (loaded.default?.__esModule ? loaded.default.default : loaded.default);
  // Under -e, "module" is a global that holds node:module, so an ES module can assign to it without an error.
  if (options === undefined && globalThis.module?.exports) refuse(asModule);
  if (typeof options !== "object") refuse("it must export an object of options, with export default or module.exports");
  const keep = (key, value) => {
    const kind = {}.toString.call(value).slice(8, -1);
    return /^(Object|Array|String|Number|Boolean|Null|Undefined)$/.test(kind) ? value : { "mlog:kind": kind };
  };
  (await import("node:fs")).writeFileSync(3, JSON.stringify(options, keep));
  process.exit(0);`;

const restoreKind = (_key: string, value: { "mlog:kind"?: string } | null): unknown =>
  value?.["mlog:kind"] ? { [Symbol.toStringTag]: value["mlog:kind"] } : value;

const loaded = new Map<string, { stamp: string; options: Options }>();

/** Changes when the file does. Empty if there is no such file. */
export function getStamp(file: string): string {
  const stats = statSync(file, { throwIfNoEntry: false });
  return stats?.isFile() ? `${stats.mtimeMs}:${stats.ctimeMs}:${stats.size}` : "";
}

/** The places where the options file may be, in order of preference. */
export function getConfigPaths(root: string, configFile: Options["configFile"]): string[] {
  if (configFile === false) return [];
  return configFile ? [resolve(root, configFile)] : NAMES.map((name) => join(root, name));
}

export function findConfigFile(root: string, configFile: Options["configFile"]): string | undefined {
  return getConfigPaths(root, configFile).find(getStamp);
}

/** Babel plugins are synchronous, and Node never reloads an ES module. A process of its own solves both. */
function evaluate(file: string): string {
  const { status, output, error } = spawnSync(
    process.execPath,
    ["--input-type=module", "-e", PRINT_OPTIONS, pathToFileURL(file).href, basename(file)],
    {
      stdio: ["ignore", "ignore", "pipe", "pipe"],
      encoding: "utf8",
      timeout: 30_000,
      // NODE_OPTIONS may load this plugin, which would read the file again.
      env: { ...process.env, NODE_OPTIONS: "", ELECTRON_RUN_AS_NODE: "1" },
    },
  );
  if ((error as { code?: string } | undefined)?.code === "ETIMEDOUT")
    throw new Error("it gave no options within 30 seconds. Take the slow work out of it");
  if (status !== 0)
    throw new Error(error?.message ?? output[2]!.replace(/^\s+at .*node:.*\n|^Node\.js v.*/gm, "").trim());
  if (!output[3]) throw new Error("it ended the process before it gave its options. Take out process.exit");
  return output[3];
}

function read(file: string): unknown {
  try {
    return /\.json$/i.test(file) ? parseJson(readFileSync(file)) : JSON.parse(evaluate(file), restoreKind);
  } catch (error) {
    const place = error instanceof JsonError ? `${file}:${error.line}` : file;
    throw new Error(`mLog: cannot read ${place}: ${(error as Error).message}`, { cause: error });
  }
}

/** Changes when the text of the root's options file does, or when one is added or deleted. */
export function getFingerprint(root: string): string {
  const file = findConfigFile(root, undefined);
  return file ? readFileSync(file, "base64") : "";
}

/** The options in the root's file, if it has one. */
export function loadConfigFile(root: string, configFile: Options["configFile"]): Options {
  const file = findConfigFile(root, configFile);
  if (!file && configFile)
    throw new Error(
      `mLog: option "configFile" names ${resolve(root, configFile)}, which does not exist. Correct the path, which starts at the root`,
    );
  if (!file && configFile === undefined) warnOfMisnamedFiles(root);
  if (!file) return {};
  const stamp = getStamp(file);
  if (loaded.get(file)?.stamp !== stamp) loaded.set(file, { stamp, options: checkOptions(read(file), file) });
  return loaded.get(file)!.options;
}
