import { createRequire } from "node:module";
import { dirname } from "node:path";
import type { TransformFailure, TransformOptions } from "esbuild";
import { createPathsMatcher, getTsconfig, type PathsMatcher, type TsConfigResult } from "get-tsconfig";

/** Files that Node cannot run as they are. */
export const needsLowering = (file: string): boolean => /\.([cm]?ts|[jt]sx)$/i.test(file);
export const isDependency = (file: string): boolean => /[\\/]node_modules[\\/]/.test(file);

const require = createRequire(import.meta.url);
const cache = new Map<string, unknown>();
const matchers = new Map<string, PathsMatcher | null>();

export const findTsconfig = (file: string): TsConfigResult | null =>
  isDependency(file) ? null : getTsconfig(dirname(file), "tsconfig.json", cache);

/** Where the `paths` and `baseUrl` of the importer's tsconfig.json send a specifier. */
export function findAliases(specifier: string, importer: string): string[] {
  const tsconfig = findTsconfig(importer);
  if (!tsconfig) return [];
  if (!matchers.has(tsconfig.path)) matchers.set(tsconfig.path, createPathsMatcher(tsconfig));
  return matchers.get(tsconfig.path)?.(specifier) ?? [];
}

function runEsbuild(code: string, options: TransformOptions, isRetry = false): string {
  try {
    return (require("esbuild") as typeof import("esbuild")).transformSync(code, options).code;
  } catch (error) {
    // Ctrl-C ends esbuild's process, even if the program goes on. A new copy of its module starts another.
    if (!isRetry && (error as Error).message.includes("The service")) {
      delete require.cache[require.resolve("esbuild")];
      return runEsbuild(code, options, true);
    }
    const [first] = (error as Partial<TransformFailure>).errors ?? [];
    if (!first?.location) throw error;
    const { line, column, lineText } = first.location;
    const message = `${options.sourcefile}:${line}:${column + 1}: ${first.text}\n${lineText.slice(0, 200)}`;
    throw Object.assign(new SyntaxError(message), { stack: `SyntaxError: ${message}` });
  }
}

/** Turns TypeScript and JSX into JavaScript that this Node runs. An inline source map in the code is carried on. */
export function lower(code: string, file: string, format?: "cjs"): string {
  const { jsx, ...compilerOptions } = findTsconfig(file)?.config.compilerOptions ?? {};
  return runEsbuild(code, {
    loader: /sx$/i.test(file) ? (/tsx$/i.test(file) ? "tsx" : "jsx") : "ts",
    format,
    platform: "node",
    target: `node${process.versions.node}`,
    jsx: jsx === "react" ? "transform" : "automatic",
    tsconfigRaw: JSON.stringify({ compilerOptions }),
    sourcefile: file,
    sourcemap: "inline",
  });
}

/** Whether JavaScript uses a variable that only CommonJS has, and does not declare it. */
export function usesCommonJsVariables(code: string): boolean {
  const names = ["require", "module", "exports", "__dirname", "__filename"];
  if (!new RegExp(`\\b(${names.join("|")})\\b`).test(code)) return false;
  const define = Object.fromEntries(names.map((name) => [name, "_mlogFreeVariable"]));
  return runEsbuild(code, { define }).includes("_mlogFreeVariable");
}
