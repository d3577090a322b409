import type { Call } from "./call";
import { detach } from "./detach";
import type { ErrorReport } from "./model";
import { LIMITS, type Notes } from "./notes";
import type { Path } from "./paths";

export type Failure = Pick<ErrorReport, "name" | "message" | "stack">;

const MAX_MESSAGE = 2000;
const MAX_STACK = 8000;
/** How many different errors a call remembers, to know one that it passes on. */
const MAX_SEEN = 128;

export function describeValue(value: unknown): string {
  try {
    return typeof value === "string" ? value : JSON.stringify(value);
  } catch {
    return "a value that is nested too deeply to show";
  }
}

export function toFailure(error: unknown): Failure {
  const { name, type, message, stack } = Object(error) as Record<string, unknown>;
  if (typeof message !== "string") return { name: "Thrown", message: describeValue(error) };
  // Pino calls the name `type`.
  const label = name ?? type;
  return { name: typeof label === "string" ? label : "Error", message, ...(typeof stack === "string" && { stack }) };
}

const toKey = ({ name, message }: Failure): string => `${name.slice(0, MAX_MESSAGE)}: ${message.slice(0, MAX_MESSAGE)}`;

/** Groups errors by their text and the path where they began. */
export class Failures {
  readonly #groups = new Map<Path, Map<string, Omit<ErrorReport, "path">>>();
  readonly #outside: Pick<Call, "errors"> = { errors: undefined };
  readonly #top: Path;
  readonly #notes: Notes;
  #size = 0;

  constructor(top: Path, notes: Notes) {
    this.#top = top;
    this.#notes = notes;
  }

  /** A call ended with an error. Gives the group if this is its first error. */
  addThrown(failure: Failure, call: Call): Failure | undefined {
    const key = toKey(failure);
    call.fn!.errors++;
    if (!call.folded) call.path.errors++;
    this.#remember(call.parent ?? this.#outside, key, false);
    return call.errors?.has(key) ? undefined : this.#count(failure, key, call.path);
  }

  /** An entry at `error` or `fatal`. Logging what a callee or another call of its task threw is not a second error. */
  addLogged(failure: Failure, call: Call | undefined, wasThrownInTask: boolean): void {
    const key = toKey(failure);
    const owner = call ?? this.#outside;
    if (!wasThrownInTask && owner.errors?.get(key) !== false) this.#count(failure, key, call?.path ?? this.#top);
    this.#remember(owner, key, true);
  }

  /** A task failed with an error that none of its calls had. */
  addOfTask(failure: Failure): void {
    this.#count(failure, toKey(failure), this.#top);
  }

  #remember(owner: Pick<Call, "errors">, key: string, logged: boolean): void {
    const seen = (owner.errors ??= new Map<string, boolean>()).set(key, logged);
    if (seen.size <= MAX_SEEN) return;
    // The first stays, since it is the one that Promise.all passes on.
    const [, second] = seen.keys();
    seen.delete(second!);
  }

  #count({ name, message, stack }: Failure, key: string, path: Path): Failure | undefined {
    const known = this.#groups.get(path)?.get(key);
    if (known) return void known.count++;
    if (this.#size === LIMITS.errors) return void this.#notes.count("errors");
    this.#size++;
    const group = {
      name: detach(name, MAX_MESSAGE),
      message: detach(message, MAX_MESSAGE),
      stack: stack && detach(stack, MAX_STACK),
      count: 1,
    };
    this.#groups.set(path, (this.#groups.get(path) ?? new Map()).set(key, group));
    return group;
  }

  /** The most frequent first. */
  finish(): ErrorReport[] {
    return [...this.#groups]
      .flatMap(([path, groups]) => Array.from(groups.values(), (group) => ({ ...group, path: path.list() })))
      .sort((a, b) => b.count - a.count);
  }
}

/** Adds a frame that the console printed on a line of its own. */
export function addFrame(failure: Failure, frame: string): void {
  failure.stack = detach(`${failure.stack ?? toKey(failure)}\n    ${frame}`, MAX_STACK);
}
