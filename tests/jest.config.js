const { leftOut } = require("./support/jest/slow-files");

// Wine is slow to start, so its tests run only in CI or when they are named.
const runsWine = process.env.MLOG_REQUIRE_SYSTEMS || process.argv.some((word) => word.includes("systems/windows"));

module.exports = {
  // The tests are plain CommonJS and load the built packages, as users do.
  transform: {},
  testMatch: ["<rootDir>/**/*.test.js"],
  testPathIgnorePatterns: [
    "/node_modules/",
    ...(runsWine ? [] : ["/systems/windows/"]),
    ...leftOut.map((name) => `/${name}\\.test\\.js$`),
  ],
  testTimeout: 120_000,
  maxWorkers: 2,
  // On a busy machine a worker needs more than the default half second to exit. One that hangs is still reported.
  workerGracefulExitTimeout: 10_000,
  globalSetup: "<rootDir>/support/jest/before-run.js",
  testSequencer: "<rootDir>/support/jest/sequencer.js",
  testEnvironment: "<rootDir>/support/jest/environment.js",
  setupFiles: ["<rootDir>/support/jest/shared-tools.js"],
};
