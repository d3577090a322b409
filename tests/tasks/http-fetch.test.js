const vm = require("node:vm");
const { buildSync } = require("esbuild");
const { createProject } = require("../support/project");

const PROGRAM = `
  import { configure, getLogger } from "@mlog/runtime";
  import { withRequestLog } from "@mlog/runtime/http";
  const lines = [];
  const append = ({ level, message, data, error }) => lines.push([level, message, data, error?.message]);
  configure({ loggers: [{ root: true, level: "info", appenders: [{ append }] }] });

  const ask = (path, init) => new Request("http://localhost" + path + "?token=secret", { headers: { "x-request-id": "r1" }, ...init });
  const response = new Response("ok", { status: 201 });
  const failure = new Error("boom");
  const worker = {
    fetch: withRequestLog(function (request, env) {
      getLogger("app").info("inside");
      return this === worker && env === "env" && response;
    }),
  };
  async function main() {
    const kept = [worker.fetch(ask("/sync"), "env") === response];
    kept.push((await withRequestLog(async () => new Response("", { status: 503 }))(ask("/down"))).status === 503);
    kept.push(await withRequestLog(() => Promise.reject(failure))(ask("/rejects")).catch((error) => error === failure));
    try { withRequestLog(() => { throw "text"; })(ask("/throws")); } catch (error) { kept.push(error === "text"); }
    kept.push(withRequestLog(() => response)(ask("/left", { signal: AbortSignal.abort() })) === response);
    kept.push(withRequestLog(() => {})(ask("/upgraded")) === undefined);
    kept.push(withRequestLog(() => response, { ignore: ({ method }) => method === "GET" })(ask("/ignored")) === response);
    console.log(JSON.stringify({ kept, lines }));
  }
  main();`;

const exit = (level, path, data, error = null) => [
  level,
  `Exit GET ${path}`,
  { requestId: "r1", method: "GET", path, ...data },
  error,
];

const EXPECTED = {
  kept: Array(7).fill(true),
  lines: [
    ["info", "inside", { requestId: "r1" }, null],
    exit("info", "/sync", { status: 201 }),
    exit("error", "/down", { status: 503 }),
    exit("error", "/rejects", {}, "boom"),
    exit("error", "/throws", {}, "text"),
    exit("warn", "/left", { status: 201, aborted: true }),
    exit("info", "/upgraded", {}),
  ],
};

describe("withRequestLog passes everything through, and says how each request ended", () => {
  test("in Node", () => {
    const { stdout, stderr } = createProject({ "main.mjs": PROGRAM }).node("main.mjs");
    expect(stderr).toBe("");
    expect(JSON.parse(stdout)).toEqual(EXPECTED);
  });

  test("in a bundle for workers, which has none of Node's modules or globals", async () => {
    const stdin = { contents: PROGRAM, resolveDir: createProject().root };
    const [{ text }] = buildSync({ stdin, bundle: true, platform: "browser", write: false }).outputFiles;
    const globals = { AbortSignal, Request, Response, URL, performance, queueMicrotask, setTimeout, clearTimeout };
    const output = await new Promise((log, error) => vm.runInNewContext(text, { ...globals, console: { log, error } }));
    expect(JSON.parse(output)).toEqual(EXPECTED);
  });
});
