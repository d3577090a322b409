// Serves the program on a free port of loopback, in the runtime's own way, and tells the port on stderr.
/* global Bun, Deno */
import { createServer } from "node:http";
import { handle } from "./work.mjs";

const hostname = "127.0.0.1";
const tell = ({ port }) => console.error(JSON.stringify({ port }));

function serve(request) {
  if (request.method === "DELETE") (globalThis.Deno ?? process).exit(0);
  return handle(request);
}

if (globalThis.Bun) tell(Bun.serve({ hostname, port: 0, fetch: serve }));
else if (globalThis.Deno) Deno.serve({ hostname, port: 0, onListen: tell }, serve);
else {
  const server = createServer(async ({ url, method, headers }, outgoing) => {
    const response = await serve(new Request(`http://${hostname}${url}`, { method, headers }));
    outgoing.writeHead(response.status).end(await response.text());
  });
  server.listen(0, hostname, () => tell(server.address()));
}
