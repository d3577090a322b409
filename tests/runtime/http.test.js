const { execFile } = require("node:child_process");
const { once } = require("node:events");
const https = require("node:https");
const { createCertificate } = require("../secrets/real/certificate");
const { startHttpServer } = require("../support/http-server");
const { createProject } = require("../support/project");
const { loadRuntime } = require("../support/runtime");
const { until } = require("../support/socket-server");

const numbers = (from, to) => Array.from({ length: to - from }, (_, index) => String(from + index));

let runtime;
beforeEach(() => (runtime = loadRuntime()));
afterEach(() => runtime.shutdown());

function start(options, name = "app") {
  const faults = [];
  runtime.configure({
    onError: (fault) => faults.push(fault.message),
    loggers: [{ name, appenders: [{ type: "Http", ...options }] }],
  });
  return { faults, log: runtime.getLogger("app") };
}

function runProgram(url, body, env) {
  const project = createProject({
    "main.cjs": `
      const { configure, getLogger } = require("@mlog/runtime");
      configure({
        onError: (fault) => require("node:fs").writeSync(1, fault.message + "\\n"),
        appenders: [{ type: "Http", url: "${url}" }],
      });
      const log = getLogger("app");
      ${body}`,
  });
  return new Promise((resolve) => {
    const options = { cwd: project.root, timeout: 9000, env: { ...process.env, ...env } };
    const child = execFile(process.execPath, ["main.cjs"], options, (_, stdout) =>
      resolve({ status: child.exitCode, stdout }),
    );
  });
}

test("a burst arrives in order, in few requests, with the headers and the URL's password", async () => {
  const server = await startHttpServer();
  const { log, faults } = start({ url: `http://me:p%40ß@${server.host}/in?a=1`, headers: { "X-Key": "k" } });
  numbers(0, 5000).forEach((text) => log.info(text));
  await runtime.flush();
  expect(server.messages()).toEqual(numbers(0, 5000));
  expect(server.requests.length).toBeLessThan(5);
  const authorization = "Basic " + Buffer.from("me:p@ß").toString("base64");
  const headers = { authorization, "x-key": "k", "content-type": "application/x-ndjson" };
  expect(server.requests[0]).toMatchObject({ method: "POST", url: "/in?a=1", headers });
  expect(faults).toEqual([]);
});

test("an outage is reported once and by host alone, and the newest entries and the count follow it", async () => {
  const server = await startHttpServer();
  await server.stop();
  const url = `http://me:SECRET@${server.host}/SECRET`;
  const { log, faults } = start({ url, headers: { key: "SECRET" }, maxPendingEvents: 3 });
  numbers(0, 10).forEach((text) => log.info(text));
  await until(() => faults.length);
  await server.start();
  await until(() => faults.length === 3);
  expect(server.messages()).toEqual(["7", "8", "9"]);
  expect(faults).toEqual([
    `mLog: Http ${server.host} failed, and will try again: ECONNREFUSED`,
    expect.stringContaining("is over maxPendingEvents"),
    `mLog: Http ${server.host} dropped 7 entries and has not sent 0`,
  ]);
});

test("over HTTPS, entries go only to a server that is trusted", async () => {
  const { key, cert } = createCertificate("localhost");
  const trusted = createProject({ "cert.pem": cert }).path("cert.pem");
  const bodies = [];
  const server = https.createServer({ key, cert }, async (request, response) => {
    bodies.push(JSON.parse(Buffer.concat(await request.toArray())).message);
    response.end();
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const url = `https://localhost:${server.address().port}/in`;
  const [trusting, wary] = await Promise.all([
    runProgram(url, `log.info("trusted");`, { NODE_EXTRA_CA_CERTS: trusted }),
    runProgram(url, `log.info("not trusted");`),
  ]);
  server.close();
  expect(bodies).toEqual(["trusted"]);
  expect(trusting).toEqual({ status: 0, stdout: "" });
  expect(wary.stdout).toContain("SELF_SIGNED_CERT");
});

test("5xx is retried, and its report has no request's context", async () => {
  const server = await startHttpServer([500], [503]);
  const { log, faults } = runtime.withContext({ requestId: 1 }, () => start({ url: server.url }, ""));
  runtime.withContext({ requestId: 1 }, () => log.info("a"));
  await until(() => server.lines.length);
  expect(faults).toEqual([expect.stringContaining("status 500")]);
  expect(server.lines.map((line) => JSON.parse(line).data)).toEqual([{ requestId: 1 }, undefined]);
});

test("not even a flush skips Retry-After", async () => {
  const server = await startHttpServer([429, { "retry-after": "1" }]);
  start({ url: server.url }).log.info("a");
  await runtime.flush();
  expect(server.messages()).toEqual(["a"]);
  expect(server.requests[1].at - server.requests[0].at).toBeGreaterThan(990);
});

test.each([400, 302, 307])("%i is neither retried nor followed, and is counted", async (status) => {
  const server = await startHttpServer([status, { location: "/other" }]);
  const { log, faults } = start({ url: server.url });
  log.info("a");
  await runtime.flush();
  log.info("b");
  await runtime.flush();
  expect(server.requests.map(({ url }) => url)).toEqual(["/in", "/in"]);
  expect(server.messages()).toEqual(["b"]);
  expect(faults).toEqual([expect.stringContaining(`status ${status}`), expect.stringContaining("dropped 1 ")]);
});

test("a request that hangs holds up no flush for good, and is made again", async () => {
  const server = await startHttpServer("hang");
  const { log, faults } = start({ url: server.url });
  log.info("a");
  await runtime.flush();
  expect(faults).toEqual([expect.stringContaining("has not sent 1")]);
  await until(() => server.lines.length);
  expect(server.messages()).toEqual(["a"]);
  expect(faults[1]).toContain("no answer in 10 s");
});

test.each([
  ["ends by itself", "", 0],
  ["calls process.exit", "process.exit(3)", 3],
  ["crashes", "throw Error()", 1],
])("a program that %s delivers its last entries", async (_, ending, status) => {
  const server = await startHttpServer();
  const body = `process.on("exit", () => log.info("late")); log.info("a"); ${ending}`;
  expect(await runProgram(server.url, body)).toEqual({ status, stdout: "" });
  expect(server.messages()).toEqual(["a", "late"]);
});

test("a server that hangs keeps no process alive, and the loss is reported", async () => {
  const server = await startHttpServer("hang");
  const stdout = `mLog: Http ${server.host} dropped 0 entries and has not sent 1\n`;
  expect(await runProgram(server.url, `log.info("a")`)).toEqual({ status: 0, stdout });
});

test("a program that logs its requests does not see the appender's", async () => {
  const server = await startHttpServer();
  const body = `
    require("node:diagnostics_channel").subscribe("http.client.request.start", () => log.info("request"));
    log.info("a");
    setTimeout(() => {}, 400);`;
  await runProgram(server.url, body);
  expect(server.messages()).toEqual(["a"]);
});

test.each([
  [{ url: "ftp://me:SECRET@127.0.0.1" }, "url"],
  [{ url: "/SECRET" }, "url"],
  [{ url: "http://127.0.0.1", headers: { key: "SECRET\r\nmore: 1" } }, "headers"],
  [{ url: "http://127.0.0.1", headers: "SECRET" }, "headers"],
])("%j is refused without being quoted", (options, field) => {
  expect(() => start(options)).toThrow(RegExp(`^(?!.*SECRET).*appenders\\[0\\]\\.${field} must`));
});
