import { spawn, type ChildProcess } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { constants, tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import type { Run } from "@mlog/unplugin/internal";
import { UsageError, UserError } from "../errors";
import { withFile } from "../files/file-error";
import { findStats, wouldReplace } from "../files/stats";
import { refuseExpandedGlob, toRootGlob } from "./globs";
import { noteNextStep, noteUnmatched } from "./hints";
import { checkOptions, type RunOptions } from "./options";
import { parseRule } from "./redact";
import { findScript } from "./script";
import { forwardSignals } from "./signals";

async function createRun({ level, trace, out, args, result, redact }: RunOptions): Promise<Run> {
  const root = process.cwd();
  const { getSettings } = await import("@mlog/babel-plugin/internal");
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

function emptyLog(out: string, script: string): void {
  if (wouldReplace(out, script)) throw new UsageError(`--out ${out} would overwrite the script. Choose another name.`);
  withFile("write", out, () => {
    mkdirSync(dirname(out), { recursive: true });
    // Closing a pipe would tell its reader that the log has ended.
    if (!findStats(out)?.isFIFO()) writeFileSync(out, "");
  });
}

async function runNode(args: string[], run: Run, level?: string): Promise<[number | null, NodeJS.Signals | null]> {
  // Through the environment, the loader reaches worker threads and child processes too.
  const loader = `--import=${import.meta.resolve("@mlog/unplugin/register")}`;
  const env = {
    ...process.env,
    ...(level && { MLOG: level }),
    MLOG_RUN: JSON.stringify(run),
    NODE_OPTIONS: `${process.env.NODE_OPTIONS ?? ""} ${loader}`.trim(),
  };
  const stopForwarding = forwardSignals(() => child);
  const child: ChildProcess = spawn(process.execPath, args, { stdio: "inherit", env });
  try {
    return (await once(child, "exit")) as [number | null, NodeJS.Signals | null];
  } finally {
    stopForwarding();
  }
}

export async function runScript(name: string, args: string[], options: RunOptions): Promise<void> {
  refuseExpandedGlob(process.argv.slice(0, process.argv.length - args.length), args);
  checkOptions(options, args);
  const script = findScript(name);
  const run = await createRun(options);
  if (options.out) emptyLog(options.out, script);

  const folder = options.trace && mkdtempSync(join(tmpdir(), "mlog-run-"));
  run.matches = folder && join(folder, "matches");
  let status, signal;
  try {
    [status, signal] = await runNode([script, ...args], run, options.level);
    if (options.trace) noteUnmatched(options.trace, run.matches!);
  } finally {
    if (folder) rmSync(folder, { recursive: true, force: true });
  }
  if (process.stderr.isTTY) noteNextStep(options);
  process.exitCode = status ?? 128 + constants.signals[signal!];
  // A shell ends its loop only if the command dies of the signal. SIGUSR1 would start Node's debugger.
  if (signal && signal !== "SIGUSR1") process.kill(process.pid, signal);
}
