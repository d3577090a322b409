import { getEntry } from "../core/build";
import type { Entry } from "../core/entry";
import { asOwnWork } from "../core/guard";
import { settlePending } from "../core/pending";
import { getShared, SHARED_PREFIX } from "../platform/shared";
import type { CustomWriter, LastStep, Writer } from "./appender";

/** Under this key an appender of mLog's integrations has its `LastStep`. It is no part of the public interface. */
export const LAST_STEP: unique symbol = /* @__PURE__ */ Symbol.for(
  /* @__PURE__ */ (() => SHARED_PREFIX + "lastStep")(),
);

/** An appender that the user wrote. */
export interface CustomAppender {
  append(entry: Entry, text?: string): unknown;
  flush?(): unknown;
  close?(): unknown;
}

const writers = /* @__PURE__ */ getShared("customWriters", () => new WeakMap<CustomAppender, Writer>());

function createWriter(appender: CustomAppender): CustomWriter {
  /** The appender is first given time to finish the entries that it has begun. */
  const afterPending = (method: "flush" | "close"): (() => unknown) | undefined =>
    appender[method] && (() => settlePending().then(() => asOwnWork(() => appender[method]!())));
  return {
    write: (envelope, layout) =>
      layout ? appender.append(getEntry(envelope), layout(envelope)) : appender.append(getEntry(envelope)),
    flush: afterPending("flush"),
    close: afterPending("close"),
    lastStep: (appender as { [LAST_STEP]?: LastStep })[LAST_STEP],
  };
}

/** One writer for each object of the user's, so that a new configuration which keeps it does not close it. */
export function getCustomWriter(appender: CustomAppender): Writer {
  if (!writers.has(appender)) writers.set(appender, createWriter(appender));
  return writers.get(appender)!;
}
