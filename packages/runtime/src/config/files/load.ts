import type { Data } from "../../core/entry";
import { reportFault } from "../../core/faults";
import { fields, flag } from "../../options/parse";
import { fs, loadOs, path } from "../../platform/node/builtins";
import { decodeText, JsonError, parseJson } from "../../platform/node/json-file";
import { realTimers } from "../../platform/node/timers";
import { escapeText } from "../../values/text";
import { applyConfig } from "../configure";
import { fromLog4j } from "../log4j";
import { mergeConfigs } from "./merge";
import { findRepeatedKeys } from "./repeated-keys";

export interface LoadOptions {
  /** Applies the files again whenever one is saved, created or deleted. */
  watch?: boolean;
}

export interface LoadedConfig {
  /** The files that were last applied, the home folder's first. */
  readonly files: readonly string[];
  /** Ends the watching. The configuration stays. */
  stop(): void;
}

const NAME = ".mlogrc.json";
const POLL_MS = 250;

interface Candidates {
  home: string[];
  /** From the working folder up to the top. */
  project: string[];
}

const listFoldersUpFrom = (folder: string): string[] =>
  path.dirname(folder) === folder ? [folder] : [folder, ...listFoldersUpFrom(path.dirname(folder))];

function getCandidates(): Candidates {
  const project = listFoldersUpFrom(process.cwd()).map((folder) => path.join(folder, NAME));
  try {
    return { home: [path.resolve(loadOs().homedir(), NAME)], project };
  } catch {
    // A container's user may have no home folder.
    return { home: [], project };
  }
}

function findFiles({ home, project }: Candidates): string[] {
  const files = [home, project].flatMap((list) => list.find((file) => fs.existsSync(file)) ?? []);
  return files[1] && fs.realpathSync(files[0]!) === fs.realpathSync(files[1]) ? [files[1]] : files;
}

const getProblem = (error: unknown): string => (error as Error).message.replace(/^mLog: /, "");
/** The problem quotes the file, whose text must not drive the terminal. */
const createFault = (place: string, problem: string, cause: unknown): Error =>
  new Error(escapeText(`mLog: ${place}: ${problem}`), { cause });

/** The rest of a file's repeated keys are only counted. */
const MAX_REPEATS = 10;

function describeRepeats(file: string, bytes: Buffer): string[] {
  const repeats = findRepeatedKeys(decodeText(bytes));
  const warnings = repeats
    .slice(0, MAX_REPEATS)
    .map(
      ({ key, line, earlierLine }) =>
        `${file}:${line}: "${key}" is given twice, so its value on line ${earlierLine} is ignored`,
    );
  if (repeats.length > MAX_REPEATS) warnings.push(`${file}: ${repeats.length - MAX_REPEATS} more keys are given twice`);
  return warnings;
}

function read(file: string): { config: Data; warnings: string[] } {
  try {
    const bytes = fs.readFileSync(file);
    return { config: fromLog4j(parseJson(bytes)), warnings: describeRepeats(file, bytes) };
  } catch (error) {
    if (!(error instanceof JsonError)) throw createFault(file, getProblem(error), error);
    throw createFault(
      `${file}:${error.line}`,
      `${error.message}. Write plain JSON, with no comments or trailing commas`,
      error,
    );
  }
}

function apply(files: string[]): void {
  const contents = files.map(read);
  const configs = contents.map(({ config }) => config);
  const top = configs.pop();
  if (!top) return;
  const { config, inherited } = mergeConfigs(configs[0] ?? {}, top);
  try {
    applyConfig(config);
  } catch (error) {
    // A problem begins with its path, which tells whose value it is.
    const problem = getProblem(error);
    for (const [place, original] of inherited)
      if (problem.startsWith(place) && /^[ .[]/.test(problem.slice(place.length)))
        throw createFault(files[0]!, original + problem.slice(place.length), error);
    throw createFault(files.at(-1)!, problem, error);
  } finally {
    // They come last so that the new configuration hears them, and also after a fault, which they may explain.
    for (const warning of contents.flatMap(({ warnings }) => warnings)) reportFault(escapeText(warning));
  }
}

/** Changes when the files that count do, or their contents. */
function getFingerprint(candidates: Candidates): string {
  try {
    return JSON.stringify(findFiles(candidates).map((file) => [file, fs.readFileSync(file, "base64")]));
  } catch (error) {
    return String(error);
  }
}

/** Polling by name sees what a watch on the file itself misses: a save by renaming, a new file, a network drive. */
function watchFiles(files: string[], check: () => void): () => void {
  for (const file of files) fs.watchFile(file, { persistent: false, interval: POLL_MS }, check);
  // Each poller takes its first look later, and would miss a change made before that.
  const timer = realTimers.setTimeout(check, POLL_MS).unref();
  return () => {
    realTimers.clearTimeout(timer);
    for (const file of files) fs.unwatchFile(file, check);
  };
}

export function applyConfigFiles(options: LoadOptions = {}): LoadedConfig {
  const { watch } = fields<LoadOptions>({ watch: flag })(options, "options");
  const candidates = getCandidates();
  let seen = watch ? getFingerprint(candidates) : undefined;
  let files: string[] = [];

  function load(): void {
    const found = findFiles(candidates);
    apply(found);
    files = found;
  }

  function check(): void {
    const fingerprint = getFingerprint(candidates);
    if (fingerprint === seen) return;
    seen = fingerprint;
    try {
      load();
    } catch (error) {
      reportFault(`kept the old configuration. ${getProblem(error)}`, error);
    }
  }

  load();
  return {
    get files() {
      return files;
    },
    stop: watch ? watchFiles([...new Set([...candidates.home, ...candidates.project])], check) : () => {},
  };
}
