// Logs more than a pipe holds, and ends at once. Its argument is `{ appender, ending, count }` as JSON.
import { configure, mLog } from "@mlog/runtime";

const { appender, ending, count } = JSON.parse(process.argv[2]);
if (appender) configure({ loggers: [{ root: true, level: "info", appenders: [appender] }] });

function logEntries(first) {
  for (let index = first; index < first + count; index++) mLog.info("entry %d %s", index, "é".repeat(40));
}

const endings = {
  "its last line": () => {},
  "process.exit": () => process.exit(0),
  "Deno.exit": () => globalThis.Deno.exit(0),
  "Deno.exit, logging": () => {
    globalThis.addEventListener("unload", () => logEntries(count));
    globalThis.Deno.exit(0);
  },
  "an uncaught error": () => {
    throw new Error("the end");
  },
  "an unhandled rejection": () => void Promise.reject(new Error("the end")),
};

setTimeout(() => {
  logEntries(0);
  endings[ending]();
});
