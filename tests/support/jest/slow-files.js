// These take over a minute of the five that `npm test` may take on two cores. CI runs them.
const SLOW_FILES = [
  "packages/install",
  "hosts/next",
  "hosts/real-projects",
  "bundlers/watch",
  "bundlers/vite-dev",
  "tasks/frameworks-next",
];

module.exports = { leftOut: process.env.MLOG_ALL_TESTS ? [] : SLOW_FILES };
