// Each setup loads only its own logger, and gives the server's handler and what writes the last lines.
import { AsyncLocalStorage } from "node:async_hooks";
import { once } from "node:events";

async function openPino(dest, level, buffer) {
  const { default: pino } = await import("pino");
  const destination = pino.destination({ dest, ...buffer });
  await once(destination, "ready");
  // `end`, `flush` and `flushSync` each add an fsync, which mLog is not charged for. This only writes the rest.
  async function close() {
    const drained = once(destination, "drain");
    destination.minLength = 0;
    destination.write("");
    await drained;
  }
  return { logger: pino({ level }, destination), close };
}

export const SETUPS = {
  none: ({ handle }) => ({ handle }),

  storage({ handle }) {
    const storage = new AsyncLocalStorage();
    let requestId = 0;
    return { handle: (request, response) => storage.run({ requestId: requestId++ }, handle, request, response) };
  },

  async pinoHttp({ handle }, file) {
    const { default: pinoHttp } = await import("pino-http");
    const { logger, close } = await openPino(file, "info");
    const logRequest = pinoHttp({ logger });
    return { close, handle: (request, response) => logRequest(request, response, () => handle(request, response)) };
  },

  async pinoDebug({ handle, setLogger }, file) {
    const { logger, close } = await openPino(file, "debug", { sync: false, minLength: 4096 });
    const storage = new AsyncLocalStorage();
    setLogger({ debug: (message, data) => storage.getStore().debug(data, message) });
    let requestId = 0;
    async function handleAndLog(request, response) {
      const start = performance.now();
      await handle(request, response);
      const { method, url: path } = request;
      storage.getStore().info({ method, path, status: response.statusCode, ms: performance.now() - start }, "done");
    }
    return {
      close,
      handle: (request, response) =>
        storage.run(logger.child({ requestId: requestId++ }), handleAndLog, request, response),
    };
  },

  async floor({ handle }, file) {
    const { openFloor } = await import("./floor.mjs");
    return openFloor(handle, file);
  },

  async mlog({ handle }, fileName) {
    const { configure, shutdown } = await import("@mlog/runtime");
    const { logRequests } = await import("@mlog/runtime/http");
    const recorder = { type: "Recorder", per: "task", slowMs: 5000, appender: "out" };
    configure({
      appenders: [{ name: "out", type: "File", fileName, level: "info" }],
      loggers: [{ root: true, level: "debug", appenders: [recorder, "out"] }],
    });
    logRequests();
    return { handle, close: shutdown };
  },
};
