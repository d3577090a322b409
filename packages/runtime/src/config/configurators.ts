import { normalizeName } from "../core/names";
import { callback, record, text } from "../options/parse";
import { fail } from "../options/refuse";
import { changeBranch, toFolded, foldApplication } from "./branch";
import { joinLists } from "./inherit";
import { isLocked } from "./locked";
import { getDefinitions, getNode, setup, type Change } from "./nodes";
import type { Configurator, InheritedSettings, LoggerSettings } from "./types";

const LISTS = ["appenders", "filters", "decorators", "middleware"] as const;

function runConfigurator(configurator: Configurator, settings: LoggerSettings, path: string): LoggerSettings {
  // The configurator may change its argument, so each list is a new one.
  const copy: InheritedSettings = {
    ...settings,
    appenders: joinLists([], settings.appenders)!,
    filters: joinLists([], settings.filters)!,
    decorators: joinLists([], settings.decorators)!,
    middleware: joinLists([], settings.middleware)!,
  };
  const changes = record(configurator(copy) ?? copy, path);
  if ("additivity" in changes) fail(`${path}.additivity`, "has no meaning here. Give the list of appenders to use");
  const result: LoggerSettings = { ...copy, ...changes };
  // A list that was never set leaves room for a library's default.
  for (const key of LISTS) if (!settings[key] && result[key]?.length === 0) delete result[key];
  return result;
}

function addChange(name: string, change: Change): void {
  const branch = getNode(name);
  changeBranch(
    branch,
    (node, inherited) => {
      if (node !== branch) return foldApplication(node, inherited, setup.config);
      // The name's earlier configurators are not run again, since they would make their appenders anew.
      const application = toFolded(change(node.layers.application.written), name, getDefinitions());
      return { ...node.layers, application };
    },
    () => branch.changes.push(change),
  );
}

function removeChange(name: string, change: Change): void {
  const branch = setup.nodes.get(name);
  if (!branch?.changes.includes(change)) return;
  const others = branch.changes.filter((other) => other !== change);
  changeBranch(
    branch,
    (node, inherited) => foldApplication(node, inherited, setup.config, node === branch ? others : node.changes),
    () => {
      branch.changes = others;
    },
  );
}

export function addConfigurator(name: string, configurator: Configurator): () => void {
  const path = `configureLogger("${text(name, "configureLogger's name")}")`;
  callback(configurator, `${path}'s second argument`);
  const change: Change = (settings) => runConfigurator(configurator, settings, path);
  addChange(normalizeName(name), change);
  return () => removeChange(normalizeName(name), change);
}

/** Adds a configurator for a name and those below it. The result removes it again. */
export const configureLogger = (name: string, configurator: Configurator): (() => void) =>
  isLocked() ? () => {} : addConfigurator(name, configurator);
