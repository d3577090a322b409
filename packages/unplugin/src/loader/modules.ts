import type { LoadFnOutput, ResolveFnOutput, ResolveHookContext } from "node:module";
import { fileURLToPath, pathToFileURL } from "node:url";
import { compileJavaScript } from "./compile";
import { parsesAsCommonJs } from "./format";
import { findSource, foreseeSource, isRuntime } from "./resolve";
import { needsLowering } from "./typescript";

export const toPath = (url: string | undefined): string | undefined =>
  url?.startsWith("file:") ? fileURLToPath(url) : undefined;

/** What to ask Node for first. */
export function getRequest(specifier: string, { parentURL }: ResolveHookContext): string {
  const file = foreseeSource(specifier, toPath(parentURL));
  return file ? pathToFileURL(file).href : specifier;
}

/** What to ask Node for after it has failed to resolve an import. It throws the failure if there is nothing. */
export function getRetry(
  error: unknown,
  specifier: string,
  context: ResolveHookContext,
): [string, Partial<ResolveHookContext>] {
  if (isRuntime(specifier)) return [specifier, { ...context, parentURL: import.meta.url }];
  const { code = "", url } = error as { code?: string; url?: string };
  if (!/MODULE_NOT_FOUND|UNSUPPORTED_DIR_IMPORT/.test(code)) throw error;
  // Node's URL has been through `imports` and `exports`.
  const file = findSource(toPath(url) ?? toPath(specifier) ?? specifier, toPath(context.parentURL));
  if (!file) throw error;
  return [pathToFileURL(file).href + (url ? new URL(url).search : ""), context];
}

/** Compiles the JavaScript that Node has read. */
export function compileLoaded(loaded: LoadFnOutput, file: string): LoadFnOutput {
  const { format, source } = loaded;
  if (!source || (format && format !== "module" && format !== "commonjs")) return loaded;
  const text = typeof source === "string" ? source : new TextDecoder().decode(source as Uint8Array);
  const compiled = compileJavaScript(text, file, format ? format === "module" : !parsesAsCommonJs(text));
  return compiled === text ? loaded : { ...loaded, source: compiled };
}

/**
 * An ES module that gives the exports of TypeScript that became CommonJS. Node would look for their names in the
 * file on disk. esbuild lists them at the end of its output.
 */
export function createFacade(source: string, file: string): string | undefined {
  if (!source.includes("module.exports = __toCommonJS(")) return undefined;
  const list = /^0 && \(module\.exports = \{\n([^]*?)\n\}\);/m.exec(source)?.[1]?.split(",\n") ?? [];
  const path = JSON.stringify(file);
  return [
    `const all = process.getBuiltinModule("node:module").createRequire(${path})(${path});`,
    `export default ${/\.cts$/i.test(file) ? "all" : '"default" in all ? all.default : all'};`,
    ...list.map((item, index) => {
      const from = /\.\.\.require\((.+)\)/.exec(item)?.[1];
      const name = /"(?:[^"\\]|\\.)*"/.exec(item)?.[0] ?? JSON.stringify(item.split(":")[0]!.trim());
      return from ? `export * from ${from};` : `const e${index} = all[${name}]; export { e${index} as ${name} };`;
    }),
  ].join("\n");
}

/** TypeScript imports JSON without saying so. */
export function addJsonType(resolved: ResolveFnOutput, importer: string | undefined): ResolveFnOutput {
  const isImplied = resolved.url.endsWith(".json") && needsLowering(toPath(importer) ?? "");
  return isImplied ? { ...resolved, importAttributes: { type: "json" } } : resolved;
}
