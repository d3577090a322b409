import { flushConsole } from "#appenders/console";
import type { Writer } from "../appenders/appender";
import { reportFault } from "../core/faults";
import { asOwnWork } from "../core/guard";
import { settlePending, track } from "../core/pending";
import { sendCounts } from "../filters/tally";
import { getShared } from "../platform/shared";
import type { Output } from "./output";

/** Ends one use of an output. */
export type Release = () => void;

/** The open writers that have something to flush, close or dump, each with its number of users. */
const open = /* @__PURE__ */ getShared("openWriters", () => new Map<Writer, { users: number }>());

/** Other writers are not kept, so that a logger which is made for each request with `to` can be collected. */
const needsCare = (writer: Writer): boolean => !!(writer.flush ?? writer.close ?? writer.dump);

const isOpen = (writer: Writer | undefined): writer is Writer => !!writer && (!needsCare(writer) || open.has(writer));

function start(action: "flush" | "close", run: (() => unknown) | undefined): void {
  // An async function turns a throw into a rejection, and still runs at once.
  const work = async (): Promise<unknown> => run && asOwnWork(run);
  track(work(), (error) => reportFault(`an appender failed to ${action}`, error));
}

function close(writer: Writer): void {
  open.delete(writer);
  start("close", writer.close ?? writer.flush);
}

/** Opens an output and its target, unless they are open. Each closes when its last user has released it. */
export function retain(output: Output): Release {
  const releaseTarget = output.target && retain(output.target);
  const writer = isOpen(output.writer) ? output.writer : output.open();
  output.writer = writer;
  const use = open.get(writer) ?? { users: 0 };
  use.users++;
  if (needsCare(writer)) open.set(writer, use);
  return () => {
    // The counts of filters are owed to the appenders that were configured when the entries were left out.
    sendCounts();
    use.users--;
    // After `shutdown`, the writer is closed already, or has been opened anew for others.
    if (!use.users && open.get(writer) === use) close(writer);
    releaseTarget?.();
  };
}

/** Retains all the outputs, or none if one fails to open. */
export function retainAll(outputs: readonly Output[]): Release[] {
  const releases: Release[] = [];
  try {
    outputs.forEach((output) => releases.push(retain(output)));
  } catch (error) {
    releases.forEach((release) => release());
    throw error;
  }
  return releases;
}

/** Resolves once every appender has written what it has been given. It never rejects. */
export async function flush(): Promise<void> {
  sendCounts();
  for (const writer of [...open.keys()]) start("flush", writer.flush);
  start("flush", flushConsole);
  await settlePending();
}

/** Resolves once every appender has written what it has been given, and closed. It never rejects. */
export function shutdown(): Promise<void> {
  sendCounts();
  for (const writer of [...open.keys()]) close(writer);
  return flush();
}

/** Makes every Recorder write what it holds. */
export function dump(): void {
  // A Recorder opens after its target, so in this order one that feeds another comes first.
  asOwnWork(() => [...open.keys()].reverse().forEach((writer) => writer.dump?.()));
}
