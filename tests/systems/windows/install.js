const fs = require("node:fs");
const path = require("node:path");

function findPackage(name, from) {
  const folder = path.join(from, "node_modules", name);
  if (fs.existsSync(folder)) return fs.realpathSync(folder);
  return from === path.dirname(from) ? undefined : findPackage(name, path.dirname(from));
}

/**
 * Copies packages that the tests see into a project, with all that they need. Wine shows a symbolic link as a plain
 * folder, so Node would not find the dependencies that pnpm keeps beside the link's target.
 */
function copyPackages(names, root) {
  const sources = new Map();
  const queue = names.map((name) => ({ name, from: __dirname, owners: [root] }));
  for (const { name, from, owners } of queue) {
    const source = findPackage(name, from);
    const places = owners.map((owner) => path.join(owner, "node_modules", name));
    const nearest = places.find((place) => sources.has(place));
    if (!source || sources.get(nearest) === source) continue;
    const target = nearest ? places[0] : places.at(-1);
    sources.set(target, source);
    fs.cpSync(source, target, { recursive: true, filter: (file) => file !== path.join(source, "node_modules") });
    const { dependencies } = JSON.parse(fs.readFileSync(path.join(source, "package.json"), "utf8"));
    const ownersOfNeeds = nearest ? [target, ...owners] : [target, root];
    for (const need of Object.keys(dependencies ?? {})) queue.push({ name: need, from: source, owners: ownersOfNeeds });
  }
}

module.exports = { copyPackages };
