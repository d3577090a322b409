// Sockets live on an unreferenced thread. Nothing else lets a process end: Node's own WebSocket has no `unref`,
// and a pending connect or write holds the event loop even on an unreferenced socket.
import type { Worker } from "node:worker_threads";
import { path } from "../../platform/node/builtins";
import { addExitListener, removeExitListener } from "../../platform/node/exit-event";
import { getThreadEnvironment } from "../../platform/node/permissions";
import { findCaller } from "../../platform/caller";
import { random } from "../../platform/node/host";
import { realTimers } from "../../platform/node/timers";
import { openInPage } from "../socket/page-sender";
import { CLOSED, openSender, type Connection, type Report, type Sender, type SocketOptions } from "../socket/sender";
import { BUFFERED, CELL_COUNT, MISSING_WEBSOCKET, POSTED, READY_STATE, THREAD_SOURCE } from "./websocket-thread";

const EXIT_POLL_MS = 5;
const EXIT_POLLS = 100;

interface Thread {
  worker: Worker;
  ended?: boolean;
  cause?: unknown;
}

interface ExitWatch {
  report(): void;
  pump(): unknown;
  prepare(): void;
}

let thread: Thread | undefined;
const watches = new Set<ExitWatch>();

/** Found at run time, so that a bundler neither needs nor includes it. */
function findWs(): string | undefined {
  const { createRequire } = process.getBuiltinModule("node:module");
  // The stack names this file in both module formats. `import.meta` makes bundlers warn in CommonJS output.
  for (const from of [findCaller(new Error())?.file, process.argv[1], "index.js"]) {
    try {
      return createRequire(path.resolve(from!)).resolve("ws");
    } catch {
      // Try the next place.
    }
  }
  return undefined;
}

function startThread(): Thread {
  const ws = findWs();
  if (!ws && !("WebSocket" in globalThis)) throw new Error(MISSING_WEBSOCKET);
  const { Worker } = process.getBuiltinModule("node:worker_threads");
  const worker = new Worker(THREAD_SOURCE, {
    eval: true,
    workerData: { ws },
    // The application's preloads and loaders must not run a second time.
    execArgv: process.execArgv.filter((option) => option.endsWith("-experimental-websocket")),
    env: getThreadEnvironment(),
  });
  const started: Thread = { worker };
  worker.on("error", (error) => (started.cause = error));
  worker.on("exit", () => (started.ended = true));
  worker.unref();
  return started;
}

function connect(url: string): Connection {
  if (!thread || thread.ended) thread = startThread();
  const owner = thread;
  const { MessageChannel, receiveMessageOnPort } = process.getBuiltinModule("node:worker_threads");
  const { port1, port2 } = new MessageChannel();
  const cells = new Int32Array(new SharedArrayBuffer(CELL_COUNT * Int32Array.BYTES_PER_ELEMENT));
  owner.worker.postMessage({ url, port: port2, cells }, [port2]);
  let cause: unknown;
  port1.on("message", (message) => (cause ??= message)).unref();
  return {
    get readyState() {
      return owner.ended ? CLOSED : Atomics.load(cells, READY_STATE);
    },
    get bufferedAmount() {
      return Atomics.load(cells, POSTED) + Atomics.load(cells, BUFFERED);
    },
    get cause() {
      return cause ?? receiveMessageOnPort(port1)?.message ?? owner.cause;
    },
    send(text) {
      // One more, so that an empty text counts too.
      Atomics.add(cells, POSTED, text.length + 1);
      port1.postMessage(text);
    },
    close: () => port1.postMessage(null),
  };
}

/** The thread runs on while the process exits, so the last entries can still go out. */
function drainAtExit(): void {
  const idle = new Int32Array(new SharedArrayBuffer(4));
  for (const watch of watches) watch.prepare();
  for (let polls = 0; polls < EXIT_POLLS; polls++) {
    const busy = [...watches].filter((watch) => watch.pump());
    if (!busy.length) break;
    Atomics.wait(idle, 0, 0, EXIT_POLL_MS);
  }
  for (const watch of watches) watch.report();
}

function onExit(report: () => void, pump: () => unknown, prepare: () => void): () => void {
  const watch = { report, pump, prepare };
  // First, so that file appenders still write the report.
  if (!watches.size) addExitListener(drainAtExit);
  watches.add(watch);
  return () => {
    if (!watches.delete(watch) || watches.size) return;
    removeExitListener(drainAtExit);
    void thread?.worker.terminate();
    thread = undefined;
  };
}

/** Electron's pages and their web workers cannot start a thread of Node's, and have no process to keep alive. */
const isInElectronPage = (): boolean => /^(renderer|worker)$/.test((process as { type?: string }).type ?? "");

export function loadSender(options: SocketOptions, report: Report): Sender {
  if (isInElectronPage()) return openInPage(options, report);
  return openSender(options, report, {
    connect,
    onExit,
    now: () => process.uptime() * 1000,
    random,
    setTimeout: realTimers.setTimeout,
  });
}
