import { flushConsole } from "#appenders/console";
import type { Writer } from "../appenders/appender";
import { reportFault } from "../core/faults";
import { asOwnWork } from "../core/guard";
import { settlePending, track } from "../core/pending";
import { getShared } from "../platform/shared";
import type { Output } from "./output";

/** The open writers that have something to flush, close or dump, each with its number of users. */
const users = /* @__PURE__ */ getShared("openWriters", () => new Map<Writer, number>());

/** Other writers are not kept, so that a logger which is made for each request with `to` can be collected. */
const needsCare = (writer: Writer): boolean => !!(writer.flush ?? writer.close ?? writer.dump);

const isOpen = (writer: Writer | undefined): writer is Writer => !!writer && (!needsCare(writer) || users.has(writer));

function start(action: "flush" | "close", run: (() => unknown) | undefined): void {
  // An async function turns a throw into a rejection, and still runs at once.
  const work = async (): Promise<unknown> => run && asOwnWork(run);
  track(work(), (error) => reportFault(`an appender failed to ${action}`, error));
}

function close(writer: Writer): void {
  users.delete(writer);
  start("close", writer.close ?? writer.flush);
}

/** Opens an output and its target, unless they are open, and counts one more user. */
export function retain(output: Output): void {
  if (output.target) retain(output.target);
  const writer = isOpen(output.writer) ? output.writer : output.open();
  output.writer = writer;
  if (needsCare(writer)) users.set(writer, (users.get(writer) ?? 0) + 1);
}

/** Counts one user less, and closes what has none left. */
export function release({ writer, target }: Output): void {
  const count = users.get(writer!);
  if (count === 1) close(writer!);
  else if (count) users.set(writer!, count - 1);
  if (target) release(target);
}

/** Retains all the outputs, or none if one fails to open. */
export function retainAll(outputs: readonly Output[]): void {
  outputs.forEach((output, index) => {
    try {
      retain(output);
    } catch (error) {
      outputs.slice(0, index).forEach(release);
      throw error;
    }
  });
}

/** Resolves once every appender has written what it has been given. It never rejects. */
export async function flush(): Promise<void> {
  for (const writer of [...users.keys()]) start("flush", writer.flush);
  start("flush", flushConsole);
  await settlePending();
}

/** Resolves once every appender has written what it has been given, and closed. It never rejects. */
export function shutdown(): Promise<void> {
  for (const writer of [...users.keys()]) close(writer);
  return flush();
}

/** Makes every Recorder write what it holds. */
export function dump(): void {
  // A Recorder opens after its target, so in this order one that feeds another comes first.
  asOwnWork(() => [...users.keys()].reverse().forEach((writer) => writer.dump?.()));
}
