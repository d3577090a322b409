import { types } from "node:util";

export const readFilterVariable = (): string | undefined => process.env.MLOG;

export const isProxy: (value: unknown) => boolean = types.isProxy;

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
  if (!process.env.NEXT_RUNTIME) return undefined;
  return process.getBuiltinModule("node:vm").runInNewContext("({ now: Date.now, random: Math.random })");
}

const originals = /* @__PURE__ */ escapeNextJs();

export const readDate = (): number => (originals ?? Date).now();

export const random = (): number => (originals ?? Math).random();

/** It throws where there is no `crypto`. */
export const randomize = (bytes: Uint8Array): Uint8Array =>
  originals ? bytes.map(() => random() * 256) : crypto.getRandomValues(bytes);
