import { util } from "./builtins";
import { isPermitted, readVariable } from "./permissions";

export const readFilterVariable = (): string | undefined => readVariable("MLOG");

export const isProxy: (value: unknown) => boolean = /* @__PURE__ */ (() => util.types.isProxy)();

/** The global is a getter, so it is read once. Fake timers that are installed later then leave durations real. */
export const clock: { now(): number } = /* @__PURE__ */ (() => performance)();

interface Originals {
  now(): number;
  random(): number;
}

/**
 * Next.js wraps `Date`, `Math` and `crypto`, and with `cacheComponents` fails a page that reads one while it is
 * prerendered. A log line must not do that, so on its servers these come from a fresh realm.
 */
function escapeNextJs(): Originals | undefined {
  // Next.js may put the value in place of this very expression when it bundles.
  if (!isPermitted({ name: "env", variable: "NEXT_RUNTIME" }) || !process.env.NEXT_RUNTIME) return undefined;
  return process.getBuiltinModule("node:vm").runInNewContext("({ now: Date.now, random: Math.random })");
}

const originals = /* @__PURE__ */ escapeNextJs();

export const readDate = (): number => (originals ?? Date).now();

export const random = (): number => (originals ?? Math).random();

/** It throws where there is no `crypto`. */
export const randomize = (bytes: Uint8Array): Uint8Array =>
  originals ? bytes.map(() => random() * 256) : crypto.getRandomValues(bytes);
