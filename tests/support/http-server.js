const { once } = require("node:events");
const http = require("node:http");

const running = new Set();
afterEach(() => Promise.all([...running].map((server) => server.stop())));

const CORS = { "access-control-allow-origin": "*", "access-control-expose-headers": "retry-after" };

/** A log server on loopback. Its first answers are `script`'s: `[status, headers]` or "hang". Then it takes all. */
async function startHttpServer(...script) {
  const listener = http.createServer(async (request, response) => {
    const { method, url, headers } = request;
    if (method === "OPTIONS") {
      const allowed = { "access-control-allow-headers": headers["access-control-request-headers"] ?? "" };
      return response.writeHead(204, { ...CORS, ...allowed }).end();
    }
    const body = String(Buffer.concat(await request.toArray().catch(() => [])));
    server.requests.push({ method, url, headers, body, at: performance.now() });
    const answer = script.shift() ?? [200];
    if (answer === "hang") return;
    if (answer[0] === 200) server.lines.push(...body.split("\n").slice(0, -1));
    response.writeHead(answer[0], { ...CORS, ...answer[1] }).end();
  });
  const server = {
    port: 0,
    requests: [],
    lines: [],
    messages: () => server.lines.map((line) => JSON.parse(line).message),
    async start() {
      await once(listener.listen(server.port, "127.0.0.1"), "listening");
      server.port = listener.address().port;
      server.host = `127.0.0.1:${server.port}`;
      server.url = `http://${server.host}/in`;
      running.add(server);
    },
    async stop() {
      running.delete(server);
      listener.closeAllConnections();
      await new Promise((resolve) => listener.close(resolve));
    },
  };
  await server.start();
  return server;
}

module.exports = { startHttpServer };
