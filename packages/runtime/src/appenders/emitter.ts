import { getEntry } from "../core/build";
import type { Entry } from "../core/entry";
import { isFunction, must, text } from "../options/parse";
import type { AppenderType } from "./appender";

type Emitting = { emit(event: string, entry: Entry, text?: string): unknown };
// The event's type is left open, so that these types need neither the DOM's nor Node's.
type Dispatching = { dispatchEvent(event: never): unknown };

export interface EmitterOptions {
  /** An `EventEmitter` or an `EventTarget`. */
  emitter: Emitting | Dispatching;
  /** The event's name, `log` if left out. */
  event?: string;
}

function isEmitter(value: unknown): boolean {
  const candidate = value as Partial<Emitting & Dispatching> | undefined;
  return isFunction(candidate?.emit ?? candidate?.dispatchEvent);
}

export const emitterAppender: AppenderType<EmitterOptions> = {
  fields: { emitter: /* @__PURE__ */ must("an EventEmitter or EventTarget", isEmitter), event: text },
  required: ["emitter"],
  open: ({ emitter, event = "log" }) => ({
    write(envelope, layout) {
      const entry = getEntry(envelope);
      if (!("emit" in emitter)) {
        const custom = Object.assign(new CustomEvent(event, { detail: entry }), { text: layout?.(envelope) });
        (emitter as EventTarget).dispatchEvent(custom);
      } else if (layout) emitter.emit(event, entry, layout(envelope));
      else emitter.emit(event, entry);
    },
  }),
};
