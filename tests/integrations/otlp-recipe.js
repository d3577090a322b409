const { execFile } = require("node:child_process");
const { once } = require("node:events");
const http = require("node:http");
const { json } = require("node:stream/consumers");
const { promisify } = require("node:util");
const { compile } = require("../support/compile");
const { getSample } = require("./samples");

const APP = `
import { flush, mLog } from "@mlog/runtime";
import { context, ROOT_CONTEXT, trace } from "@opentelemetry/api";
async function pay(user) {
  mLog.logFunc("debug", { args: true });
  await null;
  trace.getTracer("http").startSpan("POST").end();
  context.with(ROOT_CONTEXT, () => trace.getTracer("jobs").startSpan("job").end());
  mLog.warn("slow", { user });
  throw Error("declined");
}
await pay({ password: "hunter2" }).catch(() => {});
await flush();
process.exit();
`;

/** Runs the manual's OpenTelemetry recipe in a project, and checks what a collector has by the time flush resolves. */
async function expectRecipeToDeliver(project) {
  const bodies = {};
  const server = http.createServer(async (request, response) => {
    bodies[request.url] = await json(request);
    response.end("{}");
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  project.write("telemetry.mjs", getSample("// telemetry.mjs"));
  project.write("app.mjs", compile(APP));
  const env = { COLLECTOR_URL: `http://127.0.0.1:${server.address().port}` };
  const args = ["--import", "./telemetry.mjs", "app.mjs"];
  await promisify(execFile)(process.execPath, args, { cwd: project.root, env }).finally(() => server.close());

  const spans = bodies["/v1/traces"].resourceSpans[0].scopeSpans.flatMap((scope) => scope.spans);
  const [record] = bodies["/v1/logs"].resourceLogs[0].scopeLogs[0].logRecords;
  const { pay, POST, job } = Object.fromEntries(spans.map((span) => [span.name, span]));
  expect(pay).toMatchObject({ status: { code: 2, message: "declined" }, events: [{ name: "exception" }] });
  expect(POST).toMatchObject({ traceId: pay.traceId, parentSpanId: pay.spanId });
  expect(job.traceId).not.toBe(pay.traceId);
  expect(record).toMatchObject({ traceId: pay.traceId, spanId: pay.spanId, severityNumber: 13 });
  expect(record.body).toEqual({ stringValue: "slow" });
  expect(record.attributes).toContainEqual({ key: "user.password", value: { stringValue: "[Redacted]" } });
  expect(JSON.stringify(bodies)).not.toContain("hunter2");
}

module.exports = { expectRecipeToDeliver };
