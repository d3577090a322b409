import { annotate } from "@mlog/runtime";
import { quote } from "./quotes.js";

export async function handle(request, response) {
  const [, orderId] = /^\/orders\/(\d+)\/quote$/.exec(request.url) ?? [];
  if (!orderId) return send(response, 404, { error: "no such page" });
  try {
    const result = await quote(Number(orderId));
    annotate({ total: result.total });
    send(response, 200, result);
  } catch {
    // The request's log has the error, with the calls that led to it.
    send(response, 500, { error: "no quote for this order" });
  }
}

function send(response, status, body) {
  response.writeHead(status, { "content-type": "application/json" }).end(JSON.stringify(body));
}
