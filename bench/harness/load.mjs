import { connect } from "node:net";

const CONNECTIONS = 32;

/** Sends on bare sockets, one request at a time on each, since Node's HTTP client would be slower than the server. */
function sendRequests(port, total) {
  let sent = 0;
  const client = (resolve, reject) => {
    const socket = connect({ port, host: "127.0.0.1", noDelay: true });
    const next = () =>
      sent < total ? socket.write(`GET /orders/${sent++} HTTP/1.1\r\nHost: localhost\r\n\r\n`) : socket.end();
    socket.on("connect", next).on("error", reject).on("close", resolve);
    // A response ends with its JSON body's only closing brace.
    socket.on("data", (bytes) => bytes.includes("}") && next());
  };
  return Promise.all(Array.from({ length: CONNECTIONS }, () => new Promise(client)));
}

/** Hears a worker's messages. Once it names its port, this sends the requests, and then the word to stop. */
export const createLoad =
  (total) =>
  async ({ port }, server) => {
    if (!port) return;
    await sendRequests(port, total);
    server.send("stop");
  };
