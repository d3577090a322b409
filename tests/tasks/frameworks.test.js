const { NODE_24, describeOnNode24 } = require("../hosts/node24");
const { HOST, connectHttp2, expectOrders, placeOrders, send, serve } = require("./http-support");

const FULL = 10_000;
const COUNT = process.env.MLOG_ALL_TESTS ? FULL : 300;
const ROUTE = "/shop/orders/:id";

const HANDLER = `(request, response) => {
  let text = "";
  request.on("data", (data) => (text += data));
  request.on("end", () => place(JSON.parse(text)).catch(() => (response.statusCode = 500)).then(() => response.end()));
}`;

const HONO = `
  const app = new (require("hono").Hono)();
  app.post("${ROUTE}", async (context) => context.json(await place(await context.req.json())));
  app.onError((_error, context) => context.text("failed", 500));
  listen(require("@hono/node-server").createAdaptorServer({ fetch: withRequestLog(app.fetch) }));`;

const fastify = (options) => `logRequests();
  const app = require("fastify")(${options});
  app.register(async (shop) => shop.post("/orders/:id", (request) => place(request.body)), { prefix: "/shop" });
  app.ready().then(() => listen(app.server));`;

const SERVERS = {
  "node:http": { count: FULL, program: `logRequests(); listen(http.createServer(${HANDLER}));` },
  "node:http2": { connect: connectHttp2, program: `logRequests(); listen(http2.createServer(${HANDLER}));` },
  "node:http2 with streams": {
    connect: connectHttp2,
    program: `logRequests();
      listen(http2.createServer().on("stream", (stream) => {
        let text = "";
        const answer = (status) => stream.respond({ ":status": status }, { endStream: true });
        stream.on("data", (data) => (text += data));
        stream.on("end", () => place(JSON.parse(text)).then(() => answer(200), () => answer(500)));
      }));`,
  },
  Express: {
    route: ROUTE,
    program: `logRequests();
      const express = require("express");
      const shop = express.Router().post("/orders/:id", async (request, response) => response.json(await place(request.body)));
      listen(http.createServer(express().set("env", "test").use(express.json()).use("/shop", shop)));`,
  },
  Fastify: { route: ROUTE, program: fastify("") },
  "Fastify over HTTP/2": { route: ROUTE, connect: connectHttp2, program: fastify("{ http2: true }") },
  Koa: {
    program: `logRequests();
      const app = new (require("koa"))();
      app.silent = true;
      app.use(require("@koa/bodyparser").bodyParser());
      app.use(async (context) => (context.body = await place(context.request.body)));
      listen(http.createServer(app.callback()));`,
  },
  Nest: {
    route: ROUTE,
    program: `logRequests();
      const { Body, Controller, HttpCode, Module, Post } = require("@nestjs/common");
      class Orders { create(body) { return place(body); } }
      Body()(Orders.prototype, "create", 0);
      for (const decorate of [Post("orders/:id"), HttpCode(200)])
        decorate(Orders.prototype, "create", Object.getOwnPropertyDescriptor(Orders.prototype, "create"));
      Controller("shop")(Orders);
      class Shop {}
      Module({ controllers: [Orders] })(Shop);
      require("@nestjs/core").NestFactory.create(Shop, { logger: false }).then((app) => app.listen(0, "${HOST}")).then(announce);`,
  },
  "Hono, through withRequestLog": { program: HONO },
  "Hono, through both functions": { program: `logRequests(); ${HONO}` },
};

async function check({ program, route, connect, count = COUNT }, node) {
  const { entries, stderr } = await serve(program, (port) => placeOrders(port, count, connect), node);
  expect(stderr).toBe("");
  expectOrders(entries, count, route);
}

describe("with 100 requests at a time, a good one leaves one line and a bad one its own tree", () => {
  test.each(Object.keys(SERVERS))("%s", (name) => check(SERVERS[name]));
});

describeOnNode24("the same on Node 24, whose AsyncLocalStorage is another", () => {
  test.each(["node:http", "node:http2", "Express"])("%s", (name) => check({ ...SERVERS[name], count: COUNT }, NODE_24));
});

test("Express names a task by its route, and by its path where none matched", async () => {
  const program = `logRequests();
    const express = require("express");
    const answer = (_request, response) => response.end();
    const files = express.Router().get("/", answer).get("/raw/*rest", answer);
    listen(http.createServer(express().get("/", answer).use("/files", files)));`;
  const { entries } = await serve(program, async (port) => {
    for (const path of ["/", "/files/", "/files/raw/a/b/c", "/nowhere"]) await send(port, path);
  });
  expect(entries.map(({ call, data }) => [call.name, data.route, data.status])).toEqual([
    ["GET /", "/", 200],
    ["GET /files", "/files", 200],
    ["GET /files/raw/*rest", "/files/raw/*rest", 200],
    ["GET /nowhere", undefined, 404],
  ]);
});

test("Fastify's own word on an error reaches the line, though no traced call threw it", async () => {
  const program = `logRequests();
    const app = require("fastify")().get("/", async () => { throw new Error("untraced"); });
    app.ready().then(() => listen(app.server));`;
  const { entries } = await serve(program, (port) => send(port, "/"));
  expect(entries.at(-1)).toMatchObject({ level: "error", error: { message: "untraced" }, data: { status: 500 } });
});
