const { once } = require("node:events");
const fs = require("node:fs");
const { createServer } = require("node:http");
const { WebSocketServer } = require("ws");
const { compile } = require("../support/compile");
const { createProject } = require("../support/project");
const { describeWith } = require("../support/systems");
const { ADVICE, COMMANDS, IS_INSTALLED, getPort, start, startWorkerd } = require("./runtimes/hosts");

const readProgram = (name) => fs.readFileSync(require.resolve(`./runtimes/programs/${name}`), "utf8");
const project = createProject({
  "package.json": "{}",
  "work.mjs": compile(readProgram("work.mjs"), { level: "all" }),
  "end.mjs": compile(readProgram("end.mjs"), { level: "all" }),
  "serve.mjs": readProgram("serve.mjs"),
});

const parseLines = (text) =>
  text
    .trimEnd()
    .split("\n")
    .map((line) => JSON.parse(line));

/** Leaves out times, stacks and the random part of ids. Tasks interleave as timers fall, so each stands by itself. */
function toComparable(stdout) {
  const varying = ["time", "ms", "syncMs", "busyMs", "stack"];
  const entries = JSON.parse(JSON.stringify(parseLines(stdout)), (key, value) => {
    if (varying.includes(key)) return undefined;
    return ["id", "parent", "task"].includes(key) ? value.replace(/^\w+-/, "") : value;
  });
  return entries.sort((a, b) => a.call?.task - b.call?.task);
}

async function request(server) {
  const url = `http://127.0.0.1:${await getPort(server)}/pay?card=1`;
  const response = await fetch(url, { headers: { "x-request-id": "r1" } });
  expect([response.status, await response.text()]).toEqual([201, "done"]);
  return url;
}

async function serveOn(runtime) {
  const server = start(project, [...COMMANDS[runtime](["--allow-net=127.0.0.1"]), "serve.mjs"]);
  // The server exits without an answer.
  await expect(fetch(await request(server), { method: "DELETE" })).rejects.toThrow();
  return toComparable((await server.ended).stdout);
}

async function serveOnWorkerd(compatibility) {
  const server = startWorkerd(project, compatibility);
  await request(server);
  server.child.kill("SIGTERM");
  return toComparable((await server.ended).stdout);
}

describeWith("one program on every runtime", IS_INSTALLED, ADVICE, () => {
  let onNode;
  beforeAll(async () => (onNode = await serveOn("Node")));

  test("on Node it logs the request and its two tasks, without the secret", () => {
    expect(onNode).toHaveLength(21);
    const untraced = onNode.filter(({ message }) => message.startsWith("untraced"));
    expect(new Set(untraced.map(({ call }) => call.task)).size).toBe(3);
    const text = JSON.stringify(onNode);
    for (const part of ['"status":201', '"requestId":"r1"', '"password"', "no funds"]) expect(text).toContain(part);
    expect(text).not.toContain("hunter2");
  });

  test.each(["Node 24", "Bun", "Deno"])("%s gives the same entries", async (runtime) => {
    expect(await serveOn(runtime)).toEqual(onNode);
  });

  test("workerd with Node's modules gives the same entries", async () => {
    const compatibility = `compatibilityDate = "2025-10-01", compatibilityFlags = ["nodejs_compat"]`;
    expect(await serveOnWorkerd(compatibility)).toEqual(onNode);
  });

  test("workerd without them gives the same messages", async () => {
    const listMessages = (entries) => entries.map(({ message }) => message).sort();
    expect(listMessages(await serveOnWorkerd(`compatibilityDate = "2024-01-01"`))).toEqual(listMessages(onNode));
  });
});

const startEnding = (runtime, settings, { permissions, env } = {}) =>
  start(project, [...COMMANDS[runtime](permissions), "end.mjs", JSON.stringify(settings)], env);

const listNumbers = (text) => Array.from(text.matchAll(/entry (\d+) é{40}/g), (match) => Number(match[1]));
const countTo = (length) => Array.from({ length }, (_, index) => index);

const ENDINGS = ["its last line", "process.exit", "an uncaught error", "an unhandled rejection"];
const WAYS_OUT = [
  ...["Node", "Node 24"].map((runtime) => [runtime, "process.exit"]),
  ...ENDINGS.map((ending) => ["Bun", ending]),
  ...[...ENDINGS, "Deno.exit"].map((ending) => ["Deno", ending]),
];

describeWith("the end of a program", IS_INSTALLED, ADVICE, () => {
  describe.each(WAYS_OUT)("on %s, by %s", (runtime, ending) => {
    const status = ending.startsWith("an ") ? 1 : 0;

    test.each(["Console", "Stdout"])("%s loses none of 5,000 entries to a slow pipe", async (type) => {
      const { child, ended } = startEnding(runtime, { appender: { type }, ending, count: 5000 });
      child.stdout.once("data", () => {
        child.stdout.pause();
        setTimeout(() => child.stdout.resume(), 200);
      });
      const result = await ended;
      expect(listNumbers(result.stdout).join()).toBe(countTo(5000).join());
      expect(result.status).toBe(status);
    });

    test("File loses none", async () => {
      const appender = { type: "File", fileName: `${runtime} ${ending}.log` };
      const permissions = ["--allow-read=.", "--allow-write=."];
      const result = await startEnding(runtime, { appender, ending, count: 50 }, { permissions }).ended;
      expect(listNumbers(project.read(appender.fileName))).toEqual(countTo(50));
      expect(result.status).toBe(status);
    });

    test("Socket loses none", async () => {
      let received = "";
      const server = new WebSocketServer({ host: "127.0.0.1", port: 0 });
      server.on("connection", (socket) => socket.on("message", (text) => (received += text)));
      await once(server, "listening");
      const appender = { type: "Socket", url: `ws://127.0.0.1:${server.address().port}/` };
      const permissions = ["--allow-net=127.0.0.1"];
      const result = await startEnding(runtime, { appender, ending, count: 50 }, { permissions }).ended;
      await new Promise((resolve) => server.close(resolve));
      expect({ ...result, numbers: listNumbers(received) }).toMatchObject({ status, numbers: countTo(50) });
    });

    test("Http loses none", async () => {
      let received = "";
      const server = createServer((incoming, outgoing) =>
        incoming
          .setEncoding("utf8")
          .on("data", (text) => (received += text))
          .on("end", () => outgoing.end()),
      );
      await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
      const appender = { type: "Http", url: `http://127.0.0.1:${server.address().port}/` };
      const permissions = ["--allow-net=127.0.0.1"];
      const result = await startEnding(runtime, { appender, ending, count: 50 }, { permissions }).ended;
      server.close();
      expect({ ...result, numbers: listNumbers(received) }).toMatchObject({ status, numbers: countTo(50) });
    });
  });

  test("on Deno, what an unload listener logs is written", async () => {
    const { ended } = startEnding("Deno", { appender: { type: "Stdout" }, ending: "Deno.exit, logging", count: 3 });
    expect(listNumbers((await ended).stdout)).toEqual(countTo(6));
  });

  test.each(["Bun", "Deno"])("on %s, a closed pipe is reported and ends nothing", async (runtime) => {
    const { child, ended } = startEnding(runtime, { ending: "its last line", count: 5000 });
    child.stdout.destroy();
    expect(await ended).toMatchObject({ status: 0, stderr: expect.stringContaining("stdout is closed") });
  });
});

describeWith("Deno's permissions", IS_INSTALLED, ADVICE, () => {
  const settings = { ending: "Deno.exit", count: 3 };

  test.each([undefined, "pino", "ecs", "gcp"])("with none, it logs in the layout %s", async (type) => {
    const appender = type && { type: "Stdout", layout: type };
    const { stdout, ...rest } = await startEnding("Deno", { ...settings, appender }).ended;
    expect(rest).toEqual({ status: 0, stderr: "" });
    expect(listNumbers(stdout)).toEqual([0, 1, 2]);
  });

  test("MLOG counts only where it may be read", async () => {
    const env = { MLOG: "error" };
    const allowed = await startEnding("Deno", settings, { env, permissions: ["--allow-env=MLOG"] }).ended;
    expect(allowed).toEqual({ status: 0, stdout: "", stderr: "" });
    expect(listNumbers((await startEnding("Deno", settings, { env }).ended).stdout)).toEqual([0, 1, 2]);
  });
});
