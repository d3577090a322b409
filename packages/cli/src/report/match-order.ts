import type { LoggedCall } from "../logs/parse";
import type { Call, Process } from "./call";
import type { Functions, Tally } from "./functions";
import type { Ledger } from "./ledger";
import { LIMITS, type Notes } from "./notes";

interface Frame {
  call: Call;
  /** Its place in the stack when it entered. */
  depth: number;
  order: number;
}

interface Thread extends Process {
  /** The calls that may be the next one's caller. */
  stack: Call[];
  open: Map<Tally, Frame[]>;
}

/** Pairs Enter and Exit lines that have no ids: an Exit ends the latest open call of its function. */
export class OrderMatcher {
  readonly #threads = new Map<string, Thread>();
  readonly #ledger: Ledger;
  readonly #functions: Functions;
  readonly #notes: Notes;
  #open = 0;

  constructor(ledger: Ledger, functions: Functions, notes: Notes) {
    this.#ledger = ledger;
    this.#functions = functions;
    this.#notes = notes;
  }

  find(process = ""): Call | undefined {
    return this.#threads.get(process)?.stack.at(-1);
  }

  enter({ name = "<Anon>" }: LoggedCall, file: string, time: number, process = ""): void {
    if (this.#open >= LIMITS.openCalls) {
      this.#notes.count("openCalls", this.#open);
      this.abandon();
    }
    const thread = this.#getThread(process);
    const fn = this.#functions.get(name, file);
    const call = this.#ledger.enter(fn, thread, thread.stack.at(-1), time);
    const frame = { call, depth: thread.stack.push(call) - 1, order: this.#ledger.calls };
    if (!thread.open.get(fn)?.push(frame)) thread.open.set(fn, [frame]);
    this.#open++;
    this.#notes.count("plain");
  }

  exit({ name = "<Anon>", ms }: LoggedCall, file: string, time: number, process = "", error?: string): Call {
    const thread = this.#getThread(process);
    const { stack } = thread;
    const fn = this.#functions.get(name, file);
    const frame = thread.open.get(fn)?.pop();
    const call = frame?.call ?? this.#ledger.recover(fn, thread, undefined, time, ms);
    if (frame) {
      this.#open--;
      if (stack.at(-1) !== call) this.#notes.count("overlap");
      // Calls above it may still exit, but one whose Exit is lost must not adopt the rest of the log.
      if (stack[frame.depth] === call) while (stack.length > frame.depth) stack.pop();
    }
    this.#ledger.exit(call, time, { ms }, error);
    return call;
  }

  /** Gives up on every open call, callees before their callers. */
  abandon(): void {
    const frames = [...this.#threads.values()].flatMap(({ open }) => [...open.values()].flat());
    for (const { call } of frames.sort((a, b) => b.order - a.order)) this.#ledger.abandon(call);
    this.#threads.clear();
    this.#open = 0;
  }

  #getThread(name: string): Thread {
    let thread = this.#threads.get(name);
    if (!thread) this.#threads.set(name, (thread = { name, stack: [], open: new Map() }));
    return thread;
  }
}
