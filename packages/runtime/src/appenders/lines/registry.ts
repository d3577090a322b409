import type { Envelope, Layout } from "../../core/envelope";
import { ERROR } from "../../core/levels";
import { getShared } from "../../platform/shared";
import type { Writer } from "../appender";
import { LineWriter, type Patience } from "./line-writer";
import type { LineTarget } from "./target";

const writers = /* @__PURE__ */ getShared("lineWriters", () => new Map<string, LineWriter>());

/**
 * The one writer of a file or a stream, so that entries stay in order across appenders, configurations and copies of
 * the runtime. The key tells which kind of target it has.
 */
export function getLineWriter<Target extends LineTarget>(key: string, createTarget: () => Target): LineWriter<Target> {
  return (writers.get(key) as LineWriter<Target> | undefined) ?? new LineWriter(createTarget());
}

function formatLine(envelope: Envelope, layout: Layout): string {
  const text = layout(envelope);
  // Looking at the end of a text joins its pieces. The JSON layouts, which redact by themselves, can be spared that.
  return !layout.redacts && text.endsWith("\n") ? text.slice(0, -1) : text;
}

/** One appender's use of a writer. */
export function useLineWriter(
  key: string,
  writer: LineWriter,
  patience: Patience,
): Required<Omit<Writer, "dump" | "holder">> {
  let isClosed = false;
  writer.acquire();
  writers.set(key, writer);
  return {
    write(envelope, layout) {
      const line = formatLine(envelope, layout!);
      // A late entry goes behind those of the writer's successor, if it has one.
      if (isClosed) (writers.get(key) ?? writer).add(line, "none");
      else writer.add(line, envelope.rank <= ERROR ? "none" : patience);
    },
    flush: () => writer.flush(),
    close() {
      if (isClosed) return;
      isClosed = true;
      writer.release();
      if (!writer.users) writers.delete(key);
    },
  };
}
