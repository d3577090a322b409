// The runtime's side of `mlog profile`.
import { BroadcastChannel, isMainThread, receiveMessageOnPort, threadId, type MessagePort } from "node:worker_threads";
import { fs, path } from "../platform/node/builtins";
import { handover } from "../sources/calls/handover";
import { Counter } from "./profile/counter";
import { saveAtEndings } from "./profile/endings";
import { readThread, type Addition } from "./profile/results";
import type { CountSettings } from "./profile/tables";

export interface ProfileSettings extends CountSettings {
  /** Each process saves its threads' figures there, in a `.json` file that is empty until then. */
  folder: string;
}

type Message = [threadId: number, addition: Addition];

function openChannel(): BroadcastChannel {
  const channel = new BroadcastChannel("mlog.profile");
  channel.unref();
  return channel;
}

function countInWorker(settings: ProfileSettings): Counter {
  const channel = openChannel();
  const announce = (addition: Addition): void => channel.postMessage([threadId, addition] satisfies Message);
  const counter = new Counter(settings, announce, () => {});
  process.on("exit", () => counter.whileStill(() => {}));
  return counter;
}

function countInMainThread(settings: ProfileSettings): Counter {
  const { folder, withTree } = settings;
  // The program may replace these later.
  const { renameSync, writeFileSync } = fs;
  // The system may give a later process the same id.
  const file = path.join(folder, `${process.pid}-${Date.now()}.json`);
  const threads = new Map<number, Addition[]>();
  function add([id, addition]: Message): void {
    if (!threads.get(id)?.push(addition)) threads.set(id, [addition]);
  }
  const channel = openChannel();
  channel.onmessage = (event) => add((event as { data: Message }).data);

  function write(): void {
    for (let next; (next = receiveMessageOnPort(channel as unknown as MessagePort));) add(next.message as Message);
    writeFileSync(
      `${file}.tmp`,
      JSON.stringify(Array.from(threads.values(), (additions) => readThread(additions, withTree))),
    );
    renameSync(`${file}.tmp`, file);
  }
  const checkSignals = saveAtEndings(folder, () => counter.whileStill(write));
  const counter: Counter = new Counter(settings, (addition) => add([threadId, addition]), checkSignals);
  counter.whileStill(() => writeFileSync(file, ""));
  return counter;
}

/** From now on, this thread's traced calls are counted and not logged. */
export function startProfile(settings: ProfileSettings): void {
  handover.counter = isMainThread ? countInMainThread(settings) : countInWorker(settings);
}

/** Takes time that has just passed out of the calls that are running. */
export function leaveOutOfProfile(ms: number): void {
  (handover.counter as Counter | undefined)?.leaveOut(ms);
}
