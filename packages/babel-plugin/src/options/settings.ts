import { relative, resolve, sep } from "node:path";
import { ALL, findNearest, parseFilter, parseLevel, parseThreshold } from "@mlog/runtime/levels";
import { loadConfigFile } from "./config-file";
import { isCovered } from "./globs";
import { warnOfUnmatchedGlobs } from "./notices";
import type { Options, TraceOption } from "./options";

/** The options as they apply to one file. */
export interface Settings extends Options {
  root: string;
  /** The absolute path, and the path from the root with forward slashes. */
  filename: string;
  file: string;
  logger: string;
  /** Present only if it covers this file. */
  trace?: TraceOption;
  /** Whether the build keeps a level, for the file or for one of its traced functions. */
  keeps(rank: number, functionName?: string): boolean;
}

export function getSettings(
  inline: Options,
  babelRoot: string,
  path: string | null | undefined,
  isProduction: boolean,
): Settings {
  const options = { ...loadConfigFile(resolve(babelRoot, inline.root ?? "."), inline.configFile), ...inline };
  const root = resolve(babelRoot, options.root ?? ".");
  warnOfUnmatchedGlobs(root, options);
  const filename = path ?? resolve(root, "unknown");
  const file = relative(root, filename).split(sep).join("/");
  const name = file.replace(/(?<=[^/.])\.[^./]+$/, "");
  const logger = options.namespace ? `${options.namespace.trim().replace(/[./]+$/, "")}/${name}` : name;
  const filter = parseFilter(options.level ?? "");
  const fallback = isProduction ? parseThreshold("info") : ALL;
  const fileThreshold = findNearest(filter, logger) ?? fallback;
  return {
    ...options,
    root,
    filename,
    file,
    logger,
    trace: options.trace && isCovered(root, file, options.trace) ? options.trace : undefined,
    keeps: (rank, functionName) =>
      rank <=
      (functionName && filter.size > 0
        ? (findNearest(filter, `${logger}/${functionName}`) ?? fallback)
        : fileThreshold),
  };
}

export const DEFAULT_MARKER_RANK: number = parseLevel("debug");
