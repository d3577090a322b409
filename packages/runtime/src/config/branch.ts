// Changes one branch of the name tree. The work is that of the branch, however many names there are beside it.
import { asOwnWork } from "../core/guard";
import { fields } from "../options/parse";
import { useFullPipeline } from "../pipeline/full";
import { retainAll } from "../pipeline/lifetime";
import type { Output } from "../pipeline/output";
import { replan } from "../pipeline/replan";
import { tree } from "../pipeline/tree";
import type { CheckedConfig } from "./check";
import type { Definitions } from "./definitions";
import { combine, inherit } from "./inherit";
import { getDefinitions, getParent, NO_LAYERS, setup } from "./nodes";
import type { Change, Folded, Layers, NameNode } from "./nodes";
import type { LoggerSettings } from "./types";

/** Settings and defaults were checked when they were given, so a fault here can only be a configurator's. */
export const toFolded = (written: LoggerSettings, name: string, definitions: Definitions): Folded => ({
  written,
  checked: fields(definitions.shape)(written, `configureLogger("${name}")`),
});

/** A node's layers, once the configuration's settings and these changes are put over what it inherits. */
export function foldApplication(
  node: NameNode,
  inherited: Layers,
  config: CheckedConfig | undefined,
  changes: Change[] = node.changes,
): Layers {
  const own = inherit(inherited.application.written, config?.loggers.get(node.name));
  const written = changes.reduce((settings, change) => change(settings), own);
  return { ...node.layers, application: toFolded(written, node.name, getDefinitions(config)) };
}

const getOutputs = ({ application, library }: Layers): Output[] =>
  application.checked.appenders ?? library.checked.appenders ?? [];

/** Forgets a name that nothing is set on or below any more, and then likewise its ancestors. */
function prune(node: NameNode): void {
  const parent = getParent(node);
  const isInUse = node.children.size || node.changes.length || node.defaults || setup.config?.loggers.has(node.name);
  if (isInUse || !parent?.children.has(node)) return;
  parent.children.delete(node);
  setup.nodes.delete(node.name);
  tree.settings.delete(node.name);
  node.releases.forEach((release) => release());
  prune(parent);
}

/**
 * Gives each node of a branch the layers that `fold` makes for it. All is checked and opened before `commit` records
 * the change, so a fault leaves the tree as it was.
 */
export function changeBranch(
  branch: NameNode,
  fold: (node: NameNode, inherited: Layers) => Layers,
  commit: () => void,
): void {
  const folded = new Map<NameNode, Layers>();
  function visit(node: NameNode, inherited: Layers): void {
    const layers = fold(node, inherited);
    folded.set(node, layers);
    node.children.forEach((child) => visit(child, layers));
  }

  asOwnWork(() => {
    useFullPipeline();
    visit(branch, getParent(branch)?.layers ?? NO_LAYERS);
    const releases = retainAll([...folded.values()].flatMap(getOutputs));
    const nodes = [...folded.keys()];
    const oldReleases = nodes.flatMap((node) => node.releases);
    commit();
    folded.forEach((layers, node) => {
      node.layers = layers;
      node.releases = releases.splice(0, getOutputs(layers).length);
      tree.settings.set(node.name, combine(layers.application.checked, layers.library.checked));
    });
    nodes.forEach(prune);
    replan(branch.name);
    oldReleases.forEach((release) => release());
  });
}
