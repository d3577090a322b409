// A program for `mlog run`. It sets the rules itself only if asked to.
const { configure } = require("@mlog/runtime");
const { GROUPS } = require("./cases");
const { writeCases } = require("./write");

function pass(witness, value) {
  return value;
}

for (const { rule, cases } of GROUPS) {
  configure({ redact: process.argv.includes("own rules") ? [rule] : [] });
  writeCases(cases, pass);
}
