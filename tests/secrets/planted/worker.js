// It sets no rule of its own.
const { parentPort } = require("node:worker_threads");
const { configure } = require("@mlog/runtime");
const { GROUPS } = require("./cases");
const { writeCases } = require("./write");

configure({ appenders: [{ type: "File", fileName: "out/worker" }] });
parentPort.on("message", (group) => {
  writeCases(GROUPS[group].cases);
  parentPort.postMessage("done");
});
parentPort.postMessage("ready");
