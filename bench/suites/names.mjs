// Times one call of setLevel or configureLogger for each of many names, and for ten times as many.
import { compile } from "../harness/compile.mjs";
import { times, verdict, whole } from "../harness/format.mjs";
import { inTurn, runWorker } from "../harness/processes.mjs";
import { roundsOf, scaled } from "../harness/settings.mjs";
import { printTable } from "../table.mjs";

const count = scaled(300);
const compiledFile = compile(`const { mLog } = require("@mlog/runtime"); exports.run = () => mLog.debug("on");`, {
  filename: "src/NAME.js",
  sourceType: "script",
  envName: "development",
});

const rows = [];
for (const change of ["setLevel", "configureLogger"]) {
  for (const code of [undefined, compiledFile]) {
    const jobs = { few: { change, code, count }, many: { change, code, count: count * 10 } };
    const { few, many } = await inTurn(jobs, roundsOf(5), (job) => runWorker("names.mjs", job));
    const ratio = many.ms / few.ms;
    const durations = [few, many].map(({ ms }) => `${ms.toFixed(1)} ms`);
    rows.push([change, code ? "one a name" : "none", ...durations, times(ratio), verdict("At most 15×", ratio <= 15)]);
  }
}
printTable(["Call", "Compiled files", `${whole(count)} names`, `${whole(count * 10)} names`, "Ratio", "Target"], rows);
