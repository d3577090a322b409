// Real database clients, against servers that say just enough to make them fail.
const { once } = require("node:events");
const net = require("node:net");
const { HOST, SECRET, listen, getClosedPort, getRejection } = require("./loopback");

const serve = (onSocket) => listen(net.createServer((socket) => onSocket(socket.on("error", () => {}))));
const login = { host: HOST, user: "ann", password: SECRET };

function toPostgresMessage(type, body) {
  const message = Buffer.from(`${type}size${body}`);
  message.writeInt32BE(message.length - 1, 1);
  return message;
}

async function showPostgres(show) {
  const { Client, Pool } = require("pg");
  show("pg connection error", await getRejection(new Client({ ...login, port: await getClosedPort() }).connect()));

  let peer;
  const port = await serve((socket) => {
    peer = socket;
    socket.once("data", () => {
      socket.write(Buffer.concat([toPostgresMessage("R", "\0\0\0\0"), toPostgresMessage("Z", "I")]));
    });
  });
  const pool = new Pool({ ...login, port, ssl: false });
  (await pool.connect()).release();
  peer.write(toPostgresMessage("E", "SFATAL\0C57P01\0Mterminating connection\0\0"));
  // The pool hangs the whole client on the error of an idle connection.
  show("pg pool error", (await once(pool, "error"))[0]);
}

async function showMysql(show) {
  const { createConnection } = require("mysql2/promise");
  show("mysql2 connection error", await getRejection(createConnection({ ...login, port: await getClosedPort() })));
  const refusal = Buffer.from("\xff\x10\x04Too many connections", "latin1");
  const port = await serve((socket) => socket.write(Buffer.concat([Buffer.from([refusal.length, 0, 0, 0]), refusal])));
  show("mysql2 server error", await getRejection(createConnection({ ...login, port })));
}

async function showRedis(show) {
  const Redis = require("ioredis");
  const connect = (port) =>
    new Redis({ host: HOST, port, password: SECRET, retryStrategy: null }).on("error", () => {});
  show("ioredis connection error", (await once(connect(await getClosedPort()), "error"))[0]);
  const port = await serve((socket) => {
    socket.on("data", (commands) => socket.write("-WRONGPASS invalid\r\n".repeat(`${commands}`.match(/^\*/gm).length)));
  });
  // The error holds the command that failed, and that command's argument is the password.
  show("ioredis login error", (await once(connect(port), "error"))[0]);
}

async function showMongo(show) {
  const { MongoClient } = require("mongodb");
  // The error describes each member of the replica set.
  const ports = await Promise.all([getClosedPort(), getClosedPort(), getClosedPort()]);
  const url = `mongodb://ann:${SECRET}@${ports.map((port) => `${HOST}:${port}`).join()}/shop?replicaSet=main`;
  show(
    "mongodb connection error",
    await getRejection(new MongoClient(url, { serverSelectionTimeoutMS: 200 }).connect()),
  );
}

module.exports = [showPostgres, showMysql, showRedis, showMongo];
