// When lines are written, to files and to the standard streams.
const fs = require("node:fs");
const net = require("node:net");
const { spawn } = require("node:child_process");
const { once } = require("node:events");
const { text } = require("node:stream/consumers");
const { createLogProject, range, toLines } = require("../support/log-files");

let project;
beforeEach(() => (project = createLogProject()));

const STDOUT = `{ type: "Stdout", layout: "%m" }`;
const CLOCK = `let now = 1e12; Date.now = () => now;`;

describe("in code that never yields", () => {
  test("the first entry after a quiet spell is written at once", () => {
    const seen = project.run(`${CLOCK} use(file()); const seen = [];
      for (const step of "abc") { log.warn(step); seen.push(read()); now += 100; }
      print(seen);`);
    expect(seen).toEqual(["a\n", "a\nb\n", "a\nb\nc\n"]);
  });

  test.each([1, 20, 49])("no entry waits over 100 ms while one comes every %d ms", (gap) => {
    const longest = project.run(`${CLOCK} use(file()); let longest = 0;
      for (let i = 1; i <= 300; i++, now += ${gap}) {
        log.info("x");
        longest = Math.max(longest, (i - read().length / 2) * ${gap});
      }
      print(longest);`);
    expect(longest).toBeGreaterThan(0);
    expect(longest).toBeLessThanOrEqual(100);
  });
});

test("with flushMs, entries wait across turns, but not past that time, an error, a flush or the exit", () => {
  const seen = project.run(`
    const seen = [];
    use(file({ flushMs: 60_000 }));
    log.info("a"); await sleep(30); seen.push(read());
    log.error("b"); seen.push(read());
    log.info("c"); await flush(); seen.push(read());
    use(file({ flushMs: 20 }));
    log.info("d"); await sleep(100); seen.push(read());
    log.info("e");
    print(seen.map((text) => text.replaceAll("\\n", "")));`);
  expect(seen).toEqual(["", "ab", "abc", "abcd"]);
  expect(project.lines().at(-1)).toBe("e");
});

test.each(["on", "once"])("a handler from process.%s that logs and raises its signal again loses nothing", (add) => {
  const { signal } = project.exec(`${CLOCK} use(file());
    process.${add}("SIGTERM", function stop() {
      log.info("first"); log.info("stopping");
      process.off("SIGTERM", stop);
      process.kill(process.pid, "SIGTERM");
    });
    process.kill(process.pid, "SIGTERM");
    await sleep(10_000);`);
  expect([signal, project.lines()]).toEqual(["SIGTERM", ["first", "stopping"]]);
});

describe("under a flood of writes", () => {
  const FLOOD = `${CLOCK} use(file({ sync: true })); for (let i = 0; i < 100; i++) log.info("old");`;

  test.each(["", "await sleep(100); process.kill(process.pid, 'SIGKILL');"])(
    "a deleted file loses nothing %s",
    (end) => {
      project.exec(`${FLOOD} fs.rmSync("logs/app.log"); for (let i = 0; i < 50; i++) log.info("new" + i); ${end}`);
      expect(project.lines().filter((line) => line !== "old")).toEqual(range(50, "new"));
    },
  );

  test("a moved file keeps each entry once", () => {
    project.run(`${FLOOD} fs.renameSync("logs/app.log", "logs/moved.log"); log.info("a"); now += 10; log.info("b");`);
    expect([...project.lines("moved.log"), ...project.lines()]).toEqual([...Array(100).fill("old"), "a", "b"]);
    expect(project.lines().at(-1)).toBe("b");
  });
});

describe("a file's mode", () => {
  const getModes = () => project.list().map((name) => fs.statSync(project.path("logs", name)).mode & 0o777);

  test.each(["0o660", '"660"'])("%s holds for every new file, whatever the umask", (mode) => {
    project.run(`process.umask(0o077); use(rolling({ size: 1 }, { mode: ${mode} })); log.error("a"); log.error("b");`);
    expect(getModes()).toEqual([0o660, 0o660]);
  });

  test("is kept by a roll", () => {
    project.run(`use(rolling({ size: 1 })); log.error("a"); fs.chmodSync("logs/app.log", 0o600); log.error("b");`);
    expect(getModes()).toEqual([0o600, 0o600]);
  });

  test("in decimal is refused", () => {
    expect(project.exec(`use(file({ mode: 600 }));`).stderr).toContain('such as 0o600 or "600", but is 600');
  });
});

test("~ is the home folder", () => {
  project.run(`use(file({ fileName: "~/app.log" })); log.info("a");`, { env: { HOME: project.path("logs") } });
  expect(project.lines()).toEqual(["a"]);
});

describe("rolling by the calendar", () => {
  const logAt = (every, times, options = "") => `let now; Date.now = () => now;
    use(rolling({ every: "${every}" }, { layout: undefined, ${options} }));
    for (const time of ${JSON.stringify(times)}) { now = Date.parse(time); log.info(time); }`;
  const history = () => project.history().map((lines) => lines.map((line) => JSON.parse(line).message));
  const BERLIN = { env: { TZ: "Europe/Berlin" } };

  test.each([
    [
      "a day of 23 hours",
      "day",
      [["2026-03-28T22:59Z"], ["2026-03-28T23:00Z", "2026-03-29T21:59Z"], ["2026-03-29T22:00Z"]],
    ],
    ["a day of 25 hours", "day", [["2026-10-24T22:00Z", "2026-10-25T22:59Z"], ["2026-10-25T23:00Z"]]],
    [
      "an hour that comes twice",
      "hour",
      [["2026-10-25T00:00Z", "2026-10-25T00:59Z"], ["2026-10-25T01:00Z"], ["2026-10-25T02:00Z"]],
    ],
  ])("gives %s its own file, in one run and with a restart for each entry", (_, every, files) => {
    project.run(logAt(every, files.flat(), "flushMs: 2e9"), BERLIN);
    expect(history()).toEqual(files);
    project = createLogProject();
    for (const time of files.flat()) project.run(logAt(every, [time]), BERLIN);
    expect(history()).toEqual(files);
  });

  test("goes by the local hour where that is half an hour off", () => {
    const files = [["2026-05-01T09:59Z", "2026-05-01T10:29Z"], ["2026-05-01T10:30Z"]];
    project.run(logAt("hour", files.flat()), { env: { TZ: "Asia/Kolkata" } });
    expect(history()).toEqual(files);
  });

  test("processes that pass midnight together lose nothing, and leave no file with two days", async () => {
    const days = ["2026-05-01T12:00Z", "2026-05-02T12:00Z"];
    const children = range(3).map(() =>
      project.start(`let now; Date.now = () => now;
        use(rolling({ every: "day" }, { layout: undefined, sync: true }));
        for await (const day of process.stdin) {
          now = Date.parse(day);
          for (let i = 0; i < 200; i++) log.info(String(day));
          print(0);
        }`),
    );
    for (const day of days)
      await Promise.all(children.map((child) => (child.stdin.write(day), once(child.stdout, "data"))));
    await Promise.all(children.map((child) => (child.stdin.end(), child.closed)));
    expect(history().flat().sort()).toEqual(days.flatMap((day) => Array(600).fill(day)));
    expect(history().filter((lines) => new Set(lines).size > 1)).toEqual([]);
  });
});

describe("Stdout", () => {
  const COUNT = 5000;
  const FLOOD = `for (let i = 0; i < ${COUNT}; i++) log[i % 1000 ? "info" : "error"]("x".repeat(100) + i);`;
  const expected = range(COUNT, "x".repeat(100));

  test("writes every level in stored format 1, and Stderr does so to its own stream", () => {
    const { stdout, stderr } = project.exec(
      `use({ type: "Stdout" }, { type: "Stderr", level: "warn" }); log.info("a"); log.error("b");`,
    );
    const read = (output) => toLines(output).map((line) => JSON.parse(line).message);
    expect([read(stdout), read(stderr)]).toEqual([["a", "b"], ["b"]]);
  });

  test.each(["", "process.exit()", "throw Error('crash')"])(
    "loses nothing to a slow pipe, in order: %s",
    async (ending) => {
      const child = project.start(`use(${STDOUT}); ${FLOOD} ${ending}`);
      await new Promise((resolve) => setTimeout(resolve, 400));
      expect(toLines(await text(child.stdout))).toEqual(expected);
    },
  );

  test("nor to a socket", async () => {
    const server = net.createServer().listen(0, "127.0.0.1");
    await once(server, "listening");
    const socket = net.connect(server.address().port, "127.0.0.1");
    const [[peer]] = await Promise.all([once(server, "connection"), once(socket, "connect")]);
    const source = `const m = require("@mlog/runtime"), log = m.getLogger(); m.configure({ appenders: [${STDOUT}] }); ${FLOOD} process.exit()`;
    spawn(process.execPath, ["-e", source], { cwd: project.root, stdio: ["ignore", socket, "inherit"] });
    socket.destroy();
    expect(toLines(await text(peer))).toEqual(expected);
    server.close();
  });

  test("nor to EAGAIN and short writes", () => {
    const { stdout } = project.exec(`use(${STDOUT});
      const { writeSync } = fs;
      let calls = 0;
      fs.writeSync = (fd, bytes, offset, length) => {
        if (calls++ % 2) throw Object.assign(new Error("EAGAIN"), { code: "EAGAIN" });
        return writeSync(fd, bytes, offset, Math.min(length, 3));
      };
      log.info("één"); log.error("😀😀");`);
    expect(stdout).toBe("één\n😀😀\n");
  });

  test("nor in a worker that is still busy at exit", () => {
    const { stdout } = project.exec(`
      const { Worker, isMainThread, parentPort } = require("node:worker_threads");
      if (isMainThread) new Worker(__filename).on("message", () => process.exit());
      else { use(${STDOUT}); log.info("a"); log.info("b"); parentPort.postMessage(0); for (;;); }`);
    expect(stdout).toBe("a\nb\n");
  });

  test("reports a closed pipe once", async () => {
    const child = project.start(`use(${STDOUT}, file());
      await new Promise((resolve) => process.stdin.on("end", resolve).resume());
      for (let i = 0; i < 3; i++) log.error("x");
      fs.writeSync(2, JSON.stringify(faults));`);
    child.stdout.destroy();
    child.stdin.end();
    expect(JSON.parse(await text(child.stderr))).toEqual([expect.stringContaining("stdout is closed")]);
    expect([await child.closed, project.lines()]).toEqual([0, ["x", "x", "x"]]);
  });

  test("is what a File on /dev/stdout writes to", () => {
    expect(project.exec(`use(file({ fileName: "/dev/stdout" })); log.info("a");`).stdout).toBe("a\n");
  });
});
