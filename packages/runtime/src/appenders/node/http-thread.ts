import { TIMED_OUT, TIMEOUT_MS } from "../http/request";

/** The thread's program, which answers each post with one message. It is text because bundlers lose worker files. */
export const HTTP_THREAD_SOURCE: string = `
const { port } = require("node:worker_threads").workerData;

const post = ({ url, headers, body }) =>
  new Promise((resolve, reject) => {
    const client = require(url.startsWith("https:") ? "node:https" : "node:http");
    const request = client.request(url, { method: "POST", headers }, (response) => {
      resolve({ status: response.statusCode, retryAfter: response.headers["retry-after"] });
      response.on("error", () => {}).resume();
    });
    const timer = setTimeout(() => {
      resolve({ failure: ${JSON.stringify(TIMED_OUT)} });
      request.destroy();
    }, ${TIMEOUT_MS});
    request.on("close", () => clearTimeout(timer));
    request.on("error", reject);
    // With a string, Node would encode the headers as it does the body.
    request.end(Buffer.from(body));
  });

port.on("message", async (request) => {
  // An error's message may quote a header or the URL.
  port.postMessage(await post(request).catch((error) => ({ failure: error.code ?? "the request failed" })));
});
`;
