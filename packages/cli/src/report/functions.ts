import { detach } from "./detach";
import { Durations, roundMs, summarize } from "./durations";
import type { FunctionReport } from "./model";
import { LIMITS, type Notes } from "./notes";

/** A function's running figures. */
export interface Tally {
  readonly index: number;
  readonly name: string;
  readonly file: string;
  readonly line: number | undefined;
  readonly label: string | undefined;
  readonly durations: Durations;
  calls: number;
  errors: number;
  unfinished: number;
  open: number;
  timed: boolean;
  totalMs: number;
  selfMs: number;
  /** Its callees' time is taken off as they end, which may be before or after its own is added. */
  busyMs: number;
  hasBusyTime: boolean;
}

const MAX_NAME = 1000;

const toKey = (name: string, line: number | undefined, label = ""): string =>
  line === undefined && !label ? name : `${name}\n${line}\n${label}`;

export class Functions {
  readonly #all: Tally[] = [];
  readonly #byFile = new Map<string, Map<string, Tally>>();
  readonly #notes: Notes;

  constructor(notes: Notes) {
    this.#notes = notes;
  }

  get(name: string, file: string, line?: number, label?: string): Tally {
    if (name.length > MAX_NAME || file.length > MAX_NAME || (label && label.length > MAX_NAME))
      return this.get(name.slice(0, MAX_NAME), file.slice(0, MAX_NAME), line, label?.slice(0, MAX_NAME));
    const known = this.#byFile.get(file)?.get(toKey(name, line, label));
    if (known) return known;
    if (this.#all.length < LIMITS.functions)
      return this.#add(detach(name, MAX_NAME), detach(file, MAX_NAME), line, label && detach(label, MAX_NAME));
    return this.#all[LIMITS.functions] ?? this.#add("(other)", "");
  }

  #add(name: string, file: string, line?: number, label?: string): Tally {
    const index = this.#all.length;
    const durations = new Durations();
    const tally = {
      index,
      name,
      file,
      line,
      label,
      durations,
      calls: 0,
      errors: 0,
      unfinished: 0,
      open: 0,
      timed: false,
      totalMs: 0,
      selfMs: 0,
      busyMs: 0,
      hasBusyTime: false,
    };
    this.#all.push(tally);
    this.#byFile.set(file, (this.#byFile.get(file) ?? new Map<string, Tally>()).set(toKey(name, line, label), tally));
    return tally;
  }

  /** In the order of their indexes. */
  finish(): FunctionReport[] {
    this.#notes.count("functions", this.#all[LIMITS.functions]?.calls ?? 0);
    return this.#all.map(
      ({
        name,
        file,
        line,
        label,
        calls,
        errors,
        unfinished,
        timed,
        totalMs,
        selfMs,
        busyMs,
        hasBusyTime,
        durations,
      }) => ({
        name,
        file,
        ...(line !== undefined && { line }),
        ...(label && { label }),
        calls,
        errors,
        unfinished,
        // Recursive calls that run side by side could add up to more self time than the outer call took.
        ...(timed && { totalMs: roundMs(totalMs), selfMs: roundMs(Math.min(selfMs, totalMs)) }),
        ...(hasBusyTime && { busyMs: roundMs(Math.max(0, busyMs)) }),
        ...summarize(durations),
      }),
    );
  }
}
