const { spawn } = require("node:child_process");
const { once } = require("node:events");
const { MLOG } = require("./project");

const children = [];
afterEach(() => children.splice(0).forEach((child) => child.kill("SIGKILL")));

/** Starts `mlog state` in a project. `until` waits for a pattern in what it has printed on either stream. */
function startCommand(project, args, variables) {
  const env = { ...process.env, MLOG: undefined, ...variables };
  const child = spawn(process.execPath, [MLOG, "state", ...args], { cwd: project.root, env });
  children.push(child);
  const closed = once(child, "close");
  const output = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"]) child[name].on("data", (bytes) => (output[name] += bytes));
  return {
    child,
    output,
    /** The changes so far, without their times. */
    getChanges: () => output.stdout.match(/(?<=^\S+ ).*/gm) ?? [],
    async until(pattern) {
      for (const end = Date.now() + 50_000; ; await new Promise((resolve) => setTimeout(resolve, 10))) {
        const text = output.stderr + output.stdout;
        const match = pattern.exec(text);
        if (match) return match;
        if (Date.now() > end || child.exitCode !== null) throw new Error(`No ${pattern} in:\n${text}`);
      }
    },
    /** Gives the exit status. */
    async stop(signal = "SIGTERM") {
      child.kill(signal);
      return (await closed)[0];
    },
  };
}

module.exports = { startCommand };
