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

function getCandidates(path: string, importer: string | undefined): string[] {
  const sources = [path.replace(/\.([cm]?)js(x?)$/, ".$1ts$2"), path.replace(/\.js$/, ".tsx"), path];
  // In an ES module, JavaScript must spell its imports out, as it must without the loader.
  const extensions = EXTENSIONS.filter((extension) => !importer || needsLowering(importer) || needsLowering(extension));
  return [...sources, ...[path, join(path, "index")].flatMap((base) => extensions.map((end) => base + end))];
}

function getPaths(specifier: string, importer: string | undefined): string[] {
  const isPath = /^\.\.?($|[\\/])/.test(specifier) || isAbsolute(specifier);
  const aliases = !isPath && importer ? findAliases(specifier, importer) : [];
  return isPath ? [resolve(importer ? dirname(importer) : ".", specifier)] : aliases;
}

/** The file that TypeScript would find for a specifier that Node finds nothing for. */
export function findSource(specifier: string, importer: string | undefined): string | undefined {
  return getPaths(specifier, importer)
    .flatMap((path) => getCandidates(path, importer))
    .find(isFile);
}

/** The files that decide where following an import leads. JavaScript prefers them in another order, so all count. */
export function findPossibleSources(specifier: string, importer: string): string[] {
  if (needsLowering(importer)) return [findSource(specifier, importer) ?? ""];
  return getPaths(specifier, importer)
    .flatMap((path) => getCandidates(path, undefined))
    .filter(isFile);
}
