import type { Call, Process } from "./call";
import type { CallListener } from "./ledger";
import { titleOf } from "./titles";

/** Times are whole microseconds. */
interface Slice {
  order: number;
  start: number;
  lane: Lane;
  /** Once it has ended, the event without its thread. */
  text: string;
}

/** A thread of the trace. Viewers need the slices of one thread to nest, so calls that overlap take one each. */
interface Lane {
  id: number;
  stack: Slice[];
  /** Held back, since a call that outlives its caller takes its finished callees to another lane. */
  ended: Slice[];
  freeSince: number;
}

interface Track {
  pid: number;
  /** Lines have only milliseconds. Never going back keeps the calls within one in the order of the log. */
  clock: number;
  lanes: number;
  free: Lane[];
}

const MAX_HELD = 500;
const MAX_SEARCH = 64;

/** Streams calls as complete events of the Trace Event Format. */
export class ChromeTrace implements CallListener {
  readonly #write: (text: string) => void;
  readonly #tracks = new Map<Process, Track>();
  readonly #slices = new Map<Call, Slice>();
  #order = 0;
  #threads = 0;
  #separator = "\n";

  constructor(write: (text: string) => void) {
    this.#write = write;
    // No `displayTimeUnit`: some versions of Perfetto scale the times by it, and later ones warn of it.
    write('{"traceEvents":[');
  }

  begin(call: Call): void {
    const track = this.#getTrack(call.process);
    // Without times, each line takes a millisecond.
    const start = (track.clock = Number.isNaN(call.start)
      ? track.clock + 1000
      : Math.max(track.clock, Math.round(call.start * 1000)));
    const caller = call.parent && this.#slices.get(call.parent);
    const lane = caller && caller.lane.stack.at(-1) === caller ? caller.lane : this.#takeLane(track, start);
    const slice = { order: this.#order++, start, lane, text: "" };
    lane.stack.push(slice);
    this.#slices.set(call, slice);
  }

  end(call: Call, time: number, ms: number, finished: boolean, error?: string): void {
    const track = this.#getTrack(call.process);
    const length = Math.round(ms * 1000) || 0;
    const slice = this.#slices.get(call) ?? this.#beginLate(track, time, length);
    this.#slices.delete(call);
    const { lane, start } = slice;
    if (lane.stack.at(-1) !== slice) this.#moveCallees(track, slice);
    lane.stack.pop();
    track.clock = Math.max(track.clock + (Number.isNaN(ms) && finished ? 1000 : 0), start + length);
    const { file } = call.fn!;
    const name = titleOf(call.fn!);
    const args = {
      file,
      ms: finished && ms >= 0 ? ms : undefined,
      caller: call.parent?.fn && titleOf(call.parent.fn),
      error,
      unfinished: !finished || undefined,
    };
    slice.text = `{"ph":"X","cat":"mlog","name":${JSON.stringify(name)},"ts":${start},"dur":${track.clock - start},"args":${JSON.stringify(args)}`;
    lane.ended.push(slice);
    if (lane.stack.length === 0 || lane.ended.length >= MAX_HELD) {
      // Of two slices with the same times, viewers take the first as the outer one.
      for (const { text } of lane.ended.splice(0).sort((a, b) => a.order - b.order))
        this.#add(`${text},"pid":${track.pid},"tid":${lane.id}}`);
    }
    if (lane.stack.length > 0) return;
    lane.freeSince = track.clock;
    track.free.push(lane);
  }

  finish(): void {
    this.#write("\n]}\n");
  }

  /** A call whose Enter is lost is drawn back from its Exit. */
  #beginLate(track: Track, time: number, length: number): Slice {
    const start = Math.max(0, Math.max(track.clock, Math.round(time * 1000) || 0) - length);
    const slice = { order: this.#order++, start, lane: this.#takeLane(track, start), text: "" };
    slice.lane.stack.push(slice);
    return slice;
  }

  #moveCallees(track: Track, caller: Slice): void {
    const from = caller.lane;
    const stack = from.stack.splice(from.stack.lastIndexOf(caller) + 1);
    const { start, order } = stack[0]!;
    const lane = this.#takeLane(track, start);
    lane.stack = stack;
    lane.ended = from.ended.splice(from.ended.findLastIndex((slice) => slice.order < order) + 1);
    for (const slice of stack) slice.lane = lane;
  }

  #takeLane(track: Track, since: number): Lane {
    const { free, pid } = track;
    let best: number | undefined;
    for (let index = Math.max(0, free.length - MAX_SEARCH); index < free.length; index++) {
      if (free[index]!.freeSince <= since && (best === undefined || free[index]!.id < free[best]!.id)) best = index;
    }
    if (best !== undefined) return free.splice(best, 1)[0]!;
    const id = ++this.#threads;
    this.#add(JSON.stringify({ ph: "M", name: "thread_name", pid, tid: id, args: { name: `Lane ${++track.lanes}` } }));
    return { id, stack: [], ended: [], freeSince: 0 };
  }

  #getTrack(process: Process): Track {
    let track = this.#tracks.get(process);
    if (!track) {
      // A thread whose id is its process's is shown as the main one, and the next lane is this process's first.
      track = { pid: this.#threads + 1, clock: 0, lanes: 0, free: [] };
      this.#tracks.set(process, track);
      this.#add(
        JSON.stringify({
          ph: "M",
          name: "process_name",
          pid: track.pid,
          args: { name: `Process ${process.name}`.trim() },
        }),
      );
    }
    return track;
  }

  #add(event: string): void {
    this.#write(this.#separator + event);
    this.#separator = ",\n";
  }
}
