import { listLineage } from "../core/names";
import { tree } from "./tree";

/** No normalised name has a dot, so this key lists the files of exactly that name. */
const toExactKey = (name: string): string => "." + name;

/**
 * Has `replanFile` called when settings change for a file of this normalised name, for as long as something else
 * keeps that function alive. Hot reloading drops a module and loads it again, so the tree must not hold on to it.
 */
export function followChanges(name: string, replanFile: () => void): void {
  tree.files.add(replanFile, listLineage(name).concat(toExactKey(name)));
}

/** Makes the sites and loggers under a normalised name follow a change of settings. */
export function replan(branch: string): void {
  const run = (replanFile: () => void): void => replanFile();
  tree.epoch++;
  tree.files.forEach(branch, run);
  // A branch below a file's name is one of its traced functions.
  listLineage(branch)
    .slice(1)
    .forEach((ancestor) => tree.files.forEach(toExactKey(ancestor), run));
}
