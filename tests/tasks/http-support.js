// Runs servers in their own process, sends them requests on loopback, and checks what they logged.
const { spawn } = require("node:child_process");
const { once } = require("node:events");
const http = require("node:http");
const http2 = require("node:http2");
const { compile } = require("../support/compile");
const { createProject } = require("../support/project");

const HOST = "127.0.0.1";
const AT_A_TIME = 100;

const CONFIGURATION = `{
  appenders: [{ name: "out", type: "File", fileName: "app.log", level: "info" }],
  loggers: [{ root: true, level: "debug", appenders: [{ type: "Recorder", per: "task", appender: "out" }, "out"] }],
}`;
const PLUGIN_OPTIONS = { level: "debug", trace: { include: "src", barriers: ["function"] } };

/** What each server does with an order, after it has parsed the body. */
const ORDERS = `
  async function load(id) {
    await new Promise((resolve) => setTimeout(resolve, id % 3));
    mLog.debug("loaded", { id });
  }
  function charge(id, isBad) {
    mLog.debug("charging", { id });
    if (isBad) throw new Error("declined " + id);
  }
  async function place({ id, isBad }) {
    mLog.debug("placing", { id });
    await load(id);
    charge(id, isBad);
    return { id };
  }`;

const PRELUDE = `
  const http = require("node:http");
  const http2 = require("node:http2");
  const { annotate, configure, getLogger, withContext } = require("@mlog/runtime");
  const { logRequests, withRequestLog } = require("@mlog/runtime/http");
  const { place } = require("./orders.js");
  configure(${CONFIGURATION});
  const log = getLogger("app");
  const announce = (server) => console.log(server.address().port);
  const listen = (server) => server.listen(0, "${HOST}", () => announce(server));
  process.stdin.on("end", () => process.exit()).resume();
`;

const readLog = (project) => project.read("app.log").split("\n").filter(Boolean).map(JSON.parse);

/** Runs a program that calls `listen(server)`, and then `use(port)`. Gives the entries and how the program ended. */
async function serve(program, use, node = process.execPath) {
  const orders = `const { mLog } = require("@mlog/runtime"); ${ORDERS}; module.exports = { place };`;
  const project = createProject({
    "app.log": "",
    "main.js": PRELUDE + program,
    "orders.js": compile(orders, PLUGIN_OPTIONS, { file: "src/orders.js", sourceType: "script" }),
  });
  const env = { ...process.env, MLOG: undefined };
  const child = spawn(node, ["main.js"], { cwd: project.root, env, timeout: 100_000 });
  let stderr = "";
  child.stderr.on("data", (data) => (stderr += data));
  child.stdin.on("error", () => {});
  const closed = once(child, "close");
  try {
    const [port] = await Promise.race([once(child.stdout, "data"), closed.then(() => [])]);
    if (!port) throw new Error(`The server did not start: ${stderr}`);
    await use(Number(port));
  } finally {
    child.stdin.end();
    await closed;
  }
  return { entries: readLog(project), stderr, status: child.exitCode };
}

/** Gives `{ status, headers, body }`. A function as `body` is given the request, to write and end it. */
function send(port, path, { body, ...options } = {}) {
  return new Promise((resolve, reject) => {
    const request = http.request({ host: HOST, port, path, agent: false, ...options }, (response) => {
      const { statusCode: status, headers } = response;
      response.toArray().then((parts) => resolve({ status, headers, body: parts.join("") }), reject);
    });
    request.on("error", reject);
    if (typeof body === "function") body(request);
    else request.end(body);
  });
}

/** The second half of the body comes in a later turn, so that the server's parser is called from the connection. */
function writeInHalves(stream, text) {
  stream.write(text.slice(0, 5));
  setImmediate(() => stream.end(text.slice(5)));
}

function connectHttp1(port) {
  const agent = new http.Agent({ keepAlive: true, maxSockets: AT_A_TIME });
  return {
    post: async (path, headers, text) =>
      (await send(port, path, { agent, method: "POST", headers, body: (request) => writeInHalves(request, text) }))
        .status,
    close: () => agent.destroy(),
  };
}

function connectHttp2(port) {
  const session = http2.connect(`http://${HOST}:${port}`);
  return {
    async post(path, headers, text) {
      const stream = session.request({ ":method": "POST", ":path": path, ...headers }).resume();
      writeInHalves(stream, text);
      const [[response]] = await Promise.all([once(stream, "response"), once(stream, "close")]);
      return response[":status"];
    },
    close: () => new Promise((resolve) => session.close(resolve)),
  };
}

const isBad = (id) => id % 37 === 5;

async function placeOrders(port, count, connect = connectHttp1) {
  const client = connect(port);
  const wrong = [];
  let next = 0;
  async function work() {
    while (next < count) {
      const id = next++;
      const headers = { "content-type": "application/json", "x-request-id": `r${id}` };
      const status = await client.post(
        `/shop/orders/${id}?token=secret`,
        headers,
        JSON.stringify({ id, isBad: isBad(id) }),
      );
      if (status !== (isBad(id) ? 500 : 200)) wrong.push({ id, status });
    }
  }
  try {
    await Promise.all(Array.from({ length: AT_A_TIME }, work));
  } finally {
    await client.close();
  }
  expect(wrong).toEqual([]);
}

/** One line for each entry: its message, the call that it belongs to or was called by, and its order. */
function outline(entries) {
  const names = new Map(entries.filter(({ call }) => call.name).map(({ call }) => [call.id, call.name]));
  return entries.map(({ logger, message, call, data }) => {
    if (logger === "task") return `${call.phase} the task`;
    if (!call.phase) return `${message} ${data.id} in ${names.get(call.id)}`;
    return `${call.phase} ${call.name} under ${call.parent === call.task ? "the task" : names.get(call.parent)}`;
  });
}

/** Each good order has left one line, and each bad one its own whole tree. */
function expectOrders(entries, count, route) {
  const tasks = new Map();
  for (const entry of entries) {
    if (!tasks.has(entry.call?.task)) tasks.set(entry.call?.task, []);
    tasks.get(entry.call?.task).push(entry);
  }
  expect(tasks.get(undefined)).toBeUndefined();
  const requests = new Map([...tasks.values()].map((own) => [own[0].data.requestId, own]));
  expect([tasks.size, requests.size]).toEqual([count, count]);

  for (let id = 0; id < count; id++) {
    const own = requests.get(`r${id}`);
    const path = `/shop/orders/${id}`;
    const { level, message, data, error } = own.at(-1);
    expect({ level, message, data, error: error?.message, count: own.length }).toEqual({
      level: isBad(id) ? "error" : "info",
      message: `Exit POST ${route ?? path}`,
      data: { requestId: `r${id}`, method: "POST", path, route, status: isBad(id) ? 500 : 200 },
      error: isBad(id) ? `declined ${id}` : undefined,
      count: isBad(id) ? 11 : 1,
    });
    if (!isBad(id)) continue;
    expect(own.filter((entry) => entry.data.requestId !== `r${id}`)).toEqual([]);
    expect(outline(own)).toEqual([
      "enter the task",
      "enter place under the task",
      `placing ${id} in place`,
      "enter load under place",
      `loaded ${id} in load`,
      "exit load under place",
      "enter charge under place",
      `charging ${id} in charge`,
      "exit charge under place",
      "exit place under the task",
      "exit the task",
    ]);
  }
}

module.exports = {
  CONFIGURATION,
  HOST,
  ORDERS,
  PLUGIN_OPTIONS,
  connectHttp2,
  expectOrders,
  placeOrders,
  readLog,
  send,
  serve,
};
