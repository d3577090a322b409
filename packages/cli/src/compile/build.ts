import { createHash } from "node:crypto";
import type { Options } from "@mlog/babel-plugin";
import { loadConfigFile } from "@mlog/babel-plugin/internal";
import { findNearest, parseFilter } from "@mlog/runtime/levels";
import { UserError } from "../errors";

/** What one pass over the folder compiles with. */
export interface Build {
  options: Options;
  /** The whole filter, with the default level if the given one leaves loggers out. */
  level: string;
  /** Where the level came from. */
  reason: string;
  /** The comment that a compiled file carries. */
  stamp: string;
}

const STAMP = /^\/\/ Compiled by mlog at level (.*) \(([\da-f]{8})\)\.\r?$/m;

/** The level that a file was compiled at, and a digest of all the options. */
export function readStamp(code: string): { level: string; digest: string } | undefined {
  const match = STAMP.exec(code);
  return match ? { level: match[1]!, digest: match[2]! } : undefined;
}

function readOptions(): Options {
  try {
    return loadConfigFile(process.cwd(), undefined) ?? {};
  } catch (error) {
    throw new UserError((error as Error).message);
  }
}

export function getBuild(flag: string | undefined): Build {
  const { level: configured, ...others } = readOptions();
  const given = (flag ?? configured ?? "").replace(/\s+/g, " ").trim();
  // Babel finds its env in the same way.
  const envName = process.env.BABEL_ENV ? "BABEL_ENV" : "NODE_ENV";
  const isProduction = process.env[envName] === "production";
  const coversAll = findNearest(parseFilter(given), "") !== undefined;
  const level = coversAll ? given : [isProduction ? "info" : "all", given].filter(Boolean).join(",");

  let reason = `since ${envName} is ${isProduction ? "" : "not "}production`;
  if (given) reason = flag === undefined ? "from the options file" : "from --level";
  const settings = JSON.stringify([[...parseFilter(level)].sort(), others]);
  const digest = createHash("sha256").update(settings).digest("hex").slice(0, 8);
  return { options: { level }, level, reason, stamp: `// Compiled by mlog at level ${level} (${digest}).` };
}
