const { spawn } = require("node:child_process");
const fs = require("node:fs");
const path = require("node:path");
const { NODE_24 } = require("../../hosts/node24");

const bin = (name) => path.join(__dirname, "node_modules/.bin", name);
const IS_INSTALLED = ["bun", "deno", "workerd"].every((name) => fs.existsSync(bin(name))) && fs.existsSync(NODE_24);
const ADVICE = "Bun, Deno, workerd or Node 24 is not installed. Run: npm ci --prefix tests/systems/runtimes";

/** Each gives the command that runs a file. Deno gets no permission but those that a test names. */
const COMMANDS = {
  Node: () => [process.execPath],
  "Node 24": () => [NODE_24],
  Bun: () => [bin("bun"), "--no-install"],
  Deno: (permissions = []) => [bin("deno"), "run", "--no-prompt", "--node-modules-dir=manual", ...permissions],
};

const children = [];
afterEach(() => children.splice(0).forEach((child) => child.kill()));

/** Starts a command in a project. `ended` gives `{ status, stdout, stderr }`. */
function start(project, [command, ...args], env) {
  const child = spawn(command, args, {
    cwd: project.root,
    stdio: ["ignore", "pipe", "pipe"],
    env: {
      PATH: process.env.PATH,
      HOME: project.root,
      DENO_NO_UPDATE_CHECK: "1",
      DO_NOT_TRACK: "1",
      NO_COLOR: "1",
      ...env,
    },
  });
  children.push(child);
  const output = { stdout: "", stderr: "" };
  for (const name in output) child[name].setEncoding("utf8").on("data", (text) => (output[name] += text));
  const ended = new Promise((resolve) => child.on("close", (status) => resolve({ status, ...output })));
  return { child, output, ended };
}

/** Waits until a server has told its port on stderr. */
const getPort = ({ child, output, ended }) =>
  new Promise((resolve, reject) => {
    child.stderr.on("data", () => {
      const told = /"port":(\d+)/.exec(output.stderr);
      if (told) resolve(Number(told[1]));
    });
    ended.then(() => reject(new Error(`the server ended: ${output.stderr}`)));
  });

/** Bundles `work.mjs` under the conditions that Wrangler uses, and serves it on workerd. */
function startWorkerd(project, compatibility) {
  require("esbuild").buildSync({
    stdin: {
      contents: `import { handle } from "./work.mjs"; export default { fetch: handle };`,
      resolveDir: project.root,
    },
    outfile: project.path("worker.js"),
    bundle: true,
    format: "esm",
    conditions: ["workerd", "worker", "browser"],
  });
  project.write(
    "config.capnp",
    `using Workerd = import "/workerd/workerd.capnp";
    const config :Workerd.Config = (
      services = [(name = "main", worker = (modules = [(name = "worker", esModule = embed "worker.js")], ${compatibility}))],
      sockets = [(name = "http", address = "127.0.0.1:0", http = (), service = "main")],
    );`,
  );
  // The command in `.bin` may be a wrapper, which would not pass a signal on.
  return start(project, [require("workerd").default, "serve", "config.capnp", "--control-fd=2"]);
}

module.exports = { ADVICE, COMMANDS, IS_INSTALLED, getPort, start, startWorkerd };
