/** One spelling for a logger's name, since both `/` and `.` separate its parts. The root's name is empty. */
export const normalizeName = (name: string): string => name.split(/[./]/).filter(Boolean).join("/");

/** Takes a normalised name. The root is its own parent. */
export const getParentName = (name: string): string => name.substring(0, name.lastIndexOf("/"));

/** A normalised name and its ancestors, up to the root. */
export const listLineage = (name: string): string[] => (name ? [name].concat(listLineage(getParentName(name))) : [""]);

/** Whether a normalised name is the branch's own or lies below it. */
export const isInBranch = (name: string, branch: string): boolean =>
  !branch || name === branch || name.startsWith(branch + "/");

/** The longest key that covers the name in whole parts, or else the root's name. */
export function findNearestName(byName: ReadonlyMap<string, unknown>, name: string): string {
  let nearest = normalizeName(name);
  while (nearest && !byName.has(nearest)) nearest = getParentName(nearest);
  return nearest;
}

/** The value under the longest key that covers the name in whole parts. */
export const findNearest = <Value>(byName: ReadonlyMap<string, Value>, name: string): Value | undefined =>
  byName.get(findNearestName(byName, name));
