const { spawn } = require("node:child_process");
const { once } = require("node:events");
const { getBin } = require("../hosts/bin");
const { createProject } = require("../support/project");
const { TOOL_ENV } = require("../support/tool-env");
const {
  CONFIGURATION,
  HOST,
  ORDERS,
  PLUGIN_OPTIONS,
  expectOrders,
  placeOrders,
  readLog,
  send,
} = require("./http-support");

const COUNT = 10_000;
const ENV = { ...TOOL_ENV, NEXT_TELEMETRY_DISABLED: "1", NODE_ENV: undefined, MLOG: undefined };

const APP = {
  "package.json": "{}",
  // Turbopack follows no link out of its root, and node_modules is one.
  "next.config.mjs": `
    import { parse } from "node:path";
    import { withMLog } from "@mlog/unplugin/next";
    const settings = { turbopack: { root: parse(process.cwd()).root }, experimental: { cpus: 1 } };
    export default withMLog(settings, ${JSON.stringify(PLUGIN_OPTIONS)});`,
  "instrumentation.js": `
    import { configure } from "@mlog/runtime";
    import { logRequests } from "@mlog/runtime/http";
    export function register() {
      if (process.env.NEXT_RUNTIME !== "nodejs") return;
      configure(${CONFIGURATION});
      logRequests({ ignore: ({ url }) => url === "/ready" });
    }`,
  "src/orders.js": `import { mLog } from "@mlog/runtime"; ${ORDERS}; export { place };`,
  "app/ready/route.js": "export const GET = () => new Response();",
  "app/shop/orders/[id]/route.js": `
    import { place } from "../../../../src/orders";
    export const POST = async (request) => Response.json(await place(await request.json()));`,
};

test("with Next.js, a good request leaves one line and a bad one its own tree", async () => {
  const project = createProject(APP);
  const { status, stderr } = project.node([getBin("next"), "build"], { env: ENV, timeout: 150_000 });
  expect(status === 0 ? "built" : stderr).toBe("built");

  const args = [getBin("next"), "start", "--hostname", HOST, "--port", "0"];
  const child = spawn(process.execPath, args, { cwd: project.root, env: { ...process.env, ...ENV }, timeout: 140_000 });
  const closed = once(child, "close");
  try {
    let output = "";
    const port = await new Promise((resolve, reject) => {
      for (const stream of [child.stdout, child.stderr])
        stream.on("data", (data) => /Ready/.test((output += data)) && resolve(/http:\/\/[\d.]+:(\d+)/.exec(output)[1]));
      closed.then(() => reject(new Error(output)));
    });
    // Next.js listens before it has called `register`, and answers only after.
    await send(port, "/ready");
    await placeOrders(port, COUNT);
  } finally {
    child.kill();
    await closed;
  }
  expectOrders(readLog(project), COUNT, "/shop/orders/[id]");
}, 300_000);
