import { getSecrets } from "#pipeline/secrets";
import type { AppenderType, Replay, Writer } from "../appenders/appender";
import type { Destination, Envelope, Layout } from "../core/envelope";
import { joinSecrets, type TaskFacts } from "../core/facts";
import { reportFault } from "../core/faults";
import type { Held, Holder } from "../core/holding";
import { ALL, LEVELS } from "../core/levels";
import { track } from "../core/pending";
import { state } from "../core/state";
import { decide, type Filter } from "../filters/filter";
import { redact } from "../values/redact";

/** What every appender takes, checked. Levels are ranks. */
export interface CommonOptions {
  name?: string;
  level?: number;
  suppress?: number[];
  allow?: number[];
  mutable?: boolean;
  filters?: Filter[];
  layout?: Layout;
}

export interface OutputDefinition extends CommonOptions {
  /** Where it stands in the configuration. */
  path: string;
  traits: Pick<AppenderType<unknown>, "defaultLayout" | "keepsFormat" | "showsFaults">;
  target: Output | undefined;
  open(replay: Replay): Writer;
}

function prepareToHold(envelope: Envelope, layout: Layout | undefined): Envelope {
  if (!envelope.entry && !layout) return envelope;
  // Middleware may change an entry after passing it on, and pass it on again.
  return { ...envelope, entry: envelope.entry && { ...envelope.entry }, heldLayout: layout };
}

/** One appender of a configuration: the last step of a plan, with its filters, redaction, layout and writer. */
export class Output implements Destination, Holder {
  readonly name: string | undefined;
  readonly target: Output | undefined;
  readonly ignoresMutes: boolean;
  readonly keepsFormat: boolean;
  readonly showsFaults: boolean;
  /** It stays after it has closed, since a call that is open still owes it an Exit. */
  writer: Writer | undefined;
  readonly #definition: OutputDefinition;
  readonly #level: number;
  /** For each rank, whether `suppress` and `allow` let it in. */
  readonly #allowed: boolean[];
  readonly #filters: Filter[] | undefined;
  readonly #layout: Layout | undefined;
  readonly #defaultLayout: Layout | undefined;
  readonly #writesOnlyText: boolean;

  constructor(definition: OutputDefinition) {
    const { traits, target, suppress, allow, filters } = definition;
    this.name = definition.name;
    this.target = target;
    this.ignoresMutes = definition.mutable === false;
    this.keepsFormat = !!(target ?? traits).keepsFormat;
    this.showsFaults = !!traits.showsFaults && !filters;
    this.#definition = definition;
    this.#level = definition.level ?? ALL;
    this.#allowed = LEVELS.map((_, rank) => !suppress?.includes(rank) && (!allow || allow.includes(rank)));
    this.#filters = filters;
    this.#layout = definition.layout;
    this.#defaultLayout = traits.defaultLayout;
    this.#writesOnlyText = traits.defaultLayout !== undefined;
  }

  open(): Writer {
    return this.#definition.open((envelope) => this.target!.replay(envelope));
  }

  takes(rank: number): boolean {
    return rank <= this.#level && this.#allowed[rank]!;
  }

  deliver(envelope: Envelope, offeredLayout: Layout | undefined): void {
    try {
      if (this.#filters && this.#isDenied(envelope, offeredLayout)) return;
      const layout = this.#layout ?? offeredLayout ?? this.#defaultLayout;
      const prepared = this.target ? prepareToHold(envelope, layout) : this.#protect(envelope, layout);
      const result = this.writer!.write(prepared, layout) as PromiseLike<unknown> | undefined;
      if (result?.then) track(result, (error) => this.#reportFailure(envelope, error));
    } catch (error) {
      this.#reportFailure(envelope, error);
    }
  }

  /** Whether all that it does with an entry of this rank is to hold it. */
  onlyHolds(rank: number): boolean {
    return !!this.target && !this.#filters && !this.#layout && rank > (this.writer?.holder?.trigger ?? ALL);
  }

  hold(held: Held, task: TaskFacts | undefined): void {
    this.writer!.holder!.hold(held, task);
  }

  /** This is apart from `deliver`, so that an appender without filters does not pay for the closure. */
  #isDenied(envelope: Envelope, offeredLayout: Layout | undefined): boolean {
    return decide(this.#filters!, envelope, (count) => this.deliver(count, offeredLayout)) === "deny";
  }

  /** A writer gets a redacted copy, unless all that it writes is the text of a layout that redacts by itself. */
  #protect(envelope: Envelope, layout: Layout | undefined): Envelope {
    return this.#writesOnlyText && layout?.redacts ? envelope : redact(envelope);
  }

  #isOwed({ rank, destinations }: Envelope): boolean {
    const alsoCameDirectly = destinations!.includes(this);
    // Of the entries that came directly, only those that the level kept out are still missing.
    return alsoCameDirectly ? rank > this.#level && this.#allowed[rank]! : this.takes(rank);
  }

  /** Takes an entry that a Recorder held, on the same path as one that comes directly. */
  replay(held: Envelope): void {
    if (!this.#isOwed(held)) return;
    const outer = state.work;
    // An entry that a fault report has let out is no report itself, so its loss would be a new fault.
    state.work = { nesting: Math.max(outer?.nesting ?? 0, 1), isFault: held.isFault };
    try {
      // This is the one late look at a global: what has become a secret in the meantime must not come out either.
      const secrets = joinSecrets(held.secrets, getSecrets());
      this.deliver(secrets === held.secrets ? held : { ...held, secrets }, held.heldLayout);
    } finally {
      state.work = outer;
    }
  }

  #reportFailure(envelope: Envelope, error: unknown): void {
    // To report a failure to write a report would go on for ever.
    if (!envelope.isFault)
      reportFault(`appender ${this.name ?? this.#definition.path} failed`, error, { except: this });
  }
}
