import { ERROR } from "../core/levels";
import { storedLayout } from "../layouts/json";
import { count, fields, flag, must, type Parse } from "../options/parse";
import { fail } from "../options/refuse";
import type { AppenderType, Writer } from "./appender";
import type { FileWriter, User } from "./files/file-writer";
import { findWriter, openWriter } from "./files/registry";
import type { Policy } from "./files/rolling";

export interface FileOptions {
  /** A relative path starts from the working folder. Missing folders are created. */
  fileName: string;
  /** Writes each entry before the log call returns. */
  sync?: boolean;
}

export interface RollingFileOptions extends FileOptions {
  /** The file rolls when either limit is reached. */
  triggeringPolicy: {
    /** In bytes. */
    size?: number;
    /** In minutes. */
    time?: number;
  };
  /** How many rolled files stay beside the live one. All do if it is left out. */
  keep?: number;
}

const fileName: Parse<string> = /* @__PURE__ */ must(
  "the path of a file",
  (value: unknown) => typeof value === "string" && /[^\s/\\]\s*$/.test(value),
);

const limitIn = (unit: string): Parse<number> =>
  must(`a number of ${unit} above 0`, (value: unknown) => typeof value === "number" && value > 0);

const triggeringPolicy: Parse<RollingFileOptions["triggeringPolicy"]> = (value, path) => {
  const limits = fields<RollingFileOptions["triggeringPolicy"]>({ size: limitIn("bytes"), time: limitIn("minutes") })(
    value,
    path,
  );
  return limits.size || limits.time ? limits : fail(path, "needs a size in bytes, a time in minutes, or both");
};

const ADVICE: Record<string, string> = {
  EISDIR: "fileName is a folder. Name a file in it",
  EEXIST: "a part of fileName is a file, where a folder is needed",
  ENOTDIR: "a part of fileName is a file, where a folder is needed",
  EACCES: "choose a fileName in a folder that this user may write to",
};

function openWithAdvice(fileName: string, user: User): FileWriter {
  try {
    return openWriter(fileName, user);
  } catch (cause) {
    const { code = "", message } = cause as NodeJS.ErrnoException;
    throw ADVICE[code] ? Error(`${message}: ${ADVICE[code]}`, { cause }) : cause;
  }
}

export function openFile({ fileName, sync = false }: FileOptions, policy?: Policy): Writer {
  const user = { policy };
  const opened = openWithAdvice(fileName, user);
  let isClosed = false;
  return {
    write(envelope, layout) {
      const text = layout!(envelope);
      // Looking at the end of a text joins its pieces, which a stored line can be spared.
      const line = layout === storedLayout ? text : dropLineEnd(text);
      if (isClosed) findWriter(opened).add(line, true);
      else opened.add(line, sync || envelope.rank <= ERROR);
    },
    flush: () => opened.flush(),
    close() {
      if (!isClosed) opened.release(user);
      isClosed = true;
    },
  };
}

const dropLineEnd = (text: string): string => (text.endsWith("\n") ? text.slice(0, -1) : text);

export const fileAppender: AppenderType<FileOptions> = {
  fields: { fileName, sync: flag },
  required: ["fileName"],
  defaultLayout: storedLayout,
  keepsFormat: true,
  open: (options) => openFile(options),
};

export const rollingFileAppender: AppenderType<RollingFileOptions> = {
  fields: { fileName, sync: flag, triggeringPolicy, keep: count },
  required: ["fileName", "triggeringPolicy"],
  defaultLayout: storedLayout,
  keepsFormat: true,
  open(options) {
    const { size = Infinity, time = Infinity } = options.triggeringPolicy;
    return openFile(options, { bytes: size, ms: time * 60_000, keep: options.keep ?? Infinity });
  },
};
