// The secrets in force are those of the configuration, of `mlog run --redact`, and in a worker those of the main thread.
import { joinSecrets, type Rule, type Secrets } from "../../core/facts";
import { reportFault } from "../../core/faults";
import { asOwnWork } from "../../core/guard";
import { state } from "../../core/state";
import { mainThreadNotice } from "../../platform/node/threads";
import { getShared } from "../../platform/shared";
import { createSecrets } from "../../values/secrets/secrets";

interface Origins {
  configured: Secrets | undefined;
  fromCommand: Secrets | undefined;
  fromMainThread: Secrets | undefined;
  /** The version of the main thread's notice that was last read. */
  version: number;
}

/** A RegExp is its source and its flags. */
type WrittenRule = string | [source: string, flags: string];

const origins = /* @__PURE__ */ getShared<Origins>("secretOrigins", () => ({
  configured: undefined,
  fromCommand: undefined,
  fromMainThread: undefined,
  version: 0,
}));

function combine(): void {
  state.secrets = joinSecrets(joinSecrets(origins.configured, origins.fromCommand), origins.fromMainThread);
}

function tellWorkers(rules: readonly Rule[]): void {
  if (!mainThreadNotice || mainThreadNotice.isInWorker) return;
  const written = rules.map((rule): WrittenRule => (typeof rule === "string" ? rule : [rule.source, rule.flags]));
  if (!mainThreadNotice.write(JSON.stringify(written)))
    queueMicrotask(() => reportFault("the redact rules are too long for worker threads. Call configure in each"));
}

function followMainThread(version: number): void {
  try {
    const written = JSON.parse(mainThreadNotice!.read()) as WrittenRule[];
    const rules = written.map((rule) => (typeof rule === "string" ? rule : RegExp(rule[0], rule[1])));
    origins.fromMainThread = rules.length ? createSecrets(rules) : undefined;
    origins.version = version;
    combine();
  } catch {
    // The main thread is writing newer rules. The present ones hold until the next look.
  }
}

export function setConfiguredSecrets(secrets: Secrets | undefined): void {
  origins.configured = secrets;
  combine();
  tellWorkers(secrets?.rules ?? []);
}

export function setCommandSecrets(secrets: Secrets): void {
  origins.fromCommand = secrets;
  combine();
}

export function getSecrets(): Secrets | undefined {
  if (mainThreadNotice?.isInWorker) {
    asOwnWork(() => {
      const version = mainThreadNotice!.getVersion();
      if (version !== origins.version) followMainThread(version);
    });
  }
  return state.secrets;
}
