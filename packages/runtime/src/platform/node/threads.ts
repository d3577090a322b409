import { getShared } from "../shared";

/** A text that the main thread writes, and that every worker can read at once, even one that started earlier. */
export interface Notice {
  readonly isInWorker: boolean;
  /** It is 0 until the first write, and changes with each. */
  getVersion(): number;
  read(): string;
  /** It tells whether the text had room. */
  write(text: string): boolean;
}

const KEY = "mlog.notice.1";
const CAPACITY = 64 * 1024;
/** The places of the version and of the text's length in the header. */
const VERSION = 0;
const LENGTH = 1;
const HEADER_BYTES = 2 * Int32Array.BYTES_PER_ELEMENT;

function openNotice(): Notice | undefined {
  let memory: SharedArrayBuffer | undefined;
  let isInWorker: boolean;
  try {
    const threads = process.getBuiltinModule("node:worker_threads");
    isInWorker = !threads.isMainThread;
    // A worker gets a copy of the environment data when it is made, so the memory has to be there beforehand.
    memory = threads.getEnvironmentData(KEY) as SharedArrayBuffer | undefined;
    if (!memory && !isInWorker) {
      memory = new SharedArrayBuffer(HEADER_BYTES + CAPACITY);
      threads.setEnvironmentData(KEY, memory);
    }
  } catch {
    // Electron's pages and some other runtimes have no threads of Node's.
    return undefined;
  }
  if (!memory) return undefined;
  const header = new Int32Array(memory, 0, 2);
  const body = Buffer.from(memory, HEADER_BYTES);
  return {
    isInWorker,
    getVersion: () => Atomics.load(header, VERSION),
    read: () => body.toString("utf8", 0, Atomics.load(header, LENGTH)),
    write(text) {
      if (Buffer.byteLength(text) > CAPACITY) return false;
      Atomics.store(header, LENGTH, body.write(text));
      Atomics.add(header, VERSION, 1);
      return true;
    },
  };
}

export const mainThreadNotice: Notice | undefined = /* @__PURE__ */ getShared("notice", openNotice);

export const isWorker = (): boolean => process.getBuiltinModule?.("node:worker_threads")?.isMainThread === false;
