/** `describe` for tests of a system that only `.ci/run` installs. Without it they are skipped aloud, or fail in CI. */
function describeWith(title, isThere, advice, define) {
  if (isThere) return describe(title, define);
  if (process.env.MLOG_REQUIRE_SYSTEMS) {
    return test(title, () => {
      throw new Error(`MLOG_REQUIRE_SYSTEMS is set, but ${advice}`);
    });
  }
  process.stderr.write(`SKIPPED the tests "${title}": ${advice}\n`);
  return describe.skip(title, define);
}

module.exports = { describeWith };
