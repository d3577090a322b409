import { state } from "../core/state";
import { storedLayout } from "../layouts/json";
import { count, fields, flag, must, oneOf, type Parse } from "../options/parse";
import { fail } from "../options/refuse";
import { loadOs, path } from "../platform/node/builtins";
import type { AppenderType, Writer } from "./appender";
import { getEndOf, type Period } from "./files/calendar";
import { FileTarget } from "./files/file-target";
import { createFolderOf, getRealFolderOf } from "./files/folders";
import type { Policy } from "./files/rolling";
import type { LineWriter, Patience } from "./lines/line-writer";
import { getLineWriter, useLineWriter } from "./lines/registry";
import { openStream } from "./node/standard-streams";
import { milliseconds, type StreamOptions } from "./stream-options";

export interface FileOptions extends StreamOptions {
  /** A relative path starts from the working folder, and `~` is the home folder. Missing folders are created. */
  fileName: string;
  /** Writes each entry before the log call returns. */
  sync?: boolean;
  /** A new file's permissions, such as `0o600` or `"600"`. */
  mode?: number | string;
}

export interface RollingFileOptions extends FileOptions {
  /** The file rolls when any limit is reached. */
  triggeringPolicy: {
    /** In bytes. */
    size?: number;
    /** In minutes. */
    time?: number;
    /** At the start of each local day or hour. */
    every?: "day" | "hour";
  };
  /** How many rolled files stay beside the live one. All do if it is left out. */
  keep?: number;
}

type Limits = RollingFileOptions["triggeringPolicy"];

const MAX_MODE = 0o777;
/** A pipe or a socket from a parent process cannot be opened again by these names. */
const STANDARD_STREAM = /^\/(?:dev\/std(out|err)|(?:dev|proc\/self)\/fd\/([12]))$/;

const ADVICE: Record<string, string> = {
  EISDIR: "fileName is a folder. Name a file in it",
  EEXIST: "a part of fileName is a file, where a folder is needed",
  ENOTDIR: "a part of fileName is a file, where a folder is needed",
  EACCES: "choose a fileName in a folder that this user may write to",
};

const isFileName = (value: unknown): boolean => typeof value === "string" && /[^\s/\\]\s*$/.test(value);

const limitIn = (unit: string): Parse<number> =>
  must(`a number of ${unit} above 0`, (value) => typeof value === "number" && value > 0);

const triggeringPolicy: Parse<Limits> = (value, place) => {
  const shape = { size: limitIn("bytes"), time: limitIn("minutes"), every: oneOf<Period>(["day", "hour"]) };
  const limits = fields<Limits>(shape)(value, place);
  if (!limits.size && !limits.time && !limits.every)
    fail(place, 'needs a size in bytes, a time in minutes, or every: "day" or "hour"');
  return limits;
};

/** JSON has no octal numbers, so a text is read as one. */
const mode: Parse<number> = (value, place) => {
  if (typeof value === "string" && /^(0o?)?[0-7]{3}$/.test(value)) return parseInt(value.slice(-3), 8);
  const isMode = Number.isInteger(value) && (value as number) >= 0 && (value as number) <= MAX_MODE;
  return must<number>('permissions in octal, such as 0o600 or "600"', () => isMode)(value, place);
};

const fileName: Parse<string> = /* @__PURE__ */ must("the path of a file", isFileName);

function openTarget({ fileName, mode }: FileOptions): [key: string, writer: LineWriter<FileTarget>] {
  try {
    const file = path.resolve(fileName.replace(/^~(?=[/\\])/, () => loadOs().homedir()));
    createFolderOf(file);
    const key = path.join(getRealFolderOf(file), path.basename(file));
    const writer = getLineWriter(key, () => new FileTarget(file));
    // What is gathered was logged under the earlier policy.
    if (writer.users) writer.flush();
    writer.target.file.mode = (mode as number | undefined) ?? writer.target.file.mode;
    if (!writer.users) writer.target.file.follow();
    return [key, writer];
  } catch (cause) {
    const { code = "", message } = cause as NodeJS.ErrnoException;
    throw ADVICE[code] ? Error(`${message}: ${ADVICE[code]}`, { cause }) : cause;
  }
}

/** Writes what is gathered when a new day or hour begins, so that no batch has lines of two. */
function splitByCalendar(write: Writer["write"], writer: LineWriter, every: Period): Writer["write"] {
  let periodEnd = 0;
  return (envelope, layout) => {
    if (state.time >= periodEnd) {
      writer.write();
      periodEnd = getEndOf(every, state.time);
    }
    write(envelope, layout);
  };
}

export function openFile(options: FileOptions, policy?: Policy): Writer {
  const patience: Patience = options.sync ? "none" : (options.flushMs ?? "turn");
  const stream = STANDARD_STREAM.exec(options.fileName);
  if (stream) return openStream(stream[1] === "out" || stream[2] === "1" ? "stdout" : "stderr", patience);
  const [key, writer] = openTarget(options);
  const use = useLineWriter(key, writer, patience);
  if (!policy) return use;
  const { policies } = writer.target;
  policies.push(policy);
  return {
    write: policy.every ? splitByCalendar(use.write, writer, policy.every) : use.write,
    flush: use.flush,
    close() {
      use.close();
      // The last appender's policy also holds for entries that come after it has closed.
      if (writer.users && policies.includes(policy)) policies.splice(policies.indexOf(policy), 1);
    },
  };
}

export const fileAppender: AppenderType<FileOptions> = {
  fields: { fileName, sync: flag, flushMs: milliseconds, mode },
  required: ["fileName"],
  defaultLayout: storedLayout,
  keepsFormat: true,
  open: (options) => openFile(options),
};

export const rollingFileAppender: AppenderType<RollingFileOptions> = {
  fields: { fileName, sync: flag, flushMs: milliseconds, mode, triggeringPolicy, keep: count },
  required: ["fileName", "triggeringPolicy"],
  defaultLayout: storedLayout,
  keepsFormat: true,
  open(options) {
    const { size = Infinity, time = Infinity, every } = options.triggeringPolicy;
    return openFile(options, { bytes: size, ms: time * 60_000, every, keep: options.keep ?? Infinity });
  },
};
