const { once } = require("node:events");
const { createServer } = require("node:http");
const { checkState } = require("@mlog/state");
const { createProject } = require("../support/project");
const { startCommand } = require("../support/state-command");

const URI = "mqtt://ann:hunter2@127.0.0.1:1?token=hunter3";

test.each([
  `mqtt: ${URI}`,
  "mqtt: ann:hunter2",
  `mqtt:\n  uri:${URI}`,
  `mqtt: { uri:${URI} }`,
  `mqtt:\n  - ${URI}`,
  `mqtt:\n  url: ${URI}`,
  `mqtt:\n  uri: ${URI.replace("mqtt", "mqt")}`,
  `mqtt:\n  uri: ${URI.replace("://", "//")}`,
  "mqtt: { uri: mqtt://ann:a,hunter,hunter2@127.0.0.1 }",
  `mqtt:\n  uri: |${URI}`,
  `mqtt:\n  uri: !${URI}`,
  `mqtt:\n  uri: *${URI}`,
  'mqtt:\n  uri: "mqtt://ann:\\Uhunter22@127.0.0.1"',
  `mqtt:\n  uri: "a" ${URI}`,
  `${URI}: 1`,
  `http: ${URI}`,
  `http: mqtt://ann:${"hunter".repeat(30)}@127.0.0.1`,
  `mqtt: { uri: "mqtt://127.0.0.1", subscriptions: "${URI}#" }`,
])("the fault in %j has its place and no secret", (yaml) => {
  const file = createProject({ "rules.yml": `rules: []\n${yaml}\n` }).path("rules.yml");
  expect(() => checkState(file)).toThrow(/rules\.yml:[23]: /);
  expect(() => checkState(file)).not.toThrow(/hunter/);
});

test.each([[[URI]], [["rules.yml", "--check"]], [["rules.yml", `--mqtt=${URI}`]]])(
  "mlog state %j fails without the secret",
  (args) => {
    const { status, stdout, stderr } = createProject({ "rules.yml": `mqtt: ${URI}` }).mlog(["state", ...args]);
    expect(status).toBeGreaterThan(0);
    expect(stdout + stderr).not.toContain("hunter");
  },
);

test.each(["mqtt://ann:x\\hunter2@HOST", "ws://ann:hunter2@HOST/?token=hunter3", "ws:/ann:hunter2@HOST"])(
  "a failing connection to %s shows no secret in a message or a page",
  async (address) => {
    const server = createServer((_, response) => response.writeHead(401).end()).listen(0, "127.0.0.1");
    await once(server, "listening");
    server.unref();
    let connections = 0;
    server.on("connection", () => connections++);
    const uri = address.replace("HOST", `127.0.0.1:${server.address().port}`);
    const project = createProject({ "rules.yml": `rules: []\nhttp: { port: 0 }\nmqtt:\n  uri: ${uri}` });
    const command = startCommand(project, ["rules.yml"]);
    const [, url] = await command.until(/Listening on (\S+)/);
    await command.until(/no connection/);
    const pages = await Promise.all(["/", "/state", "/metrics"].map(async (path) => (await fetch(url + path)).text()));
    await command.stop();
    server.close();
    expect(connections).toBeGreaterThan(0);
    expect(pages.join() + command.output.stdout + command.output.stderr).not.toContain("hunter");
  },
);
