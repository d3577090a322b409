import { resolve } from "node:path";
import { getSettings } from "@mlog/babel-plugin/internal";
import type { Run } from "@mlog/unplugin/internal";
import { UserError } from "../errors";
import { toRootGlob } from "./globs";
import type { RunOptions } from "./options";
import { parseRule } from "./redact";

/** Turns the command's options into what the loader is told. A bad options file fails here, before the program starts. */
export function createRun({ level, trace, out, args, result, redact }: RunOptions): Run {
  const root = process.cwd();
  let base: string;
  try {
    base = getSettings({}, root, undefined, false).root;
  } catch (error) {
    throw new UserError((error as Error).message.replace(/^mLog: /, ""));
  }
  const options: Run["options"] = { backend: "runtime", logFns: {} };
  if (level?.trim() || trace) options.level = level?.trim() || "all";
  if (trace) options.trace = { include: trace.map((glob) => toRootGlob(glob, base)), barriers: [], args, result };
  return { root, options, out: out && resolve(out), redact: redact?.map(parseRule) };
}
