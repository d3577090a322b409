const fs = require("node:fs");
const path = require("node:path");
const { getBin } = require("../hosts/bin");
const { createProject } = require("../support/project");
const { TOOL_ENV } = require("../support/tool-env");

const LOADER = ["--import", "@mlog/unplugin/register"];

describe("emitDecoratorMetadata", () => {
  function createApp(type, packages) {
    const compilerOptions = { experimentalDecorators: true, emitDecoratorMetadata: true, target: "es2021", types: [] };
    const project = createProject({
      "package.json": JSON.stringify({ type }),
      "tsconfig.json": JSON.stringify({ compilerOptions: { ...compilerOptions, paths: { "@/*": ["./*"] } } }),
      "kinds.ts": `export enum Role { Admin = "admin" } export interface Options {} export type Id = number;
        export const Injectable = (): ClassDecorator => () => {};`,
      "db.ts": `import { Injectable } from "./kinds"; import { Users } from "./users";
        @Injectable() export class Db { static self = Db; constructor(users: Users) {} }`,
      "users.ts": `import { Db } from "./db";
import { Id, Injectable, Options, Role } from "@/kinds";
@Injectable()
export class Users {
  constructor(private db: Db, role: Role, options: Options, id: Id) {}
  find() { return new Error().stack!.split("\\n")[1]; }
}`,
      "main.ts": `import "reflect-metadata"; import { Users } from "./users";
        console.log(Reflect.getMetadata("design:paramtypes", Users)?.map((type) => type.name).join());
        console.log(new Users().find());`,
    });
    fs.unlinkSync(project.path("node_modules"));
    fs.mkdirSync(project.path("node_modules"));
    for (const from of packages)
      fs.symlinkSync(path.join(__dirname, from), project.path("node_modules", path.basename(from)), "junction");
    return project;
  }
  const REFLECT = "../node_modules/reflect-metadata";

  test.each([
    ["commonjs", []],
    ["module", ["--trace", "users.ts", "--out", "log.jsonl"]],
  ])("gives the types that tsc does in a %s package, through a cycle, with source lines", (type, args) => {
    const project = createApp(type, [REFLECT, "../../node_modules/typescript"]);
    const { stdout, stderr } = project.mlog(["run", ...args, "main.ts"]);
    expect(stderr).toBe("");
    expect(stdout).toBe(`Db,String,Object,Number\n    at Users.find (${project.path("users.ts")}:6:19)\n`);
    if (args.length) expect(project.read("log.jsonl")).toContain("Users.find");
  });

  test("names the way that works where the project has no TypeScript", () => {
    const { status, stderr } = createApp("module", [REFLECT]).mlog(["run", "main.ts"], { env: { NODE_PATH: "" } });
    expect(stderr).toMatch(/^mLog: .*emitDecoratorMetadata.*Build with tsc, run mlog compile.*\n$/);
    expect(status).toBe(0);
  });
});

describe("the loader's warnings", () => {
  const WARNS = `import { mLog } from "@mlog/runtime"; globalThis.logger = mLog;`;

  test("do not fail an import while stderr is closed", () => {
    const project = createProject({
      "warns.mjs": WARNS,
      "main.mjs": `import fs from "node:fs"; fs.closeSync(2); fs.openSync("main.mjs", "r");
        await import("./warns.mjs"); fs.writeSync(1, "imported");`,
    });
    expect(project.node([...LOADER, "main.mjs"]).stdout).toBe("imported");
  });

  test("wait while stderr is full", () => {
    const project = createProject({
      "warns.mjs": WARNS,
      "main.mjs": `import fs from "node:fs"; import { execSync } from "node:child_process";
        execSync("mkfifo pipe");
        const { O_RDWR, O_NONBLOCK } = fs.constants;
        fs.closeSync(2);
        const pipe = fs.openSync("pipe", O_RDWR | O_NONBLOCK);
        try { for (;;) fs.writeSync(pipe, " ".repeat(4096)); } catch {}
        await import("./warns.mjs");
        const buffer = Buffer.alloc(1 << 20);
        const timer = setInterval(() => {
          try {
            const text = buffer.toString("utf8", 0, fs.readSync(pipe, buffer)).trim();
            if (text) { fs.writeSync(1, text); clearInterval(timer); }
          } catch {}
        }, 10);`,
    });
    expect(project.node([...LOADER, "main.mjs"], { timeout: 20_000 }).stdout).toMatch(/^mLog: warns\.mjs:1: /);
  });

  test("about a misnamed options file come once", () => {
    const project = createProject({ "mlog.config.ts": "", "main.mjs": 'import "./a.cjs";', "a.cjs": "" });
    for (const { stderr } of [project.node([...LOADER, "main.mjs"]), project.mlog(["run", "main.mjs"])])
      expect(stderr).toMatch(/^mLog: .*mlog\.config\.ts is not read.*\n$/);
  });
});

test("jest --silent quiets the console, but not a spy on the stream", () => {
  const project = createProject({
    "package.json": '{ "jest": { "transform": {}, "cacheDirectory": "<rootDir>/cache" } }',
    "a.test.js": `const { configure, mLog } = require("@mlog/runtime");
      test("logs", () => {
        mLog.warn("spoken by default");
        configure({ appenders: [{ type: "Console" }] });
        mLog.info("spoken by an appender");
        const write = jest.spyOn(process.stdout, "write").mockImplementation(() => true);
        mLog.info("seen");
        expect(write).toHaveBeenCalledTimes(1);
        write.mockRestore();
      });`,
  });
  const run = (...args) => {
    const { status, stdout, stderr } = project.node([getBin("jest"), "--no-watchman", ...args], { env: TOOL_ENV });
    return [status, (stdout + stderr).split("spoken").length - 1];
  };
  expect(run()).toEqual([0, 2]);
  expect(run("--silent")).toEqual([0, 0]);
});
