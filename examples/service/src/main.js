import { createServer } from "node:http";
import { captureErrors, configure, mLog } from "@mlog/runtime";
import { logRequests } from "@mlog/runtime/http";
import { handle } from "./routes.js";

configure({
  appenders: [{ name: "out", type: "Stdout", level: "info" }],
  loggers: [
    { root: true, level: "debug", appenders: [{ type: "Recorder", per: "task", slowMs: 500, appender: "out" }, "out"] },
  ],
});
logRequests();
captureErrors();

const server = createServer(handle);
server.listen(Number(process.env.PORT ?? 3000), "127.0.0.1", announce);
// The demo stops the service by closing the channel to it.
process.on("disconnect", () => server.close());

function announce() {
  const { port } = server.address();
  mLog.info("listening on port %d", port);
  process.send?.({ port });
}
