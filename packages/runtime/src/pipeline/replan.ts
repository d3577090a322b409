import { isInBranch } from "../core/names";
import { tree } from "./tree";

/** Makes the sites and loggers under a normalised name follow a change of settings. */
export function replan(branch: string): void {
  tree.epoch++;
  tree.files.forEach((file) => {
    // A branch below a file's name is one of its traced functions.
    if (isInBranch(file.name, branch) || isInBranch(branch, file.name)) file.replan();
  });
}
