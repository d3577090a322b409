const assert = require("node:assert");
const { inspect } = require("node:util");
const { getLogger, withContext } = require("@mlog/runtime");

const log = getLogger("app");
const describeFully = (value) => inspect(value, { depth: null, getters: true });

/** Logs each case in every place that a value can take in a log call, and checks that the value is unchanged. */
function writeCases(cases, writeMore) {
  for (const { witness, create } of cases) {
    const value = create();
    const before = describeFully(value);
    log.info(witness, { value });
    log.info(witness, value);
    log.info(`${witness} %s %o %j %d`, value, value, value, value);
    log.info({ value }, witness);
    log.info(witness, { value }, { value: 1 });
    log.with({ value }).info(witness);
    withContext({ value }, () => log.info(witness));
    writeMore?.(witness, value);
    log.error(witness, Error("failed", { cause: value }));
    assert.equal(describeFully(value), before);
  }
}

module.exports = { writeCases };
