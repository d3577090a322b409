// Logs each real object in each way, and prints the stored lines by name and way. It is a program of its own, because
// Jest's sandbox has other globals than the ones that Node's objects are made with.
const { configure, getLogger } = require("@mlog/runtime");
const { evaluateTraced } = require("../../support/traced");

const log = getLogger("app");
const traced = evaluateTraced("function handle(value) {}", { args: true }, require);
const WAYS = {
  data: (value) => log.info("seen", { value }),
  argument: (value) => log.info("seen", value),
  "%o": (value) => log.info("seen %o", value),
  "%j": (value) => log.info("seen %j", value),
  "%s": (value) => log.info("seen %s", value),
  traced,
};

const results = {};
const lines = [];
const appender = { layout: { type: "json", compact: true }, append: (_entry, text) => lines.push(text) };
configure({ redact: process.argv.slice(2), loggers: [{ root: true, level: "all", appenders: [appender] }] });

function show(name, value) {
  results[name] = {};
  for (const [way, write] of Object.entries(WAYS)) {
    write(value);
    results[name][way] = lines.splice(0)[0];
  }
}

async function main() {
  for (const scene of [...require("./web"), ...require("./system"), ...require("./databases")]) await scene(show);
  // The servers and timers are still open.
  process.stdout.write(JSON.stringify(results), () => process.exit());
}

main();
