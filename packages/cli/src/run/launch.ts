import { spawn, type ChildProcess } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { constants, tmpdir } from "node:os";
import { dirname, join } from "node:path";
import type { Run } from "@mlog/unplugin/internal";
import { guardAgainstKill } from "./guard";
import { forwardSignals } from "./signals";

type Ending = [status: number | null, signal: NodeJS.Signals | null];

interface Launch {
  level?: string;
  onStart?(child: ChildProcess): void;
}

/** Gives the run a folder, for as long as `work` takes, in which the program leaves word for the command. */
export async function withRunFolder(run: Run, work: (folder: string) => Promise<Ending>): Promise<Ending> {
  const folder = mkdtempSync(join(tmpdir(), "mlog-run-"));
  run.matches = join(folder, "matches");
  try {
    return await work(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  }
}

export async function runNode(args: string[], run: Run, { level, onStart }: Launch): Promise<Ending> {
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
  const stopGuarding = guardAgainstKill(child.pid, run.matches && dirname(run.matches));
  onStart?.(child);
  try {
    return (await once(child, "exit")) as Ending;
  } finally {
    stopGuarding();
    stopForwarding();
  }
}

/** Ends the command as the program ended. */
export function endLike([status, signal]: Ending): void {
  process.exitCode = status ?? 128 + constants.signals[signal!];
  // A shell ends its loop only if the command dies of the signal. SIGUSR1 would start Node's debugger.
  if (signal && signal !== "SIGUSR1") process.kill(process.pid, signal);
}
