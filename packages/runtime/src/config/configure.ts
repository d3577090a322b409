import { setConfiguredSecrets } from "#pipeline/secrets";
import { asOwnWork } from "../core/guard";
import { createGate } from "../pipeline/steps";
import { tree } from "../pipeline/tree";
import { changeBranch, foldApplication } from "./branch";
import { checkConfig } from "./check";
import { isLocked } from "./locked";
import { getNode, setup } from "./nodes";
import { reportRuleProblems } from "./redact";
import type { AnyConfig } from "./types";

export function applyConfig(input: AnyConfig): void {
  const config = asOwnWork(() => checkConfig(input));
  config.loggers.forEach((_, name) => getNode(name));
  changeBranch(
    getNode(""),
    (node, inherited) => foldApplication(node, inherited, config),
    () => {
      setup.config = config;
      setConfiguredSecrets(config.secrets);
      tree.isConfigured = true;
      tree.gate = config.filters?.length ? createGate(config.filters) : undefined;
      tree.onError = config.onError;
      // What `setLevel` has set is taken back.
      tree.levelRules = undefined;
    },
  );
  reportRuleProblems(config.secrets?.rules ?? [], (index) => `redact[${index}]`);
}

/** Checks all of a configuration, then swaps it in. A bad one throws, and the old one stays. */
export function configure(config: AnyConfig): void {
  if (!isLocked()) applyConfig(config);
}
