// Mosquitto on loopback, with its default limits, and with a certificate that is made for the one run.
const { execFileSync, spawn } = require("node:child_process");
const { once } = require("node:events");
const fs = require("node:fs");
const net = require("node:net");
const os = require("node:os");
const path = require("node:path");

const MOSQUITTO = [...process.env.PATH.split(path.delimiter), "/usr/sbin"]
  .map((folder) => path.join(folder, "mosquitto"))
  .find((file) => fs.existsSync(file));

async function findPorts(count) {
  const servers = Array.from({ length: count }, () => net.createServer().listen(0, "127.0.0.1"));
  await Promise.all(servers.map((server) => once(server, "listening")));
  const ports = servers.map((server) => server.address().port);
  await Promise.all(servers.map((server) => once(server.close(), "close")));
  return ports;
}

async function startMosquitto() {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "mlog-mosquitto-"));
  const request = `req -x509 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes -days 1 -subj /CN=test
    -addext subjectAltName=IP:127.0.0.1 -keyout key.pem -out cert.pem`;
  execFileSync("openssl", request.split(/\s+/), { cwd: folder, stdio: "pipe" });
  const [port, tlsPort] = await findPorts(2);
  const settings = [
    `user ${os.userInfo().username}`,
    "allow_anonymous true",
    ...["error", "information", "subscribe"].map((type) => `log_type ${type}`),
    `listener ${port} 127.0.0.1`,
    `listener ${tlsPort} 127.0.0.1`,
    "certfile cert.pem",
    "keyfile key.pem",
  ];
  fs.writeFileSync(path.join(folder, "mosquitto.conf"), `${settings.join("\n")}\n`);
  const child = spawn(MOSQUITTO, ["-c", "mosquitto.conf"], { cwd: folder });
  const closed = once(child, "close");
  let log = "";
  await new Promise((resolve, reject) => {
    child.stderr.on("data", (bytes) => / running/.test((log += bytes)) && resolve());
    closed.then(() => reject(new Error(`Mosquitto ended:\n${log}`)), reject);
  });
  return {
    uri: `mqtt://127.0.0.1:${port}`,
    tlsUri: `mqtts://127.0.0.1:${tlsPort}`,
    certificate: path.join(folder, "cert.pem"),
    countSubscriptions: (filter) => log.split(` ${filter}\n`).length - 1,
    async close() {
      child.kill("SIGKILL");
      await closed;
      fs.rmSync(folder, { recursive: true });
    },
  };
}

module.exports = { hasMosquitto: !!MOSQUITTO, startMosquitto };
