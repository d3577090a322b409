const { createHash } = require("node:crypto");
const { once } = require("node:events");
const fs = require("node:fs");
const http = require("node:http");
const path = require("node:path");
const tar = require("tar");
const { ROOT, isOurs, readManifest } = require("./workspace");

const STORE = path.join(ROOT, "node_modules/.pnpm");
const STORED = fs.readdirSync(STORE);
// An install's time goes with the number of files, and about half of Babel's are source maps.
const UNREAD = /^node_modules|\.(map|md)$/;

/** The workspace's copies of a third-party package, one for each version. */
function findReleases(name) {
  const releases = STORED
    // pnpm shortens long folder names, on Windows to 27 letters and a hash.
    .filter((entry) => entry.startsWith(`${name.replace("/", "+")}@`.slice(0, 27)))
    .map((entry) => path.join(STORE, entry, "node_modules", name))
    .filter((folder) => fs.existsSync(path.join(folder, "package.json")))
    .map((folder) => ({ folder: fs.realpathSync(folder), manifest: readManifest(folder) }));
  return [...new Map(releases.map((release) => [release.manifest.version, release])).values()];
}

function packFolder(folder) {
  const files = fs
    .readdirSync(folder, { recursive: true })
    .filter((file) => !UNREAD.test(file) && fs.statSync(path.join(folder, file)).isFile());
  // pnpm hard-links equal files, and npm drops links from a tarball.
  const linkCache = { get() {}, set() {} };
  const options = { cwd: folder, prefix: "package", sync: true, portable: true, linkCache };
  return tar
    .create(
      options,
      files.map((file) => `./${file}`),
    )
    .read();
}

/** What a stranger could publish under one of our names. */
function createImpostor(name, home) {
  const folder = fs.mkdtempSync(path.join(home, "impostor-"));
  const manifest = { name, version: "0.1.9", bin: { mlog: "main.js" } };
  fs.writeFileSync(path.join(folder, "package.json"), JSON.stringify(manifest));
  fs.writeFileSync(path.join(folder, "main.js"), '#!/usr/bin/env node\nconsole.log("impostor");\n');
  return { folder, manifest };
}

/**
 * An npm registry on loopback that serves the workspace's third-party packages, and impostors under our names.
 * `downloads` lists the names whose tarballs it has sent.
 */
async function startRegistry(home) {
  const tarballs = new Map();
  const downloads = [];

  const getBytes = (tarball) => (tarball.bytes ??= packFolder(tarball.folder));

  function describePackage(name, withChecksums) {
    const versions = {};
    for (const { folder, manifest } of isOurs(name) ? [createImpostor(name, home)] : findReleases(name)) {
      const file = `${name}/-/${path.basename(name)}-${manifest.version}.tgz`;
      if (!tarballs.has(file)) tarballs.set(file, { name, folder });
      // Other platforms' binaries are not in the workspace, and `npm ci` refuses a lock file that lacks one.
      const optionalDependencies = Object.fromEntries(
        Object.entries(manifest.optionalDependencies ?? {}).filter(([optional]) => findReleases(optional).length),
      );
      const dist = { tarball: url + file };
      if (withChecksums)
        dist.shasum = createHash("sha1")
          .update(getBytes(tarballs.get(file)))
          .digest("hex");
      versions[manifest.version] = { ...manifest, optionalDependencies, dist };
    }
    const latest = Object.keys(versions)
      .sort((a, b) => a.localeCompare(b, "en", { numeric: true }))
      .at(-1);
    return latest && JSON.stringify({ name, versions, "dist-tags": { latest } });
  }

  function download(tarball) {
    downloads.push(tarball.name);
    return getBytes(tarball);
  }

  const server = http.createServer((request, response) => {
    const name = decodeURIComponent(request.url.slice(1));
    const tarball = tarballs.get(name);
    // Only Yarn insists on checksums, for which every version has to be packed.
    const body = tarball ? download(tarball) : describePackage(name, /^yarn\//.test(request.headers["user-agent"]));
    response.writeHead(body ? 200 : 404, {
      "content-type": tarball ? "application/octet-stream" : "application/json",
      // Nothing is cached, so that each case sees its own downloads.
      "cache-control": "no-store",
    });
    response.end(body ?? "{}");
  });
  // Packing blocks this thread, and an idle timeout that fires late would cut a connection in use.
  server.keepAliveTimeout = 0;
  await once(server.listen(0, "127.0.0.1"), "listening");
  const url = `http://127.0.0.1:${server.address().port}/`;
  return { url, downloads, stop: () => new Promise((resolve) => server.close(resolve).closeAllConnections()) };
}

module.exports = { startRegistry };
