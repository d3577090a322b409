const fs = require("node:fs");
const { createLogProject, range } = require("../support/log-files");

let project;
beforeEach(() => (project = createLogProject()));
const onLinux = process.platform === "linux" ? test : test.skip;

test("creates the folders, and writes the stored format", () => {
  project.run(`use({ type: "File", fileName: "logs/a/b.log" }); log.info("héllo 😀", { n: 1 });`);
  expect(project.lines("a/b.log").map((line) => JSON.parse(line))).toMatchObject([
    { time: expect.stringMatching(/^\d{4}-.*Z$/), level: "info", logger: "app", message: "héllo 😀", data: { n: 1 } },
  ]);
});

test("ends each entry with one line break, whether or not the layout does", () => {
  project.run(`use(file(), file({ layout: "%m!%n" })); log.info("a"); log.info("b");`);
  expect(project.read("logs/app.log")).toBe("a\na!\nb\nb!\n");
});

test.each([
  [`file({ fileName: "logs" })`, /loggers\[0\]\.appenders\[0\] .*EISDIR/],
  [`file({ fileName: "logs/app.log/x.log" })`, /loggers\[0\]\.appenders\[0\] .*(EEXIST|ENOTDIR)/],
  [`file({ fileName: "" })`, /appenders\[0\]\.fileName must be the path of a file/],
  [`rolling({})`, /appenders\[0\]\.triggeringPolicy needs a size/],
  [`rolling({ size: "10MB" })`, /triggeringPolicy\.size must be a number of bytes above 0/],
  [`rolling({ size: 1 }, { keep: -1 })`, /\.keep must be a whole number/],
])("refuses %s, and the old configuration stays", (appender, message) => {
  const thrown = project.run(`
    use(file());
    try { use(${appender}); } catch (error) { print(error.message); }
    log.info("still here");`);
  expect(thrown).toMatch(message);
  expect(project.lines()).toEqual(["still here"]);
});

test("writes at the end of the turn, for an error, on flush and with sync", () => {
  const seen = project.run(`
    const seen = [];
    Date.now = () => 1e12;
    use(file());
    log.info("first"); log.info("a"); seen.push(read());
    await new Promise(setImmediate); seen.push(read());
    log.info("b"); log.error("c"); seen.push(read());
    log.fatal("d"); seen.push(read());
    log.info("e"); await flush(); seen.push(read());
    use(file({ sync: true }));
    log.silly("f"); seen.push(read());
    print(seen.map((text) => text.replaceAll("\\n", "")));`);
  expect(seen).toEqual(["", "a", "abc", "abcd", "abcde", "abcdef"].map((rest) => "first" + rest));
});

test("holds no more than one batch back in a long turn", () => {
  const held = project.run(`
    use(file());
    for (let i = 0; i < 5000; i++) log.info("x".repeat(99));
    print(500000 - read().length);`);
  expect(held).toBeLessThanOrEqual(65536);
  expect(project.lines()).toHaveLength(5000);
});

test("import and require copies share one writer, which reconfiguring keeps", () => {
  const result = project.run(`
    const esm = await import("@mlog/runtime");
    const { openSync } = fs;
    let opens = 0;
    fs.openSync = (...args) => (opens++, openSync(...args));
    use(file());
    log.info("0");
    esm.getLogger("app").info("1");
    esm.configure({ loggers: [{ name: "app", appenders: [file({ fileName: "logs/../logs/app.log" })] }] });
    log.info("2");
    use(file());
    esm.getLogger("app").info("3");
    print({ opens, isCopy: esm.configure !== configure });`);
  expect(result).toEqual({ opens: 1, isCopy: true });
  expect(project.lines()).toEqual(range(4));
});

onLinux("leaves no descriptor open after reconfiguring and shutting down", () => {
  const open = project.run(`
    for (let i = 0; i < 20; i++) { use(file({ fileName: "logs/" + i })); log.info("x"); }
    await shutdown();
    const target = (fd) => { try { return fs.readlinkSync("/proc/self/fd/" + fd); } catch { return ""; } };
    print(fs.readdirSync("/proc/self/fd").map(target).filter((name) => name.includes("/logs/")));`);
  expect(open).toEqual([]);
  expect(project.list().flatMap((name) => project.lines(name))).toHaveLength(20);
});

test("an entry that arrives after closing is written at once", () => {
  const text = project.run(`
    use(file({ layout: (entry) => (void shutdown(), entry.message) }));
    log.info("late");
    await null;
    print(read());`);
  expect(text).toBe("late\n");
});

test.each([
  ["deleted", `fs.unlinkSync("logs/app.log")`],
  ["deleted with its folder", `fs.rmSync("logs", { recursive: true })`],
  ["moved", `fs.renameSync("logs/app.log", "old.log")`],
  ["moved and replaced", `fs.renameSync("logs/app.log", "old.log"); fs.writeFileSync("logs/app.log", "")`],
  ["truncated", `fs.truncateSync("logs/app.log")`],
])("goes on when the file is %s", (_, change) => {
  expect(project.run(`use(file()); log.error("a"); ${change}; log.error("b"); print(faults);`)).toEqual([]);
  expect(project.read("logs/app.log")).toBe("b\n");
});

test("starts a new line after a torn one, also from another process", () => {
  project.write("logs/app.log", "old\ntor");
  project.run(`use(file()); log.error("a"); fs.appendFileSync("logs/app.log", "cu"); log.error("b");`);
  expect(project.lines()).toEqual(["old", "tor", "a", "cu", "b"]);
});

test("carries on through short writes and EAGAIN", () => {
  const faults = project.run(`
    use(file());
    const { writeSync } = fs;
    let calls = 0;
    fs.writeSync = (fd, bytes, offset, length) => {
      if (calls++ % 2) throw Object.assign(new Error("EAGAIN"), { code: "EAGAIN" });
      return writeSync(fd, bytes, offset, Math.min(length, 3));
    };
    log.info("één"); log.error("😀😀");
    fs.writeSync = writeSync;
    print(faults);`);
  expect(faults).toEqual([]);
  expect(project.lines()).toEqual(["één", "😀😀"]);
});

describe("on a full disk", () => {
  test.each([0, 1, 6, 8])("with %i bytes left, reports once per outage and loses nothing", (room) => {
    const { faults, others } = project.run(`
      const others = [];
      use(file(), (entry) => others.push(entry.message));
      for (let outage = 0; outage < 2; outage++) {
        const free = fillDisk(${room});
        log.info("één"); log.error("two"); log.error("three");
        free();
        log.error("four");
      }
      print({ faults, others });`);
    const messages = ["één", "two", "three", "four", "één", "two", "three", "four"];
    expect(faults).toEqual(Array(2).fill(expect.stringMatching(/cannot write to .*app\.log: ENOSPC/)));
    expect(others).toEqual(messages);
    expect(project.lines()).toEqual(messages);
  });

  test("writes a half-written entry again if the file was replaced meanwhile", () => {
    project.run(`
      use(file());
      const free = fillDisk(3);
      log.error("whole");
      fs.unlinkSync("logs/app.log");
      free();`);
    expect(project.lines()).toEqual(["whole"]);
  });

  test("tries again with no further entry", () => {
    const text = project.run(`
      use(file());
      const free = fillDisk();
      log.error("a");
      free();
      while (!read()) await sleep(50);
      print(read());`);
    expect(text).toBe("a\n");
  });

  test("holds a bounded backlog, and counts the rest", () => {
    const faults = project.run(`
      use(file());
      const free = fillDisk();
      for (let i = 0; i < 6000; i++) log.info(String(i).padEnd(1023));
      await flush();
      free();
      await flush();
      print(faults);`);
    expect(project.lines().map((line) => line.trim())).toEqual(range(4096));
    expect(faults).toEqual([expect.stringContaining("ENOSPC"), expect.stringContaining("dropped 1904 entries")]);
  });

  onLinux("does not loop when the report goes to the same file, and tells of the drops on exit", () => {
    const { status, stderr } = project.exec(`
      configure({ loggers: [{ root: true, level: "info", appenders: [file({ fileName: "/dev/full" })] }] });
      log.error("a"); log.info("b");`);
    expect(status).toBe(0);
    // The third is the report of the failure.
    expect(stderr.match(/mLog: (cannot write to \S+ ENOSPC|dropped \d+ entries)/g)).toEqual([
      "mLog: cannot write to /dev/full: ENOSPC",
      "mLog: dropped 3 entries",
    ]);
    expect(fs.statSync("/dev/full").isCharacterDevice()).toBe(true);
  });
});
