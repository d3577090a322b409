import type { Entry } from "../core/entry";
import { toEnvelope, type Held } from "../core/holding";
import { ERROR } from "../core/levels";
import { callback, count, oneOf } from "../options/parse";
import { threshold } from "../options/ranks";
import type { AppenderType, Replay, Writer } from "./appender";
import { Ring } from "./recorder/ring";
import { taskRecorders, type TaskRecorder } from "./recorder/task-recorders";
import { milliseconds } from "./stream-options";

interface CheckedOptions {
  size?: number;
  /** A rank. */
  trigger?: number;
  per?: "task";
  slowMs?: number;
  keep?: (exit: Entry) => unknown;
}

function openRing(size: number, trigger: number, replay: Replay): Writer & Required<Pick<Writer, "dump" | "holder">> {
  const ring = new Ring<Held>(size);
  const dump = (): void => ring.take().forEach((held) => replay(toEnvelope(held)));
  return {
    write(envelope) {
      ring.add(envelope);
      if (envelope.rank <= trigger) dump();
    },
    holder: { trigger, hold: (held) => void ring.add(held) },
    dump,
  };
}

function openForTasks(recorder: TaskRecorder): Writer {
  const outside = openRing(recorder.size, recorder.trigger, recorder.replay);
  taskRecorders.add(recorder);
  return {
    write(envelope) {
      const task = envelope.call?.task;
      if (task && recorder.store) recorder.store.add(task, envelope, envelope.rank <= recorder.trigger);
      else outside.write(envelope, undefined);
    },
    holder: {
      trigger: recorder.trigger,
      hold(held, task) {
        if (task && recorder.store) recorder.store.add(task, held, false);
        else outside.holder.hold(held, task);
      },
    },
    dump() {
      outside.dump();
      recorder.store?.dump();
    },
    close() {
      taskRecorders.delete(recorder);
      recorder.store?.close();
    },
  };
}

export const recorderAppender: AppenderType<CheckedOptions> = {
  fields: {
    size: count,
    trigger: threshold,
    per: /* @__PURE__ */ oneOf(["task"]),
    slowMs: milliseconds,
    keep: callback,
  },
  hasTarget: true,
  open({ size = 1000, trigger = ERROR, per, slowMs, keep }, replay) {
    // There is always room for the entry that triggers.
    const room = Math.max(size, 1);
    if (per) return openForTasks({ size: room, trigger, slowMs, keep, replay, store: undefined });
    if (slowMs !== undefined || keep) throw Error('slowMs and keep are for tasks. Add per: "task"');
    return openRing(room, trigger, replay);
  },
};
