const { once } = require("node:events");
const http = require("node:http");
const http2 = require("node:http2");
const https = require("node:https");
const net = require("node:net");
const { setTimeout: sleep } = require("node:timers/promises");
const { WebSocket } = require("ws");
const { logRequests } = require("@mlog/runtime/http");
const { createCertificate } = require("../secrets/real/certificate");
const { HOST, send, serve } = require("./http-support");

const TRACE_ID = "0af7651916cd43dd8448eb211c80319c";
const TRACEPARENT = `00-${TRACE_ID}-b7ad6b7169203331-01`;
const RANDOM_ID = expect.stringMatching(/^[\da-f]{16}$/);
const PLAIN = "listen(http.createServer((request, response) => response.end()));";

const getExits = (entries) => entries.filter(({ logger, call }) => logger === "task" && call.phase === "exit");
const summarize = (entries) =>
  getExits(entries).map(({ level, data }) => [data.path, level, data.status, data.aborted]);
/** Gives the server time to see that a client has left. */
const settle = () => sleep(150);
const get = (path) => `GET ${path} HTTP/1.1\r\nHost: localhost\r\n\r\n`;

/** Writes to a connection, and drops it once the server has said something. */
async function sendAndLeave(port, text) {
  const socket = net.connect(port, HOST);
  socket.write(text);
  await once(socket, "data");
  socket.destroy();
  await settle();
}

describe("a request's id", () => {
  test("comes from its header if that is sane, else from traceparent, else by chance", async () => {
    const cases = [
      [{ "x-request-id": "Root=1-abc;x", traceparent: TRACEPARENT }, "Root=1-abc;x"],
      [{ "x-request-id": 'a" "level":"fatal', traceparent: TRACEPARENT }, TRACE_ID],
      [{ "x-request-id": "x".repeat(129) }, RANDOM_ID],
      [{ "x-request-id": ["one", "two"] }, RANDOM_ID],
      [{ traceparent: `01${TRACEPARENT.slice(2)}-later` }, TRACE_ID],
      [{ traceparent: `${TRACEPARENT}-later` }, RANDOM_ID],
      [{ traceparent: `ff${TRACEPARENT.slice(2)}` }, RANDOM_ID],
      [{ traceparent: TRACEPARENT.replace(TRACE_ID, "0".repeat(32)) }, RANDOM_ID],
      ...Array.from({ length: 200 }, () => [{}, RANDOM_ID]),
    ];
    const { entries } = await serve(`logRequests(); ${PLAIN}`, async (port) => {
      for (const [headers] of cases) await send(port, "/", { headers });
    });
    const ids = entries.map(({ data }) => data.requestId);
    expect(ids).toEqual(cases.map(([, id]) => id));
    expect(new Set(ids.slice(-200)).size).toBe(200);
  });

  test("may be in another header, and is all the context that a request has", async () => {
    const program = `withContext({ boot: true }, () => { logRequests({ idHeader: "X-Trace" }); ${PLAIN} });`;
    const { entries } = await serve(program, (port) =>
      send(port, "/", { headers: { "x-trace": "t1", "x-request-id": "r1" } }),
    );
    expect(entries.map(({ data }) => data)).toEqual([{ requestId: "t1", method: "GET", path: "/", status: 200 }]);
  });
});

test("a path stays text, without its origin or query, and is cut when long", async () => {
  const odd = '/%s%d%0a{"level":"fatal"}';
  const { entries } = await serve(`logRequests(); ${PLAIN}`, async (port) => {
    for (const path of [odd, "http://ada:secret@localhost/a?token=secret", "/b#secret", "/" + "x".repeat(9000)])
      await send(port, path);
  });
  expect(entries.map(({ message }) => message)).toEqual(entries.map(({ data }) => `Exit GET ${data.path}`));
  expect(entries.map(({ data }) => data.path)).toEqual([odd, "/a", "/b", expect.stringMatching(/^\/x{900}.{1,99}$/)]);
});

test("distinct paths do not grow memory", async () => {
  const program = `logRequests();
    require("node:v8").setFlagsFromString("--expose-gc");
    const collect = require("node:vm").runInNewContext("gc");
    listen(http.createServer((request, response) => {
      if (request.url === "/heap") collect();
      response.end(request.url === "/heap" ? String(process.memoryUsage().heapUsed) : "");
    }));`;
  await serve(program, async (port) => {
    const agent = new http.Agent({ keepAlive: true, maxSockets: 10 });
    async function measure(round) {
      await Promise.all(
        Array.from({ length: 3000 }, (_, id) => send(port, `/${round}/${id}/`.padEnd(900, "x"), { agent })),
      );
      return Number((await send(port, "/heap")).body);
    }
    const before = await measure(1);
    const growth = (await measure(2)) - before;
    agent.destroy();
    // The paths of one round come to 2.7 MB.
    expect(growth).toBeLessThan(1_000_000);
  });
});

describe("how a request ends", () => {
  const HANDLER = `(request, response) => {
    const { url } = request;
    if (url === "/upload") return request.on("close", () => log.info("closed")).resume(), response.write("go on");
    if (url === "/stream") return response.write("a"), setTimeout(() => response.end("b"), 60);
    if (url === "/large") return response.end(Buffer.alloc(50e6));
    if (url === "/broken") return response.write("a"), setTimeout(() => response.destroy(new Error("disk gone")), 10);
    if (url === "/missing") response.statusCode = 404;
    response.on("finish", () => annotate({ isLate: true }));
    if (url !== "/never") response.end();
  }`;

  test("over HTTP/1", async () => {
    const { entries, stderr } = await serve(`logRequests(); listen(http.createServer(${HANDLER}));`, async (port) => {
      expect((await send(port, "/stream")).body).toBe("ab");
      await send(port, "/missing");
      await expect(send(port, "/broken")).rejects.toThrow("aborted");
      await sendAndLeave(port, "POST /upload HTTP/1.1\r\nHost: localhost\r\nContent-Length: 100\r\n\r\nhalf");
      await sendAndLeave(port, get("/large"));
      await sendAndLeave(port, get("/first") + get("/never").repeat(12));
    });
    expect(stderr).toBe("");
    expect(summarize(entries)).toEqual([
      ["/stream", "info", 200, undefined],
      ["/missing", "info", 404, undefined],
      ["/broken", "error", 200, undefined],
      ["/upload", "warn", 200, true],
      ["/large", "warn", 200, true],
      ["/first", "info", 200, undefined],
      ...Array(12).fill(["/never", "warn", undefined, true]),
    ]);
    const [stream, missing, broken, upload] = getExits(entries);
    expect(stream.call.ms).toBeGreaterThan(50);
    expect(missing.data.isLate).toBe(true);
    expect(broken.error.message).toBe("disk gone");
    expect(entries.find(({ message }) => message === "closed").data.requestId).toBe(upload.data.requestId);
  });

  test("over HTTP/2", async () => {
    const { entries, stderr } = await serve(`logRequests(); listen(http2.createServer(${HANDLER}));`, async (port) => {
      const session = http2.connect(`http://${HOST}:${port}`);
      const open = (path, method = "GET") =>
        session.request({ ":path": path, ":method": method }).on("error", () => {});
      const read = (stream) => new Promise((resolve) => stream.resume().on("close", resolve));
      await read(open("/stream"));
      await read(open("/missing", "HEAD"));
      await read(open("/broken"));
      const upload = open("/upload", "POST");
      await once(upload, "response");
      upload.close(http2.constants.NGHTTP2_CANCEL);
      open("/never");
      await settle();
      session.destroy();
      await settle();
    });
    expect(stderr).toBe("");
    expect(summarize(entries)).toEqual([
      ["/stream", "info", 200, undefined],
      ["/missing", "info", 404, undefined],
      ["/broken", "error", 200, undefined],
      ["/upload", "warn", 200, true],
      ["/never", "warn", undefined, true],
    ]);
  });

  test("a handler that throws ends the program as it would have, and leaves its lines", async () => {
    const crash = (setup) =>
      serve(
        `${setup}
        listen(http.createServer(() => { log.debug("about to"); throw new Error("boom"); }));`,
        (port) => expect(send(port, "/")).rejects.toThrow(),
      );
    const [plain, logged] = await Promise.all([crash(""), crash("logRequests();")]);
    const describeCrash = ({ status, stderr }) => [status, stderr.split("\n").slice(1, 5)];
    expect(describeCrash(logged)).toEqual(describeCrash(plain));
    expect(logged.entries.map(({ message }) => message)).toEqual(["Enter GET /", "about to", "Exit GET /"]);
    expect(logged.entries[2]).toMatchObject({ level: "error", error: { message: "boom" } });
  });
});

test("an ignored request has no context, though it follows another on its connection", async () => {
  const program = `logRequests({ ignore: ({ url }) => url === "/health" });
    listen(http.createServer((request, response) => {
      log.info("began " + request.url);
      request.resume().on("end", () => (log.info("read " + request.url), response.end()));
    }));`;
  const { entries } = await serve(program, async (port) => {
    const agent = new http.Agent({ keepAlive: true, maxSockets: 1 });
    for (const path of ["/a", "/health", "/b"])
      await send(port, path, { agent, method: "POST", body: "x", headers: { "x-request-id": path } });
    agent.destroy();
  });
  expect(entries.map(({ message, data }) => `${message}: ${data?.requestId}`)).toEqual([
    ...["began /a: /a", "read /a: /a", "Exit POST /a: /a"],
    ...["began /health: undefined", "read /health: undefined"],
    ...["began /b: /b", "read /b: /b", "Exit POST /b: /b"],
  ]);
});

test("an `ignore` that throws is reported, and the request is served and logged", async () => {
  const program = `logRequests({ ignore() { throw new Error("oops"); } }); ${PLAIN}`;
  const { entries, stderr } = await serve(program, (port) => send(port, "/"));
  expect(summarize(entries)).toEqual([["/", "info", 200, undefined]]);
  expect(stderr + JSON.stringify(entries)).toContain("the `ignore` option for requests failed: oops");
});

test("an upgrade is left alone, and a request that waits for 100 Continue is one task", async () => {
  const program = `logRequests();
    const server = http.createServer((request, response) => request.pipe(response));
    server.on("checkContinue", (request, response) => (response.writeContinue(), server.emit("request", request, response)));
    new (require("ws").WebSocketServer)({ server }).on("connection", (socket) => socket.on("message", (text) => socket.send(text)));
    listen(server);`;
  const { entries } = await serve(program, async (port) => {
    const socket = new WebSocket(`ws://${HOST}:${port}`);
    await once(socket, "open");
    socket.send("hello");
    expect(String((await once(socket, "message"))[0])).toBe("hello");
    socket.terminate();
    const body = (request) => request.on("continue", () => request.end("data"));
    expect((await send(port, "/put", { method: "PUT", headers: { expect: "100-continue" }, body })).body).toBe("data");
  });
  expect(summarize(entries)).toEqual([["/put", "info", 200, undefined]]);
});

test.each(["require('node:https').createServer", "http2.createSecureServer"])("%s is logged too", async (create) => {
  const { key, cert } = createCertificate("localhost");
  const program = `logRequests();
    listen(${create}(${JSON.stringify({ key, cert, allowHTTP1: true })}, (request, response) => response.end()));`;
  const agent = new https.Agent({ ca: cert, servername: "localhost" });
  const { entries } = await serve(program, (port) => send(port, "/safe", { protocol: "https:", agent }));
  expect(summarize(entries)).toEqual([["/safe", "info", 200, undefined]]);
});

test("two calls log a request once, beside another tool's wrapper, until both are undone", async () => {
  const program = `
    const inherited = http.Server.prototype.emit;
    const wrapper = (http.Server.prototype.emit = function (...args) { return inherited.apply(this, args); });
    const undo = [logRequests(), logRequests()];
    listen(http.createServer((request, response) => {
      undo.pop()?.();
      response.end(String(http.Server.prototype.emit === wrapper && require("node:net").Server.prototype.emit === inherited));
    }));`;
  const { entries } = await serve(program, async (port) => {
    const restored = [];
    for (const path of ["/1", "/2", "/3"]) restored.push((await send(port, path)).body);
    expect(restored).toEqual(["false", "true", "true"]);
  });
  expect(entries.map(({ data }) => data.path)).toEqual(["/1", "/2"]);
});

test.each([
  [{ ignored: () => true }, /options\.ignored is unknown.*Did you mean "ignore"/],
  [{ ignore: "/health" }, /options\.ignore must be a function/],
  [{ idHeader: "request id" }, /options\.idHeader must be the name of a header/],
])("the options %p are refused", (options, message) => {
  expect(() => logRequests(options)).toThrow(message);
});
