const { spawn } = require("node:child_process");
const { once } = require("node:events");
const fs = require("node:fs");
const path = require("node:path");
const { setTimeout } = require("node:timers/promises");
const { PRINT_ENTRIES, readPlaces } = require("../support/emitted");
const { createProject, MLOG } = require("../support/project");

jest.setTimeout(120_000);

const TSC = "node_modules/typescript/bin/tsc";
const PRODUCTION = { env: { NODE_ENV: "production" } };
const SHARED = { "src/print.ts": PRINT_ENTRIES, "src/log.ts": `export { mLog } from "@mlog/runtime";\n` };

const tsconfig = (options) =>
  JSON.stringify({
    compilerOptions: {
      target: "es2022",
      module: "nodenext",
      outDir: "dist",
      sourceMap: true,
      skipLibCheck: true,
      types: [],
      ...options,
    },
    include: ["src"],
  });

function expectSuccess({ status, stdout, stderr }) {
  expect({ status, output: status ? stdout + stderr : "" }).toEqual({ status: 0, output: "" });
}

function expectNoDebugText(project) {
  const names = fs.readdirSync(project.path("dist")).filter((name) => /\.m?js$/.test(name));
  expect(names.length).toBeGreaterThan(0);
  expect(names.filter((name) => project.read(`dist/${name}`).includes("debug text"))).toEqual([]);
}

test("Express with a shared log.ts, under tsc", () => {
  const project = createProject({
    ...SHARED,
    "package.json": "{}",
    "tsconfig.json": tsconfig(),
    "src/main.ts": `import "./print";
import express from "express";
import { mLog } from "./log";

const app = express();
app.get("/orders/:id", (request: any, response: any) => {
  const log = mLog.with({ id: request.params.id });
  log.debug("debug text");
  log.info("found");
  response.end("paid");
});
const server = app.listen(0, "127.0.0.1", async () => {
  mLog.debug("debug text");
  const response = await fetch("http://127.0.0.1:" + server.address().port + "/orders/7");
  mLog.info(await response.text());
  server.close();
});
`,
  });
  expectSuccess(project.node([TSC, "--noCheck"]));
  expectSuccess(project.mlog(["compile", "dist"], PRODUCTION));
  expectNoDebugText(project);
  expect(readPlaces(project.node("dist/main.js"))).toEqual([
    "src/main src/main.ts:9 found",
    "src/main src/main.ts:15 paid",
  ]);
});

describe("Nest", () => {
  const createApp = (inject, type) =>
    createProject({
      ...SHARED,
      "package.json": JSON.stringify({ type }),
      "nest-cli.json": "{}",
      "mlog.config.json": `{ "loggers": ["getLogger"] }`,
      "tsconfig.json": tsconfig({ experimentalDecorators: true, emitDecoratorMetadata: true }),
      "src/prices.ts": `import { Injectable } from "@nestjs/common";
import { getLogger } from "@mlog/runtime";

@Injectable()
export class Prices {
  private readonly log = getLogger("prices");
  find(): number {
    this.log.debug("debug text");
    this.log.info("looking");
    return 42;
  }
}
`,
      "src/main.ts": `import "./print.js";
import { Inject, Injectable, Module } from "@nestjs/common";
import { NestFactory } from "@nestjs/core";
import { mLog } from "./log.js";
import { Prices } from "./prices.js";

@Injectable()
class Orders {
  constructor(${inject} private readonly prices: Prices) {}
  pay(): void {
    mLog.debug("debug text");
    mLog.info("paid " + this.prices.find());
  }
}

@Module({ providers: [Orders, Prices] })
class App {}

NestFactory.createApplicationContext(App, { logger: false }).then((app) => app.get(Orders).pay());
`,
    });
  const PLACES = ["prices src/prices.ts:9 looking", "src/main src/main.ts:12 paid 42"];

  test("injects by type, under the Nest CLI", () => {
    const project = createApp("", "commonjs");
    expectSuccess(project.node(["node_modules/@nestjs/cli/bin/nest.js", "build"]));
    expectSuccess(project.mlog(["compile", "dist"], PRODUCTION));
    expectNoDebugText(project);
    expect(readPlaces(project.node("dist/main.js"))).toEqual(PLACES);
  });

  test.each(["commonjs", "module"])("injects by @Inject, through tsx in a %s package", (type) => {
    const project = createApp("@Inject(Prices)", type);
    const run = project.node(
      ["node_modules/tsx/dist/cli.mjs", "--import", "@mlog/unplugin/register", "src/main.ts"],
      PRODUCTION,
    );
    expectSuccess(run);
    expect(readPlaces(run)).toEqual(PLACES);
  });
});

test("a Vite app with a shared log.ts", () => {
  const project = createProject({
    ...SHARED,
    "package.json": `{ "type": "module" }`,
    "index.html": `<script type="module" src="/src/main.ts"></script>`,
    "vite.config.js": `import mlog from "@mlog/unplugin/vite";
export default { plugins: [mlog()], build: { modulePreload: false, rollupOptions: { output: { entryFileNames: "main.js" } } } };`,
    "src/main.ts": `import "./print";
import { mLog } from "./log";

const log = mLog.with({ page: "cart" });
mLog.debug("debug text");
log.debug("debug text");
log.info("shown");
`,
  });
  expectSuccess(project.node(["node_modules/vite/bin/vite.js", "build", "--configLoader", "native"], PRODUCTION));
  expectNoDebugText(project);
  expect(readPlaces(project.node("dist/main.js"))).toEqual(["src/main src/main.ts:7 shown"]);
});

test("mlog compile --watch follows tsc --watch, and does not answer its own writes", async () => {
  const source = (message) => `import "./print";
import { mLog } from "@mlog/runtime";
mLog.debug("debug text");
mLog.info("${message}");`;
  const project = createProject({
    ...SHARED,
    "package.json": "{}",
    "tsconfig.json": tsconfig(),
    "src/main.ts": source("first"),
  });
  const start = (args) => spawn(process.execPath, args, { cwd: project.root });
  const children = [
    start([MLOG, "compile", "dist", "--watch", "--level", "info"]),
    start([TSC, "--watch", "--noCheck"]),
  ];
  const exits = children.map((child) => once(child, "exit"));
  let output = "";
  for (const stream of [children[0].stdout, children[0].stderr]) stream.on("data", (text) => (output += text));
  const countPasses = () => output.split("Compiled 1 file").length - 1;
  async function waitForPass(count) {
    for (let tries = 0; countPasses() < count && tries < 800; tries++) await setTimeout(50);
  }

  try {
    await waitForPass(1);
    expect(readPlaces(project.node("dist/main.js"))).toEqual(["src/main src/main.ts:4 first"]);
    project.write("src/main.ts", `\n\n${source("second")}`);
    await waitForPass(2);
    expect(readPlaces(project.node("dist/main.js"))).toEqual(["src/main src/main.ts:6 second"]);
    const getTime = () => fs.statSync(path.join(project.root, "dist/main.js")).ctimeMs;
    const written = getTime();
    await setTimeout(1000);
    expect([getTime(), output.trimEnd().split("\n").length]).toEqual([written, 3]);
    expectNoDebugText(project);
  } finally {
    for (const child of children) child.kill();
    await Promise.all(exits);
  }
});
