// Node's own handles and errors.
const childProcess = require("node:child_process");
const { once } = require("node:events");
const fs = require("node:fs");
const http = require("node:http");
const net = require("node:net");
const { PassThrough } = require("node:stream");
const tls = require("node:tls");
const { promisify } = require("node:util");
const zlib = require("node:zlib");
const { createCertificate } = require("./certificate");
const { HOST, SECRET, listen, getRejection } = require("./loopback");

async function showHandles(show) {
  const server = http.createServer();
  const socket = net.connect(await listen(server), HOST);
  await once(socket, "connect");
  show("socket", socket);
  show("server", server);
  show("agent", new http.Agent());
  const stream = new PassThrough({ encoding: "utf8" });
  stream.write(SECRET);
  show("stream", stream);
  show("file stream", fs.createReadStream(__filename));
  show("gzip stream", zlib.createGzip());
  show("web stream", new ReadableStream());
  const timers = Array.from({ length: 20 }, () => setTimeout(() => {}, 60_000));
  show("timer", timers[10]);
  const child = childProcess.spawn(process.execPath, ["--version"]);
  show("child process", child);
  await once(child, "close");
}

async function showProcessErrors(show) {
  const failing = [process.execPath, ["-e", "console.error('no disk'); process.exit(3)"]];
  show("execFile error", await getRejection(promisify(childProcess.execFile)(...failing)));
  const runSync = async () => childProcess.execFileSync(...failing, { stdio: "pipe" });
  show("execFileSync error", await getRejection(runSync()));
  const [error] = await once(childProcess.spawn(`${__filename}.missing`), "error");
  show("spawn error", error);
}

async function showTls(show) {
  const identity = createCertificate("shop.test");
  const options = { host: HOST, port: await listen(tls.createServer(identity)), ca: identity.cert };
  show("TLS name error", (await once(tls.connect({ ...options, servername: "other.test" }), "error"))[0]);
  show("TLS trust error", (await once(tls.connect({ ...options, ca: undefined }), "error"))[0]);
  const socket = tls.connect({ ...options, servername: "shop.test" });
  await once(socket, "secureConnect");
  show("TLS socket", socket);
}

module.exports = [showHandles, showProcessErrors, showTls];
