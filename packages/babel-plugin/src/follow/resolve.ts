import { existsSync, realpathSync } from "node:fs";
import { dirname, isAbsolute, join, resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import type * as GetTsconfig from "get-tsconfig";
import type * as ImportMetaResolve from "import-meta-resolve";
import { cacheByFile, getFileStamp, isDependency, listFolders, loadLibrary, noteRead } from "./files";

const TYPESCRIPT = [".ts", ".tsx", ".mts", ".cts"];
const JAVASCRIPT = [".js", ".jsx", ".mjs", ".cjs"];
const PLATFORMS = [".native", ".ios", ".android", ".web"];
const CONDITIONS = [
  ["node", "import"],
  ["node", "require"],
  ["browser", "import"],
];

export const isRelative = (specifier: string): boolean => /^\.\.?(\/|$)/.test(specifier) || isAbsolute(specifier);

/** The file that a path stands for, and those that React Native would take in its place. */
function findFiles(path: string, importer: string): string[] {
  const isTyped = /\.[cm]?tsx?$/i.test(importer);
  const extensions = isTyped ? [...TYPESCRIPT, ...JAVASCRIPT] : [...JAVASCRIPT, ...TYPESCRIPT];
  const sources = [path.replace(/\.([cm]?)js(x?)$/, ".$1ts$2"), path.replace(/\.js$/, ".tsx")];
  const exact = (isTyped ? [...sources, path] : [path, ...sources]).find(getFileStamp);
  if (exact) return [realpathSync(exact)];
  for (const stem of [path, join(path, "index")]) {
    const extension = extensions.find((ending) => getFileStamp(stem + ending));
    if (!extension) continue;
    const files = ["", ...PLATFORMS].map((platform) => stem + platform + extension);
    return files.filter(getFileStamp).map((file) => realpathSync(file));
  }
  return [];
}

const readTsconfig = cacheByFile((path) => {
  const { parseTsconfig, createPathsMatcher } = loadLibrary<typeof GetTsconfig>("get-tsconfig");
  try {
    const config = parseTsconfig(path);
    const references = (config.references ?? []).map((reference) => resolve(dirname(path), reference.path));
    return { match: createPathsMatcher({ path, config }), references: references.filter(getFileStamp) };
  } catch {
    // The project's own compiler reports a broken file, and the import is then one that cannot be followed.
    return { match: null, references: [] };
  }
});

function findAliased(specifier: string, importer: string): string[] {
  if (isDependency(importer)) return [];
  const nearest = listFolders(dirname(importer))
    .flatMap((folder) => [join(folder, "tsconfig.json"), join(folder, "jsconfig.json")])
    .find(getFileStamp);
  // Vite's templates keep their options in a file that tsconfig.json refers to.
  for (const config of nearest ? [nearest, ...readTsconfig(nearest).references] : []) {
    for (const path of readTsconfig(config).match?.(specifier) ?? []) {
      const files = findFiles(resolve(path), importer);
      if (files.length > 0) return files;
    }
  }
  return [];
}

/** The real folder of the installed package that a specifier names. */
export function findPackage(specifier: string, importer: string): string | undefined {
  const name = /^(@[^/]+\/)?[^/]*/.exec(specifier)![0];
  const folder = listFolders(dirname(importer))
    .map((above) => join(above, "node_modules", name))
    .find(existsSync);
  return folder && realpathSync(folder);
}

function findExported(specifier: string, importer: string, conditions: string[]): string[] {
  const { moduleResolve } = loadLibrary<typeof ImportMetaResolve>("import-meta-resolve");
  let url: URL | string | undefined;
  try {
    url = moduleResolve(specifier, pathToFileURL(importer), new Set(conditions));
  } catch (error) {
    // Node wants the exact name, where a compiler also tries extensions.
    url = (error as { url?: string }).url;
  }
  return String(url).startsWith("file:") ? findFiles(fileURLToPath(url!), importer) : [];
}

/**
 * The files that an import may load: several if that depends on the platform, and none if it is not found.
 * It gives nothing for an installed package, unless `entersPackages`. A workspace's package does not count as one.
 */
export function resolveImport(specifier: string, importer: string, entersPackages: boolean): string[] | undefined {
  if (isRelative(specifier)) return findFiles(resolve(dirname(importer), specifier), importer);
  const aliased = findAliased(specifier, importer);
  if (aliased.length > 0) return aliased;
  const folder = findPackage(specifier, importer);
  if (folder && isDependency(folder) && !entersPackages) return undefined;
  const manifest = listFolders(folder ?? dirname(importer))
    .map((above) => join(above, "package.json"))
    .find(getFileStamp);
  if (manifest) noteRead(manifest);
  return [...new Set(CONDITIONS.flatMap((conditions) => findExported(specifier, importer, conditions)))];
}
