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

type Done = (error?: Error) => void;

/** Tells `done` the outcome once the caller's own code has run. One that takes no error would hide it, so it is thrown. */
function runThenCall(run: () => void, done: Done | undefined): void {
  if (typeof done !== "function") return run();
  let failure: Error | undefined;
  try {
    run();
  } catch (error) {
    if (!done.length) throw error;
    failure = error as Error;
  }
  void Promise.resolve(failure).then(done);
}

/** What `configure` is to the holder of the lock. */
export function configureUnlocked(config: AnyConfig, done?: Done): void {
  runThenCall(() => applyConfig(config), done);
}

/**
 * Checks all of a configuration, then swaps it in. A bad one throws, and the old one stays. `done` is called
 * afterwards, and if it has a parameter, it gets the error in place of the throw.
 */
export function configure(config: AnyConfig, done?: (error?: Error) => void): void {
  runThenCall(() => isLocked() || applyConfig(config), done);
}
