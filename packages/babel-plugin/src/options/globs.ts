import { isAbsolute, relative, resolve, sep } from "node:path";
import picomatch from "picomatch";
import { getLinkedPaths } from "./links";
import type { TraceOption } from "./options";

/** `!(a|b)` is a pattern of its own. */
export const isNegated = (glob: string): boolean => /^!(?!\()/.test(glob);

/** A plain path also stands for all that is in it. */
function expand(written: string): string[] {
  const glob = written.replace(/^(\.(\/+|$))+/, "");
  if (!glob) return ["**"];
  if (glob.endsWith("/")) return [`${glob}**`];
  return picomatch.scan(glob).isGlob ? [glob] : [glob, `${glob}/**`];
}

/** Whether a glob matches an absolute path. */
export function matchesPath(root: string, glob: string, path: string): boolean {
  return expand(glob).some((pattern) => {
    // A glob that starts above the root may lead back into it, so the path is spelled from where the glob starts.
    const up = /^(\.\.\/)*/.exec(pattern)![0];
    const name = isAbsolute(pattern) ? path : up + relative(resolve(root, up), path);
    return picomatch.isMatch(name.replaceAll(sep, "/"), pattern, { dot: true });
  });
}

/** Whether the `trace` option covers a file, given by its path from the root with forward slashes. */
export function isCovered(root: string, file: string, { include, exclude = [] }: TraceOption): boolean {
  const absolute = resolve(root, file);
  const given = [include ?? []].flat();
  const negated = given.filter(isNegated).map((glob) => glob.slice(1));
  const wanted = given.filter((glob) => !isNegated(glob));
  const isExcluded = (path: string): boolean => [exclude, negated].flat().some((glob) => matchesPath(root, glob, path));
  if (isExcluded(absolute)) return false;
  // Dependencies are traced only by a glob that asks for them.
  const isDependency = /(^|\/)node_modules\//.test(file);
  if (include === undefined || (wanted.length === 0 && negated.length > 0)) return !isDependency;
  return wanted.some(
    (glob) =>
      (!isDependency || glob.includes("node_modules")) &&
      (matchesPath(root, glob, absolute) ||
        getLinkedPaths(root, glob, absolute).some((path) => matchesPath(root, glob, path) && !isExcluded(path))),
  );
}
