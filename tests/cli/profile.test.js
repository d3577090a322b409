const { spawn } = require("node:child_process");
const { once } = require("node:events");
const { createProject, MLOG } = require("../support/project");

function create(files) {
  const project = createProject();
  for (const [name, text] of Object.entries(files)) project.write(name, text);
  return project;
}

function readReport(project) {
  const report = JSON.parse(project.read("out.json"));
  return { report, fn: Object.fromEntries(report.functions.map((fn) => [fn.name, fn])) };
}

function profile(files, options = []) {
  const project = create(files);
  const result = project.mlog(["profile", "--json", "out.json", ...options, Object.keys(files)[0]]);
  return { ...result, ...readReport(project), project };
}

/** Starts the command in a group of its own, as a shell does, and waits for the program's first output. */
async function start(project, args) {
  const child = spawn(process.execPath, [MLOG, ...args, "app.js"], { cwd: project.path("."), detached: true });
  const closed = once(child, "close");
  await once(child.stdout, "data");
  return { child, closed };
}

test("counts recursion and errors exactly, keeps the status, and logs no call", () => {
  const { status, stdout, stderr, report, fn, project } = profile(
    {
      "app.js": `const fib = (n) => (n < 2 ? n : fib(n - 1) + fib(n - 2));
        function inner() { throw new Error("bad hunter2"); }
        function outer() { inner(); }
        function deep(n) { if (n) deep(n - 1); }
        function last() {}
        function main() { fib(20); deep(999); process.exit(3); }
        for (let i = 0; i < 3; i++) try { outer(); } catch {}
        process.on("exit", last);
        main();`,
    },
    ["--redact", "/hunter2/", "--html", "out.html"],
  );
  expect([status, stderr]).toEqual([3, ""]);
  expect(stdout).toMatch(/^22,899 calls of 6 functions in app.js\n/);
  expect(fn).toMatchObject({
    fib: { calls: 21891, line: 1, unfinished: 0 },
    deep: { calls: 1000 },
    outer: { errors: 3 },
    main: { unfinished: 1 },
  });
  expect(fn.fib.totalMs).toBeCloseTo(fn.fib.selfMs, 2);
  expect(fn.main.totalMs).toBeGreaterThanOrEqual(fn.fib.totalMs);
  expect(report.errors.map(({ count, path }) => [count, path.map((at) => report.functions[at].name)])).toEqual([
    [3, ["outer", "inner"]],
  ]);
  expect(stdout + project.read("out.json") + project.read("out.html")).not.toContain("hunter2");
});

test("without a tree, an error still has the path of its callers", () => {
  const { stdout } = create({
    "app.js": `function fine() {}
      function inner() { fine(); throw new Error("at once"); }
      function outer() { fine(); inner(); }
      async function late() { fine(); await null; fine(); throw new Error("later"); }
      function starter() { late().catch(() => {}); }
      function main() { fine(); starter(); for (let i = 0; i < 2; i++) try { outer(); } catch {} }
      main();`,
  }).mlog(["profile", "app.js"]);
  expect(stdout).toContain("2 × Error: at once\n      in main › outer › inner\n");
  expect(stdout).toContain("1 × Error: later\n      in main › starter › late\n");
});

test("a program that replaces the functions of node:fs still gets its profile", () => {
  const { fn } = profile({
    "app.js": `const fs = require("node:fs");
      function work() {}
      work();
      for (const name of ["writeFileSync", "renameSync", "existsSync"]) fs[name] = () => true;`,
  });
  expect(fn.work.calls).toBe(1);
});

test("an installed program's empty profile names the option that covers it", () => {
  const script = "tools/node_modules/@acme/tool/bin/main.js";
  const project = create({ [script]: "function work() {} work();" });
  const { stderr } = project.mlog(["profile", script]);
  expect(stderr).toMatch(/^mlog: .* own files\. To cover its package, add --trace tools\/node_modules\/@acme\/tool\n$/);
  const covered = project.mlog(["profile", ...stderr.trim().split(" ").slice(-2), script]);
  expect(covered.stderr).toBe("");
  expect(covered.stdout).toMatch(/^1 call of 1 function/);
});

test("refuses the shell script that pnpm installs for a command", () => {
  const script = "tools/node_modules/.bin/tool";
  const { status, stderr } = create({ [script]: '#!/bin/sh\nexec node ../tool/main.js "$@"\n' }).mlog([
    "profile",
    script,
  ]);
  expect(status).toBe(1);
  expect(stderr).toBe(
    `mlog: Cannot run ${script}: it is a shell script. Name the file under "bin" in its package.json.\n`,
  );
});

test("waiting is no self time, and a parked generator has no total", () => {
  const { fn, report } = profile({
    "app.js": `const { setTimeout: sleep } = require("node:timers/promises");
      function* parked() { yield 1; yield 2; }
      async function waits() { await sleep(400); }
      async function passes() { return sleep(400); }
      async function fails() { await sleep(400); throw new Error("late"); }
      const [ended, abandoned] = [parked(), parked()];
      ended.next(), abandoned.next();
      Promise.allSettled([waits(), passes(), fails()]).then(() => [...ended]);`,
  });
  for (const name of ["waits", "passes", "fails"]) {
    expect(fn[name].totalMs).toBeGreaterThan(350);
    expect(fn[name].selfMs).toBeLessThan(fn[name].totalMs / 2);
  }
  expect(fn.parked).toMatchObject({ calls: 2, unfinished: 1 });
  expect(fn.parked.totalMs).toBeLessThan(fn.waits.totalMs / 2);
  expect(report.errors).toMatchObject([{ message: "late", count: 1 }]);
});

test("covers a terminated worker, a child process and a stack overflow", () => {
  const { fn, status } = profile({
    "app.mjs": `import { Worker } from "node:worker_threads";
      import { execFileSync } from "node:child_process";
      import { work } from "./work.mjs";
      function endless() { endless(); }
      try { endless(); } catch {}
      work(1);
      execFileSync(process.execPath, ["child.mjs"]);
      const worker = new Worker("./worker.mjs").on("message", () => worker.terminate());`,
    "work.mjs": "function step() {} export function work(n) { while (n--) step(); }",
    "child.mjs": 'import { work } from "./work.mjs"; work(20);',
    "worker.mjs": `import { parentPort } from "node:worker_threads"; import { work } from "./work.mjs";
      work(300); parentPort.postMessage(0); for (;;);`,
  });
  expect([status, fn.work.calls, fn.step.calls]).toEqual([0, 3, 321]);
}, 60_000);

test.each([
  ["an idle server", "setInterval(() => {}, 1000);", [null, "SIGINT"], 5],
  ["a busy loop", "const spin = () => {}; for (;;) spin();", [null, "SIGINT"], 5],
  [
    "a server with a handler",
    "const t = setInterval(() => {}, 1000); stop = () => (step(), clearInterval(t));",
    [0, null],
    6,
  ],
])("Ctrl-C gives the profile of %s", async (_name, rest, ending, calls) => {
  const project = create({
    "app.js": `function step() {} let stop; for (let i = 0; i < 5; i++) step();
      ${ending[1] ? "" : 'process.on("SIGINT", () => stop());'} console.log("up"); ${rest}`,
  });
  const { child, closed } = await start(project, ["profile", "--json", "out.json"]);
  process.kill(-child.pid, "SIGINT");
  expect(await closed).toEqual(ending);
  expect(readReport(project).fn.step.calls).toBe(calls);
});

test.each(["run", "profile"])("the program ends when mlog %s is killed", async (command) => {
  const project = create({ "app.js": 'console.log("up"); setTimeout(() => console.log("alive"), 8000);' });
  const { child, closed } = await start(project, [command]);
  let later = "";
  child.stdout.on("data", (text) => (later += text));
  child.kill("SIGKILL");
  // The pipes close only when the program, which shares them, has ended too.
  await closed;
  expect(later).toBe("");
});

test("an output that names code is refused before the program runs", () => {
  const project = create({ "app.js": 'console.log("ran");' });
  expect(project.mlog(["profile", "--json", "app.js", "app.js"])).toMatchObject({ status: 2, stdout: "" });
});
