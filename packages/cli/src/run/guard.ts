import { spawn } from "node:child_process";

/** The pipe ends without a line only if this process has died. */
const SCRIPT = 'read -r line || { kill -KILL "$1"; [ -z "$2" ] || rm -rf -- "$2"; }';

/**
 * Ends the program and removes `folder` if this process is killed, which no handler of its own could see. Gives the
 * undo. On Windows, Node's children end with it anyway.
 */
export function guardAgainstKill(pid: number | undefined, folder = ""): () => void {
  if (pid === undefined || process.platform === "win32") return () => {};
  // In a group of its own, it is spared the signals that the terminal sends.
  const guard = spawn("/bin/sh", ["-c", SCRIPT, "mlog", String(pid), folder], {
    stdio: ["pipe", "ignore", "ignore"],
    detached: true,
  });
  // The program can run on a system that has no shell.
  guard.on("error", () => {});
  guard.stdin.on("error", () => {});
  return () => void guard.stdin.end("\n");
}
