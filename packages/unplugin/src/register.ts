import { register } from "node:module";
import { workerData } from "node:worker_threads";
import { compileOnRequire, extendRequireResolution } from "./loader/commonjs";
import { loadRuntime } from "./loader/packages";
import { getRules, readRun, type Run } from "./loader/run";
import { hasSyncHooks, registerSyncHooks } from "./loader/sync-hooks";

const INSTALLED = Symbol.for("mlog.loader");

function prepareRuntime(run: Run): void {
  if (run.profile) loadRuntime().startProfile(run.profile);
  else if (run.out || run.options.trace) loadRuntime().capture(run.out);
  const rules = getRules(run);
  if (rules) loadRuntime().addRedactRules(rules);
}

function install(): void {
  const run = readRun();
  if (run) prepareRuntime(run);
  process.setSourceMapsEnabled(true);
  extendRequireResolution();
  if (hasSyncHooks) registerSyncHooks();
  else {
    compileOnRequire();
    register("./hooks.mjs", import.meta.url);
  }
}

// esbuild's thread does the loader's own work, and NODE_OPTIONS reaches it too.
if (!(INSTALLED in globalThis) && !(workerData as { esbuildVersion?: string } | null)?.esbuildVersion) {
  Object.defineProperty(globalThis, INSTALLED, { value: true });
  install();
}
