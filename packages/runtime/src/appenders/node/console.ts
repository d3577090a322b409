import { getEntry } from "../../core/build";
import type { Envelope, Layout, Surface } from "../../core/envelope";
import { WARN } from "../../core/levels";
import { compileDate } from "../../layouts/date";
import { formatReadable } from "../../layouts/readable";
import { createColorSurface, parseStyles } from "../../layouts/styles";
import { flag, text, type Parse } from "../../options/parse";
import { atPath } from "../../options/refuse";
import { readVariable } from "../../platform/node/permissions";
import type { AppenderType } from "../appender";
import type { ConsoleOptions } from "../console-options";
import { flushStreams, writeStream, type StreamName } from "./streams";

type Print = (envelope: Envelope, layout: Layout | undefined) => void;

/** FORCE_COLOR beats NO_COLOR, as it does in Node itself. */
export function wantsColors(stream: StreamName): boolean {
  const [FORCE_COLOR, NO_COLOR, TERM] = ["FORCE_COLOR", "NO_COLOR", "TERM"].map(readVariable);
  if (FORCE_COLOR) return FORCE_COLOR !== "0" && FORCE_COLOR !== "false";
  return !NO_COLOR && TERM !== "dumb" && !!process[stream].isTTY;
}

/** `jest --silent` gives each test file a console of this class, and does not watch the streams. */
const isJestSilent = (): boolean => globalThis.console?.constructor?.name === "NullConsole";

/** A test that spies on a stream must see the same text with and without `--silent`. */
const isSpiedOn = (stream: StreamName): boolean => "mock" in process[stream].write;

function createPrint({ colors, styles, timestamp }: ConsoleOptions): Print {
  const formatTime = timestamp === undefined ? undefined : compileDate(timestamp || "");
  // One stream may be a terminal while the other goes to a file.
  const surfaces: Record<StreamName, Surface | undefined> = { stdout: undefined, stderr: undefined };
  const createSurface = (stream: StreamName): Surface =>
    (colors ?? wantsColors(stream)) ? createColorSurface(styles) : {};
  let isSilent: boolean | undefined;
  return (envelope, layout) => {
    const stream = envelope.rank <= WARN ? "stderr" : "stdout";
    isSilent ??= isJestSilent();
    if (isSilent && !isSpiedOn(stream)) return;
    surfaces[stream] ??= createSurface(stream);
    const surface = surfaces[stream];
    const line = layout ? layout(envelope, surface) : formatReadable(getEntry(envelope), surface, formatTime);
    writeStream(stream, line.endsWith("\n") ? line : line + "\n");
  };
}

const timestamp: Parse<string | false> = (value, path) => {
  if (value === false || value === "none") return false;
  const format = text(value, path);
  atPath(path, () => compileDate(format));
  return format;
};

/** Prints an entry while nothing is configured. */
export const printByDefault: Print = /* @__PURE__ */ createPrint({});

export const consoleAppender: AppenderType<ConsoleOptions> = {
  fields: { colors: flag, styles: parseStyles, timestamp, appendStrings: flag },
  showsFaults: true,
  open: (options) => ({ write: createPrint(options), flush: flushStreams }),
};

export const flushConsole: () => unknown = flushStreams;
