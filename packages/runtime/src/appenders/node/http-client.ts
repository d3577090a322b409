// Requests are made on an unreferenced thread. There they keep no process alive, can finish while the process exits,
// and are out of sight of whatever logs or traces the program's own requests.
import { addExitListener, isExiting, removeExitListener } from "../../platform/node/exit-event";
import { getThreadEnvironment } from "../../platform/node/permissions";
import { random } from "../../platform/node/host";
import { realTimers } from "../../platform/node/timers";
import { openHttpInPage } from "../http/page-sender";
import type { Answer, HttpOptions, Post } from "../http/request";
import { openHttpSender } from "../http/sender";
import type { Report, Sender } from "../socket/sender";
import { HTTP_THREAD_SOURCE } from "./http-thread";

const BATCH_LENGTH = 250_000;
const EXIT_MS = 2000;
const EXIT_POLL_MS = 2;

/** It makes one request at a time. */
interface Thread {
  hasEnded: boolean;
  post(request: Post, done: (answer: Answer) => void): void;
  /** Takes an answer that has arrived, without the event loop. */
  receive(): void;
  stop(): void;
}

const now = (): number => process.uptime() * 1000;

function startThread(): Thread {
  const { MessageChannel, Worker, receiveMessageOnPort } = process.getBuiltinModule("node:worker_threads");
  const { port1, port2 } = new MessageChannel();
  const worker = new Worker(HTTP_THREAD_SOURCE, {
    eval: true,
    workerData: { port: port2 },
    transferList: [port2],
    // The application's preloads and loaders must not run a second time.
    execArgv: [],
    env: getThreadEnvironment(),
  });
  let waiting: ((answer: Answer) => void) | undefined;
  function settle(answer: Answer): void {
    const done = waiting;
    waiting = undefined;
    done?.(answer);
  }
  function end(): void {
    thread.hasEnded = true;
    settle({ failure: "its thread ended" });
  }
  const thread: Thread = {
    hasEnded: false,
    post(request, done) {
      waiting = done;
      port1.postMessage(request);
    },
    receive() {
      const received = receiveMessageOnPort(port1);
      if (received) settle(received.message);
    },
    stop: () => void worker.terminate(),
  };
  port1.on("message", settle).unref();
  worker.on("error", end).on("exit", end).unref();
  return thread;
}

/** All senders share the time at exit. */
let exitDeadline: number | undefined;

function openOnThread(options: HttpOptions, report: Report): Sender {
  let thread = startThread();
  const sender = openHttpSender(options, report, {
    now,
    random,
    setTimeout: realTimers.setTimeout,
    batchLength: BATCH_LENGTH,
    post(request, done) {
      try {
        if (thread.hasEnded) thread = startThread();
        thread.post(request, done);
      } catch {
        queueMicrotask(() => done({ failure: "its thread did not start" }));
      }
    },
  });
  let isDraining = false;
  let hasDrained = false;

  function drainAtExit(): void {
    // A report is an entry too, and may come back here.
    if (isDraining) return;
    isDraining = true;
    exitDeadline ??= now() + EXIT_MS;
    const idle = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
    const isBusy = sender.hurry();
    thread.receive();
    while (isBusy() && now() < exitDeadline) {
      Atomics.wait(idle, 0, 0, EXIT_POLL_MS);
      thread.receive();
    }
    sender.reportUnsent();
    isDraining = false;
    hasDrained = true;
  }

  // First, so that file appenders still write the report.
  addExitListener(drainAtExit);
  return {
    send(text) {
      sender.send(text);
      // An exit listener that comes after this one has logged.
      if (hasDrained && isExiting()) drainAtExit();
    },
    flush: sender.flush,
    async close() {
      await sender.close();
      removeExitListener(drainAtExit);
      thread.stop();
    },
  };
}

/** Electron's pages and their web workers cannot start a thread of Node's, and have no process to keep alive. */
const isInElectronPage = (): boolean => /^(renderer|worker)$/.test((process as { type?: string }).type ?? "");

export const loadHttpSender = (options: HttpOptions, report: Report): Sender =>
  isInElectronPage() ? openHttpInPage(options, report) : openOnThread(options, report);
