import type { LoggedCall } from "../logs/parse";
import { Call, type Process } from "./call";
import type { Functions } from "./functions";
import type { Ledger } from "./ledger";
import { LIMITS, type Notes } from "./notes";
import { UNNAMED_FUNCTION } from "./titles";

/** Pairs Enter and Exit entries by their ids, which are a process's own prefix, a hyphen and a count. */
export class IdMatcher {
  readonly #open = new Map<string, Call>();
  readonly #processes = new Map<string, Process>();
  readonly #ledger: Ledger;
  readonly #functions: Functions;
  readonly #notes: Notes;
  #process: Process | undefined;
  #reserved = 0;

  constructor(ledger: Ledger, functions: Functions, notes: Notes) {
    this.#ledger = ledger;
    this.#functions = functions;
    this.#notes = notes;
  }

  find(id: string): Call | undefined {
    return this.#open.get(id);
  }

  enter(logged: LoggedCall, file: string, line: number | undefined, time: number): void {
    const { id, name = UNNAMED_FUNCTION, label, generator } = logged;
    if (this.#open.get(id!)?.fn) return this.#notes.count("repeated");
    if (this.#open.size >= LIMITS.openCalls) {
      this.#notes.count("openCalls", LIMITS.openCalls / 2);
      this.abandon(LIMITS.openCalls / 2);
    }
    const parent = this.#findParent(logged);
    const process = parent?.process ?? this.#getProcess(id!);
    this.#open.set(
      id!,
      this.#ledger.enter(this.#functions.get(name, file, line, label), process, parent, time, generator),
    );
  }

  exit(logged: LoggedCall, file: string, line: number | undefined, time: number, error?: string): Call {
    const { id, name = UNNAMED_FUNCTION, label, ms } = logged;
    let call = this.#open.get(id!);
    if (!call?.fn) {
      const fn = this.#functions.get(name, file, line, label);
      call = this.#ledger.recover(fn, this.#getProcess(id!), this.#findParent(logged), time, ms, call);
    }
    this.#open.delete(id!);
    this.#ledger.exit(call, time, logged, error);
    return call;
  }

  /** Gives up on the oldest open calls, callees before their callers. */
  abandon(count: number = Infinity): void {
    for (const [id, call] of [...this.#open].slice(0, count).reverse()) {
      this.#open.delete(id);
      this.#ledger.abandon(call);
    }
  }

  /** A task is no function, so the calls directly in it are roots. */
  #findParent({ parent: id, task }: LoggedCall): Call | undefined {
    if (id === undefined || id === task) return undefined;
    let call = this.#open.get(id);
    if (call) return call;
    if (this.#reserved === LIMITS.lostCalls) return void this.#notes.count("noParent");
    // A rolled file or a recorder's ring starts in the middle of calls, whose Exits may still come.
    this.#reserved++;
    this.#open.set(id, (call = new Call(this.#getProcess(id), this.#ledger.paths.reserve())));
    return call;
  }

  #getProcess(id: string): Process {
    const name = id.slice(0, Math.max(0, id.indexOf("-")));
    if (this.#process?.name === name) return this.#process;
    this.#process = this.#processes.get(name) ?? { name };
    this.#processes.set(name, this.#process);
    return this.#process;
  }
}
