import { CLOSED, OPEN } from "../socket/sender";

/** Places in the memory that a connection shares with the thread. */
export const READY_STATE = 0;
export const POSTED = 1;
export const BUFFERED = 2;
export const CELL_COUNT = 3;

export const MISSING_WEBSOCKET = 'this Node has no WebSocket. Run "npm install ws", or use Node 22 or later';

/** The thread's program. It is text because bundlers lose worker files. */
export const THREAD_SOURCE: string = `
const { parentPort, workerData } = require("node:worker_threads");

parentPort.on("message", ({ url, port, cells }) => {
  let socket, poll;
  const end = (cause) => {
    clearTimeout(handshake);
    clearTimeout(poll);
    if (cause) port.postMessage(cause);
    Atomics.store(cells, ${READY_STATE}, ${CLOSED});
    port.close();
  };
  const measure = () => {
    clearTimeout(poll);
    if (Atomics.store(cells, ${BUFFERED}, socket.bufferedAmount) && socket.readyState === ${OPEN}) poll = setTimeout(measure, 2);
  };
  const handshake = setTimeout(() => {
    end("the server did not answer in 10 s");
    socket.close();
  }, 10000);

  try {
    if (!globalThis.WebSocket && !workerData.ws) return end(${JSON.stringify(MISSING_WEBSOCKET)});
    socket = globalThis.WebSocket ? new WebSocket(url) : new (require(workerData.ws))(url, { perMessageDeflate: false });
  } catch (error) {
    return end(error.message);
  }
  socket.onopen = () => {
    clearTimeout(handshake);
    Atomics.store(cells, ${READY_STATE}, ${OPEN});
  };
  socket.onerror = (event) => end(event.message || event.error?.code || "the connection failed");
  socket.onclose = (event) => {
    // The last measure may be stale, and a clean close comes after all that was sent.
    if (event.wasClean) Atomics.store(cells, ${BUFFERED}, 0);
    end("closed with code " + event.code);
  };
  port.on("message", (text) => {
    if (text === null) return socket.close(1000);
    if (socket.readyState !== ${OPEN}) return end("closed by the server");
    socket.send(text);
    measure();
    Atomics.sub(cells, ${POSTED}, text.length + 1);
  });
});
`;
