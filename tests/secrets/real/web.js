// Requests, responses and their errors. Each is shown while it is live, as a handler would log it.
const { once } = require("node:events");
const http = require("node:http");
const http2 = require("node:http2");
const { HOST, SECRET, listen, getClosedPort, getRejection } = require("./loopback");

const headers = {
  Authorization: `Bearer ${SECRET}`,
  "Proxy-Authorization": `Basic ${SECRET}`,
  Cookie: `session=${SECRET}`,
  "X-Trace": "trace-7",
};
const replyHeaders = { "Set-Cookie": `session=${SECRET}`, "X-Reply": "reply-7" };
const toUrl = (port) => `http://${HOST}:${port}/orders?page=2`;

function prepare(res) {
  res.statusCode = 503;
  for (const [name, value] of Object.entries(replyHeaders)) res.setHeader(name, value);
  return res;
}

async function serveOnce(handler) {
  const url = toUrl(await listen(http.createServer(handler)));
  await (await fetch(url, { headers })).text();
}

const serveFailure = async () => toUrl(await listen(http.createServer((_req, res) => prepare(res).end("busy"))));

function showExchange(show, name, req, res) {
  show(`${name} request`, req);
  show(`${name} response`, res);
  show(`${name} pair`, { req, res });
}

async function showHttp(show) {
  await serveOnce((req, res) => showExchange(show, "http", req, prepare(res).end("busy")));
  await serveOnce((req, res) => showExchange(show, "writeHead", req, res.writeHead(503, replyHeaders).end("busy")));
  const request = http.get(await serveFailure(), { headers });
  const [response] = await once(request, "response");
  showExchange(show, "http client", request, response);
}

async function showHttp2(show) {
  const server = http2.createServer((req, res) => {
    showExchange(show, "http2", req, prepare(res));
    show("http2 server stream", req.stream);
    res.end("busy");
  });
  const session = http2.connect(`http://${HOST}:${await listen(server)}`);
  const stream = session.request({ ":path": "/orders?page=2", ...headers });
  await once(stream, "response");
  show("http2 client stream", stream);
  show("http2 session", session);
}

async function showFetch(show) {
  const request = new Request(await serveFailure(), { headers });
  showExchange(show, "fetch", request, await fetch(request));
  show("Headers", new Headers({ "X-Trace": "trace-7" }));
  const form = new FormData();
  form.append("colour", "teal");
  form.append("upload", new Blob(["abc"]), "notes.txt");
  show("FormData", form);
  show("Blob", new Blob(["a".repeat(4321)], { type: "text/plain" }));
  show("Event", new Event("opened"));
  show("bare Response", new Response("x", { status: 503 }));
  show("fetch error", await getRejection(fetch(toUrl(await getClosedPort()), { headers })));
}

async function showFrameworks(show) {
  const express = require("express")();
  await serveOnce(express.get("/orders", (req, res) => showExchange(show, "Express", req, prepare(res).send("busy"))));

  const mounted = require("express")();
  await serveOnce(mounted.use("/orders", (req, res) => showExchange(show, "mounted", req, prepare(res).send("busy"))));

  const fastify = require("fastify")();
  fastify.get("/orders", (request, reply) => {
    showExchange(show, "Fastify", request, reply.code(503).headers(replyHeaders));
    reply.send("busy");
  });
  await fastify.ready();
  await serveOnce(fastify.routing);

  const koa = new (require("koa"))().use((ctx) => {
    ctx.status = 503;
    ctx.set(replyHeaders);
    showExchange(show, "Koa", ctx.request, ctx.response);
    show("Koa context", ctx);
  });
  await serveOnce(koa.callback());
}

async function showClients(show) {
  const failing = await serveFailure();
  const closed = toUrl(await getClosedPort());
  const axios = require("axios").create({ headers, proxy: false });
  show("axios status error", await getRejection(axios.get(failing)));
  show("axios connection error", await getRejection(axios.get(closed)));
  show("axios auth error", await getRejection(axios.get(failing, { auth: { username: "ann", password: SECRET } })));
  show("axios fetch error", await getRejection(axios.get(failing, { adapter: "fetch" })));
  show("axios response", await axios.get(failing, { validateStatus: null }));

  const got = (await import("got")).default.extend({ headers, retry: { limit: 0 } });
  show("got status error", await getRejection(got(failing)));
  show("got connection error", await getRejection(got(closed)));
  show("got auth error", await getRejection(got(failing, { username: "ann", password: SECRET })));
  show("got response", await got(failing, { throwHttpErrors: false }));
}

module.exports = [showHttp, showHttp2, showFetch, showFrameworks, showClients];
