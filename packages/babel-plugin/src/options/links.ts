import { readdirSync, realpathSync, type Dirent } from "node:fs";
import { isAbsolute, join, relative, resolve, sep } from "node:path";
import picomatch from "picomatch";

interface Link {
  path: string;
  target: string;
}

/** A folder's entries, or none if it cannot be read. */
export function listFolder(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch {
    return [];
  }
}

/** The file or folder that a glob names before its first wildcard. */
export const getBase = (root: string, glob: string): string =>
  resolve(root, picomatch.scan(glob, { unescape: true }).base);

function follow(path: string): Link[] {
  try {
    const target = realpathSync(path);
    return target === path ? [] : [{ path, target }];
  } catch {
    return [];
  }
}

/** The links in a folder, and in the package scopes in it. */
function listLinks(folder: string): Link[] {
  return listFolder(folder).flatMap((entry) => {
    const path = join(folder, entry.name);
    return entry.name.startsWith("@") ? listLinks(path) : entry.isSymbolicLink() ? follow(path) : [];
  });
}

function isWithin(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way.split(sep)[0] !== ".." && !isAbsolute(way);
}

function findLinks(root: string, glob: string): Link[] {
  const base = getBase(root, glob);
  const folders = new Set(glob.includes("node_modules") ? [base, join(root, "node_modules")] : [base]);
  // A workspace links each of its packages, and this one is no dependency of itself.
  return [...follow(base), ...[...folders].flatMap(listLinks).filter(({ target }) => !isWithin(target, root))];
}

const known = new Map<string, Link[]>();

/** Hosts name a file by its real path. These are its other paths, through the symbolic links that a glob leads to. */
export function getLinkedPaths(root: string, glob: string, path: string): string[] {
  const key = `${root}\0${glob}`;
  if (!known.has(key)) known.set(key, findLinks(root, glob));
  return known
    .get(key)!
    .filter(({ target }) => path === target || path.startsWith(target + sep))
    .map((link) => link.path + path.slice(link.target.length));
}
