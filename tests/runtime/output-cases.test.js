const fs = require("node:fs");
const { createLogProject } = require("../support/log-files");

const onLinux = process.platform === "linux" ? test : test.skip;

describe("configure with a callback", () => {
  test.each([
    ["as exported", "const use = configure;"],
    ["from the lock", `const use = require("@mlog/runtime").lock().configure;`],
  ])("calls it once afterwards, with the error if there is one, %s", (_, setUp) => {
    const seen = createLogProject().run(`${setUp}
      const seen = [];
      use({ loggers: [{ appenders: [(entry) => seen.push(entry.message)] }] }, (error) => log.info("done " + error));
      use({ logers: [] }, (error) => seen.push(error.message));
      try { use({ logers: [] }, () => seen.push("deaf")); } catch { seen.push("thrown"); }
      await sleep(1);
      print(seen);`);
    expect(seen).toEqual(["thrown", "done undefined", expect.stringContaining("logers")]);
  });

  test("calls it although someone else holds the lock", () => {
    expect(createLogProject().run(`require("@mlog/runtime").lock(); configure("console", () => print(1));`)).toBe(1);
  });
});

describe("a key twice in .mlogrc.json", () => {
  const lines = [
    "{",
    `"redact": ["a\\":{", "redact"],`,
    `"loggers": [{ "name": "x", "level": "off" }, { "level": "off",`,
    `"l\\u0065vel": "info" }]`,
    "}",
  ];
  test.each([
    ["UTF-8", lines.join("\n")],
    ["UTF-16 with CRLF", Buffer.from("\ufeff" + lines.join("\r\n"), "utf16le")],
  ])("is reported by name and line, and the last one counts, in %s", (_, content) => {
    const project = createLogProject();
    project.write(".mlogrc.json", content);
    const env = { ...process.env, HOME: project.root, USERPROFILE: project.root };
    const { status, stdout, stderr } = project.exec(`require("@mlog/runtime").loadConfig(); log.info("hello");`, {
      env,
    });
    expect([status, stdout]).toEqual([0, expect.stringContaining("hello")]);
    expect(stderr).toContain(`.mlogrc.json:4: "level" is given twice, so its value on line 3 is ignored`);
    expect(new Set(stderr.match(/json:\d+: "\w+"/g)).size).toBe(1);
  });
});

onLinux.each([
  ["in one turn", "say(5);", 5],
  ["over several turns", "say(2); await sleep(1); say(3); await null; say(1);", 6],
  ["in an exit listener", `say(2); process.on("exit", () => say(2));`, 4],
  ["only in an exit listener", `process.on("exit", () => say(2));`, 2],
])("Console on a full disk counts each drop before process.exit, %s", (_, source, count) => {
  const project = createLogProject();
  const full = fs.openSync("/dev/full", "w");
  const { status } = project.exec(
    `use({ type: "Console" });
    const say = (count) => { while (count--) log.info("a"); };
    ${source}
    process.on("exit", () => fs.writeFileSync("faults.txt", faults.join()));
    process.exit(3);`,
    { stdio: ["ignore", full, full] },
  );
  fs.closeSync(full);
  const counts = [...project.read("faults.txt").matchAll(/dropped (\d+) entr\w+ that could not be written to stdout/g)];
  expect([status, counts.reduce((sum, match) => sum + Number(match[1]), 0)]).toEqual([3, count]);
});
