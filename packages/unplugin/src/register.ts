import { register } from "node:module";
import { workerData } from "node:worker_threads";
import { addRedactRules, capture, startProfile } from "@mlog/runtime/internal";
import { compileOnRequire, extendRequireResolution } from "./loader/commonjs";
import { getRules, readRun } from "./loader/run";
import { hasSyncHooks, registerSyncHooks } from "./loader/sync-hooks";

const INSTALLED = Symbol.for("mlog.loader");

function install(): void {
  process.setSourceMapsEnabled(true);
  extendRequireResolution();
  if (hasSyncHooks) registerSyncHooks();
  else {
    compileOnRequire();
    register("./hooks.mjs", import.meta.url);
  }
  const run = readRun();
  if (run?.profile) startProfile(run.profile);
  else if (run?.out || run?.options.trace) capture(run.out);
  const rules = run && getRules(run);
  if (rules) addRedactRules(rules);
}

// esbuild's thread does the loader's own work, and NODE_OPTIONS reaches it too.
if (!(INSTALLED in globalThis) && !(workerData as { esbuildVersion?: string } | null)?.esbuildVersion) {
  Object.defineProperty(globalThis, INSTALLED, { value: true });
  install();
}
