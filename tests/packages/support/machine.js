const { execFile } = require("node:child_process");
const fs = require("node:fs");
const os = require("node:os");
const path = require("node:path");
const { pathToFileURL } = require("node:url");
const { TOOL_ENV } = require("../../support/tool-env");
const { startRegistry } = require("./registry");
const { ROOT } = require("./workspace");

const TOOLS = {
  node: [process.execPath],
  pnpm: [process.execPath, path.join(ROOT, "tests/node_modules/pnpm/bin/pnpm.cjs")],
  yarn: [process.execPath, path.join(ROOT, "tests/node_modules/yarn/bin/yarn.js")],
};
const UNTRACKED = new Set([".git", "node_modules", "dist", "out"]);
// What `npm test`, a git hook or the developer's shell has set would lead back to the checkout or off this machine.
const INHERITED = /^(p?npm_|yarn_|git_|mlog|node_(env|path|options)$|(babel_env|force_color|init_cwd)$)|_proxy$/i;

/** A user's machine: a temporary folder with its own caches, whose package managers know only a registry on loopback. */
async function createMachine() {
  const home = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "mlog-install-")));
  const registry = await startRegistry(home);
  const env = {
    ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !INHERITED.test(name))),
    PATH: process.env.PATH.split(path.delimiter)
      .filter((folder) => !folder.startsWith(ROOT + path.sep))
      .join(path.delimiter),
    GIT_CONFIG_GLOBAL: path.join(home, "gitconfig"),
    XDG_CACHE_HOME: path.join(home, "cache"),
    XDG_CONFIG_HOME: path.join(home, "config"),
    XDG_DATA_HOME: path.join(home, "data"),
    XDG_STATE_HOME: path.join(home, "state"),
    npm_config_userconfig: path.join(home, "npmrc"),
    npm_config_globalconfig: path.join(home, "global-npmrc"),
    npm_config_cache: path.join(home, "cache/npm"),
    npm_config_registry: registry.url,
    npm_config_audit: "false",
    npm_config_fund: "false",
    npm_config_update_notifier: "false",
    // Yarn also reads the files of the home folder, which may name another registry.
    HOME: home,
    YARN_REGISTRY: registry.url,
    YARN_DISABLE_SELF_UPDATE_CHECK: "true",
  };

  function createFolder(name, files = {}) {
    const root = path.join(home, name);
    const folder = {
      root,
      path: (...parts) => path.join(root, ...parts),
      read: (file) => fs.readFileSync(path.join(root, file), "utf8"),
      /** Gives `{ status, stdout, stderr }`. It cannot block, as the registry answers from this process. */
      attempt: (tool, ...args) =>
        new Promise((resolve) => {
          const [command, ...first] = TOOLS[tool] ?? [tool];
          const isManager = ["npm", "npx", "pnpm", "yarn"].includes(tool);
          const options = {
            cwd: root,
            env: { ...env, ...(isManager && TOOL_ENV) },
            timeout: 240_000,
            maxBuffer: 1 << 26,
          };
          const child = execFile(command, [...first, ...args], options, (_error, stdout, stderr) =>
            resolve({ status: child.exitCode, stdout, stderr }),
          );
        }),
      /** Gives the output of a command that has to succeed. */
      async run(...command) {
        const { status, stdout, stderr } = await folder.attempt(...command);
        if (status !== 0) throw new Error(`${command.join(" ")} ended with ${status}\n${stdout}${stderr}`);
        return stdout;
      },
    };
    fs.mkdirSync(root, { recursive: true });
    for (const [file, text] of Object.entries(files)) fs.writeFileSync(folder.path(file), text);
    return folder;
  }

  return {
    registry,
    createFolder,
    createProject: (name) => createFolder(name, { "package.json": JSON.stringify({ name, private: true }) }),
    /** Packs the built packages, and gives the folder of the tarballs. */
    async pack() {
      const vendor = createFolder("vendor");
      await vendor.run("node", path.join(ROOT, "scripts/pack.mjs"), ".");
      return vendor;
    },
    /** Commits the working tree's files to a new repository, and gives its URL. */
    async commit() {
      const repository = createFolder("repository");
      fs.cpSync(ROOT, repository.root, {
        recursive: true,
        filter: (file) => file === ROOT || !UNTRACKED.has(path.basename(file)),
      });
      await repository.run("git", "init");
      await repository.run("git", "add", ".");
      await repository.run("git", "-c", "user.name=Test", "-c", "user.email=test@example.com", "commit", "-qm", "All");
      return `git+${pathToFileURL(repository.root)}`;
    },
    async remove() {
      await registry.stop();
      fs.rmSync(home, { recursive: true, force: true });
    },
  };
}

module.exports = { createMachine };
