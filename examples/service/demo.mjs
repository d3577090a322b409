// Builds the service, starts it, puts it under load, and shows its log.
import { execFileSync, fork } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, openSync, readdirSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import babel from "@babel/core";

const root = import.meta.dirname;
const LOG = "out/service.log";
const SHOW_LOG = ["view", "--failed", LOG];

const node = (...args) => execFileSync(process.execPath, args, { cwd: root, stdio: "inherit" });

function build() {
  mkdirSync(join(root, "out"), { recursive: true });
  for (const file of readdirSync(join(root, "src"))) {
    const options = { cwd: root, sourceMaps: "inline", sourceFileName: `../src/${file}` };
    writeFileSync(join(root, "out", file), babel.transformFileSync(join(root, "src", file), options).code);
  }
}

async function runUnderLoad() {
  const service = fork(join(root, "out/main.js"), {
    execArgv: ["--enable-source-maps"],
    env: { ...process.env, PORT: "0" },
    stdio: ["ignore", openSync(join(root, LOG), "w"), "inherit", "ipc"],
  });
  const [{ port }] = await once(service, "message");
  console.log(`$ node load.mjs ${port}`);
  node("load.mjs", port);
  service.disconnect();
  await once(service, "exit");
}

console.log("\n== A service: a good request leaves one line, and a failed, slow or stuck one its call tree ==\n");
build();
await runUnderLoad();
console.log(`\n$ mlog ${SHOW_LOG.join(" ")}`);
node(join(dirname(createRequire(import.meta.url).resolve("@mlog/cli/package.json")), "dist/main.mjs"), ...SHOW_LOG);
