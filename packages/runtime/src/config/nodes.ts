import { getParentName } from "../core/names";
import type { Release } from "../pipeline/lifetime";
import { getShared } from "../platform/shared";
import type { CheckedConfig } from "./check";
import { Definitions, type CheckedSettings } from "./definitions";
import type { LoggerSettings } from "./types";

/** A name's settings with all that it inherits, as the user would write them and checked. */
export interface Folded {
  written: LoggerSettings;
  checked: CheckedSettings;
}

/** The application's and the libraries' settings pass down apart, and are combined at each name. */
export interface Layers {
  application: Folded;
  library: Folded;
}

/** What `configureLogger` has added to a name. */
export type Change = (settings: LoggerSettings) => LoggerSettings;

/** A name that has settings of its own, or lies above one that has. */
export interface NameNode {
  readonly name: string;
  readonly children: Set<NameNode>;
  changes: Change[];
  /** What `configureDefaults` has set for it. */
  defaults: LoggerSettings | undefined;
  layers: Layers;
  /** One for each output that it keeps open. */
  releases: Release[];
}

interface Setup {
  config: CheckedConfig | undefined;
  /** These serve libraries' defaults, and everything else until there is a configuration. */
  ownDefinitions: Definitions;
  nodes: Map<string, NameNode>;
}

const NOTHING: Folded = { written: {}, checked: {} };
export const NO_LAYERS: Layers = { application: NOTHING, library: NOTHING };

/** All that has been configured, in the form in which it can be changed. */
export const setup: Setup = /* @__PURE__ */ getShared("setup", () => ({
  config: undefined,
  ownDefinitions: new Definitions(),
  nodes: new Map(),
}));

export const getDefinitions = (config: CheckedConfig | undefined = setup.config): Definitions =>
  config?.definitions ?? setup.ownDefinitions;

export const getParent = ({ name }: NameNode): NameNode | undefined =>
  name ? setup.nodes.get(getParentName(name)) : undefined;

/** The node of a normalised name. A new one has just what it inherits. */
export function getNode(name: string): NameNode {
  const known = setup.nodes.get(name);
  if (known) return known;
  const parent = name ? getNode(getParentName(name)) : undefined;
  const layers = parent?.layers ?? NO_LAYERS;
  const node: NameNode = { name, children: new Set(), changes: [], defaults: undefined, layers, releases: [] };
  parent?.children.add(node);
  setup.nodes.set(name, node);
  return node;
}
