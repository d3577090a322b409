// Bundles the project in the working folder, as `react-native bundle` does: node build.js ENTRY OUT dev|production
const path = require("node:path");
const { getDefaultConfig, mergeConfig } = require("@react-native/metro-config");
const Metro = require("metro");

const [entry, out, mode] = process.argv.slice(2);
const dev = mode === "dev";
process.env.NODE_ENV = dev ? "development" : "production";

const config = mergeConfig(getDefaultConfig(process.cwd()), {
  watchFolders: [process.cwd(), path.join(__dirname, "node_modules")],
  resolver: { useWatchman: false },
  cacheStores: [],
  fileMapCacheDirectory: process.cwd(),
  maxWorkers: 1,
  reporter: { update() {} },
});
Metro.runBuild(config, { entry, out, dev, minify: !dev, platform: "android", sourceMap: true });
