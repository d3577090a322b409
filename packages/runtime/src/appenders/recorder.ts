import type { Envelope } from "../core/envelope";
import { ERROR } from "../core/levels";
import { count } from "../options/parse";
import { threshold } from "../options/ranks";
import type { AppenderType } from "./appender";
import { Ring } from "./recorder/ring";

interface CheckedOptions {
  size?: number;
  /** A rank. */
  trigger?: number;
}

export const recorderAppender: AppenderType<CheckedOptions> = {
  fields: { size: count, trigger: threshold },
  hasTarget: true,
  open({ size = 1000, trigger = ERROR }, replay) {
    // There is always room for the entry that triggers.
    const ring = new Ring<Envelope>(Math.max(size, 1));
    const dump = (): void => ring.take().forEach((envelope) => replay(envelope));
    return {
      write(envelope) {
        ring.add(envelope);
        if (envelope.rank <= trigger) dump();
      },
      dump,
    };
  },
};
