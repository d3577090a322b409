import { normalizeName } from "../core/names";
import { fields, text } from "../options/parse";
import { changeBranch, toFolded } from "./branch";
import { copySettings } from "./check";
import { inherit } from "./inherit";
import { isLocked } from "./locked";
import { getNode, setup } from "./nodes";
import type { LoggerSettings } from "./types";

export function setDefaults(name: string, settings: LoggerSettings): void {
  const key = normalizeName(text(name, "configureDefaults's name"));
  fields(setup.ownDefinitions.shape)(settings, `configureDefaults("${name}")`);
  const defaults = copySettings(settings);
  const branch = getNode(key);
  changeBranch(
    branch,
    (node, inherited) => {
      const written = inherit(inherited.library.written, node === branch ? defaults : node.defaults);
      return { ...node.layers, library: toFolded(written, node.name, setup.ownDefinitions) };
    },
    () => {
      branch.defaults = defaults;
    },
  );
}

/** Sets a library's defaults for its own branch. Any setting of the application's beats them. */
export function configureDefaults(name: string, settings: LoggerSettings): void {
  if (!isLocked()) return setDefaults(name, settings);
  // Anyone may still decorate once the lock is taken.
  const { decorators } = settings;
  if (decorators) setDefaults(name, { ...setup.nodes.get(normalizeName(name))?.defaults, decorators });
}
