const { once } = require("node:events");
const net = require("node:net");

const HOST = "127.0.0.1";
const SECRET = "hunter2hunter2";

async function listen(server) {
  await once(server.listen(0, HOST), "listening");
  return server.address().port;
}

/** A port that was ours a moment ago, and now refuses connections. */
async function getClosedPort() {
  const server = net.createServer();
  const port = await listen(server);
  await once(server.close(), "close");
  return port;
}

const getRejection = (promise) =>
  promise.then(
    () => Promise.reject(Error("It was meant to fail.")),
    (error) => error,
  );

module.exports = { HOST, SECRET, listen, getClosedPort, getRejection };
