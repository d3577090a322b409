import type { LoggedCall } from "../logs/parse";
import { Call, type Process } from "./call";
import type { Tally } from "./functions";
import type { Notes } from "./notes";
import { Paths, UNNAMED } from "./paths";

/** Hears of each call as it is read. A call whose Enter is lost only ends. */
export interface CallListener {
  begin(call: Call): void;
  end(call: Call, time: number, ms: number, finished: boolean, error?: string): void;
}

/** Books each call's time to its function and its path. */
export class Ledger {
  readonly paths: Paths = new Paths();
  calls = 0;
  untimed = 0;
  /** Calls whose duration is the difference between two lines' times. */
  timedByClock = 0;
  readonly #notes: Notes;
  readonly #listener: CallListener | undefined;

  constructor(notes: Notes, listener?: CallListener) {
    this.#notes = notes;
    this.#listener = listener;
  }

  enter(fn: Tally, process: Process, parent: Call | undefined, time: number, isGenerator?: boolean): Call {
    const call = this.#create(fn, process, parent, time, isGenerator);
    this.#listener?.begin(call);
    return call;
  }

  exit(call: Call, time: number, logged: LoggedCall, error?: string): void {
    let ms = logged.ms ?? time - call.start;
    if (logged.ms === undefined && ms >= 0) this.timedByClock++;
    if (ms < 0) {
      this.#notes.count("backwards");
      ms = 0;
    }
    this.#listener?.end(call, time, ms, true, error);
    if (logged.id && ms >= 0) this.#bookBusyTime(call, logged.busyMs ?? ms, logged.syncMs);
    if (logged.generator && logged.busyMs !== undefined)
      ms = Math.min(ms, Math.max(logged.busyMs, call.getCovered(time)));
    if (ms >= 0) call.fn!.durations.add(ms);
    this.#book(call, time, ms);
  }

  /** A caller's busy time holds that of its callees, but of an async one only the part before its first wait. */
  #bookBusyTime({ fn, parent, calleesBusyMs }: Call, busyMs: number, syncMs = busyMs): void {
    fn!.hasBusyTime = true;
    fn!.busyMs += busyMs - calleesBusyMs;
    if (parent?.open) parent.calleesBusyMs += syncMs;
    else if (parent?.fn) parent.fn.busyMs -= syncMs;
  }

  /** Starts a call at its Exit. `reserved` holds what its callees did, if they were seen. */
  recover(
    fn: Tally,
    process: Process,
    parent: Call | undefined,
    time: number,
    ms: number | undefined,
    reserved?: Call,
  ): Call {
    this.#notes.count("noEnter");
    const start = time - (ms ?? NaN);
    if (!reserved) return this.#create(fn, process, parent, start);
    // Damaged ids could make a call its own caller.
    for (let above = parent; above; above = above.parent) if (above === reserved) parent = undefined;
    const counted = Math.min(ms ?? 0, reserved.path.sumBelow(fn.index));
    // Its recursive calls were booked as outermost ones.
    fn.totalMs -= counted;
    this.paths.place(reserved.path, fn.index, parent?.path ?? this.paths.top);
    this.#begin(reserved, fn, parent, start);
    return reserved;
  }

  /** Ends a call that has no Exit. It counts for as long as the log shows it open, and stays out of the percentiles. */
  abandon(call: Call): void {
    if (!call.fn) {
      for (const child of call.path.children?.values() ?? [])
        if (child.fn !== UNNAMED) this.#notes.count("noParent", child.calls);
      return;
    }
    const time = call.lastSeen;
    const ms = Math.max(call.isGenerator ? 0 : time - call.start, call.getCovered(time));
    call.fn.unfinished++;
    this.#notes.count("noExit");
    this.#listener?.end(call, time, ms, false);
    this.#book(call, time, ms);
  }

  #create(fn: Tally, process: Process, parent: Call | undefined, time: number, isGenerator?: boolean): Call {
    const above = parent?.path ?? this.paths.top;
    const path = parent?.folded ? undefined : this.paths.descend(above, fn.index);
    const call = new Call(process, path ?? above);
    if (!path) {
      call.folded = true;
      this.#notes.count("paths");
    }
    this.#begin(call, fn, parent, time, isGenerator);
    return call;
  }

  #begin(call: Call, fn: Tally, parent: Call | undefined, time: number, isGenerator?: boolean): void {
    this.calls++;
    if (!call.folded) call.path.calls++;
    call.begin(fn, parent, time, isGenerator);
  }

  #book(call: Call, time: number, ms: number): void {
    if (Number.isNaN(ms)) {
      this.untimed++;
      call.end(time, 0);
      return;
    }
    const { fn, path } = call;
    const self = Math.max(0, ms - call.getCovered(time));
    fn!.timed = true;
    fn!.totalMs += call.end(time, ms);
    fn!.selfMs += self;
    path.selfMs += self;
    if (!call.folded) path.totalMs += ms;
  }
}
