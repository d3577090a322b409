// With these, `npm test` would take far more than its five minutes on two cores. CI runs them.
const SLOW_FILES = [
  "browser/http",
  "browser/report-page",
  "bundlers/builds",
  "bundlers/following",
  "bundlers/vite-dev",
  "bundlers/watch",
  "cli/catalog-browser",
  "cli/compile",
  "cli/run-cache",
  "cli/run-projects",
  "cli/state-restart",
  "differential/loggers",
  "differential/patched",
  "hosts/babel8",
  "hosts/next",
  "hosts/real-projects",
  "hosts/runners",
  "packages/install",
  "plugin/cache",
  "runtime/http",
  "runtime/reloads",
  "tasks/frameworks",
  "tasks/frameworks-next",
  "tracing/real-packages",
];

module.exports = { leftOut: process.env.MLOG_ALL_TESTS ? [] : SLOW_FILES };
