// With these, `npm test` would take far more than its five minutes on two cores. CI runs them.
const SLOW_FILES = [
  "packages/install",
  "hosts/next",
  "hosts/real-projects",
  "bundlers/watch",
  "bundlers/vite-dev",
  "tasks/frameworks",
  "tasks/frameworks-next",
  "cli/run-cache",
  "runtime/reloads",
  "differential/patched",
  "bundlers/builds",
  "hosts/runners",
];

module.exports = { leftOut: process.env.MLOG_ALL_TESTS ? [] : SLOW_FILES };
