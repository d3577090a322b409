import { storedLayout } from "../../layouts/json";
import type { AppenderType } from "../appender";
import { milliseconds, type StreamOptions } from "../stream-options";

/** Where there are no streams, each line goes to the console. */
export const createStreamAppender = (name: "stdout" | "stderr"): AppenderType<StreamOptions> => ({
  fields: { flushMs: milliseconds },
  defaultLayout: storedLayout,
  keepsFormat: true,
  open: () => ({
    // A text that stands alone is not read as a format.
    write: (envelope, layout) => console[name === "stdout" ? "log" : "error"](layout!(envelope).replace(/\n$/, "")),
  }),
});
