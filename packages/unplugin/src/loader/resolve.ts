import { statSync } from "node:fs";
import { dirname, isAbsolute, join, resolve } from "node:path";
import { findAliases, needsLowering } from "./typescript";

const EXTENSIONS = [".ts", ".tsx", ".js", ".jsx", ".mts", ".mjs", ".cts", ".cjs", ".json"];

export const isRuntime = (specifier: string): boolean => /^@mlog\/runtime($|\/)/.test(specifier);

function isFile(path: string): boolean {
  try {
    return !!statSync(path, { throwIfNoEntry: false })?.isFile();
  } catch {
    return false;
  }
}

function* listCandidates(path: string, importer: string | undefined): Generator<string> {
  yield* [path.replace(/\.([cm]?)js(x?)$/, ".$1ts$2"), path.replace(/\.js$/, ".tsx"), path];
  // In an ES module, JavaScript must spell its imports out, as it must without the loader.
  const extensions = EXTENSIONS.filter((extension) => !importer || needsLowering(importer) || needsLowering(extension));
  for (const base of [path, join(path, "index")]) yield* extensions.map((extension) => base + extension);
}

function getPaths(specifier: string, importer: string | undefined): string[] {
  const isPath = /^\.\.?($|[\\/])/.test(specifier) || isAbsolute(specifier);
  const aliases = !isPath && importer ? findAliases(specifier, importer) : [];
  return isPath ? [resolve(importer ? dirname(importer) : ".", specifier)] : aliases;
}

/** The file that TypeScript would find for a specifier that Node finds nothing for. */
export function findSource(specifier: string, importer: string | undefined): string | undefined {
  for (const path of getPaths(specifier, importer)) {
    for (const candidate of listCandidates(path, importer)) if (isFile(candidate)) return candidate;
  }
  return undefined;
}

/** The same for a plain relative import in TypeScript, before Node has tried it, since Node is slow to fail. */
export function foreseeSource(specifier: string, importer: string | undefined): string | undefined {
  if (!importer || !needsLowering(importer) || !/^\.\.?\/[^?#%\\]*$/.test(specifier)) return undefined;
  return isFile(resolve(dirname(importer), specifier)) ? undefined : findSource(specifier, importer);
}

/** The files that decide where following an import leads. JavaScript prefers them in another order, so all count. */
export function findPossibleSources(specifier: string, importer: string): string[] {
  if (needsLowering(importer)) return [findSource(specifier, importer) ?? ""];
  return getPaths(specifier, importer)
    .flatMap((path) => [...listCandidates(path, undefined)])
    .filter(isFile);
}
