const fs = require("node:fs");
const path = require("node:path");
const { createMachine } = require("./support/machine");
const { checkTypes } = require("./support/type-check");
const { ROOT, packages, isOurs } = require("./support/workspace");

const INSTALL_TIMEOUT = 300_000;
const entries = packages.flatMap((manifest) => manifest.entries);
// What the docs have users add themselves: Babel, and the libraries that the runtime's integrations import.
const THEIRS = ["@babel/core@7", "debug@4", "@opentelemetry/api"];

let machine;
let vendor;
beforeAll(async () => {
  machine = await createMachine();
  vendor = await machine.pack();
});
afterAll(() => machine.remove());

const getTarball = (name) => vendor.path(packages.find((manifest) => manifest.name === name).tarball);
const getTarballs = () => packages.map(({ name }) => getTarball(name));
const listImpostors = () => machine.registry.downloads.filter(isOurs);
const listScope = (project) => fs.readdirSync(project.path("node_modules/@mlog")).map((name) => `@mlog/${name}`);

const INSTALLS = {
  async "npm from git"(project) {
    await project.run("npm", "install", await machine.commit(), ...THEIRS);
    // Only a second install reads the manifests of the linked packages, and it must find nothing to add.
    expect(await project.run("npm", "install")).toContain("up to date");
    // This fails on a lock file that `npm ci` would refuse, and spares a second build.
    await project.run("npm", "ci", "--dry-run");
  },
  "npm from tarballs": (project) => project.run("npm", "install", ...getTarballs(), ...THEIRS),
  "pnpm from tarballs": (project) => project.run("pnpm", "add", ...getTarballs(), ...THEIRS),
  "Yarn from tarballs": (project) => project.run("yarn", "add", ...getTarballs(), ...THEIRS),
};

describe.each(Object.keys(INSTALLS))("%s", (title) => {
  let project;
  const mlog = (...args) => project.run(project.path("node_modules/.bin/mlog"), ...args);

  beforeAll(async () => {
    project = machine.createProject(title.replaceAll(" ", "-"));
    fs.cpSync(path.join(__dirname, "app"), project.root, { recursive: true });
    machine.registry.downloads.length = 0;
    await INSTALLS[title](project);
  }, INSTALL_TIMEOUT);

  test("gives every package, and none of them from the registry", () => {
    expect(listScope(project)).toEqual(packages.map(({ name }) => name));
    expect(listImpostors()).toEqual([]);
  });

  test("Babel finds the plugin by name, and the compiled app runs", async () => {
    await project.run("node", "compile.cjs");
    expect(await project.run("node", "built.mjs")).toBe(
      "pay/pay Enter pay: pay.mjs\npay charging A1\npay/pay Exit pay: pay.mjs\n",
    );
  });

  test("mlog runs TypeScript and draws its flame graph", async () => {
    expect(await mlog("run", "--trace", "main.ts", "--out", "trace.jsonl", "main.ts")).toContain("total 21\n");
    const { functions } = JSON.parse(await mlog("report", "--json", "--html", "flame.html", "trace.jsonl"));
    expect(functions).toMatchObject([{ name: "total", file: "main.ts", calls: 2 }]);
    expect(project.read("flame.html")).toContain("d3-flame-graph");
  });

  test("mlog catalogs a module", async () => {
    expect(JSON.parse(await mlog("catalog", "./shop.mjs"))).toMatchObject({ Cart: ["add"] });
  });

  test("every entry gives the same through import and require", async () => {
    // Without the flag, Node would hide an entry that only works as an ES module, as Jest does not.
    const loaded = JSON.parse(await project.run("node", "--no-experimental-require-module", "load.cjs", ...entries));
    expect(loaded.require).toEqual(loaded.import);
    expect(Object.keys(loaded.import)).toEqual(entries);
    expect(loaded.import["@mlog/runtime"]).toMatchObject({ configure: "function", mLog: "object" });
  });

  test("a TypeScript user type-checks, and its mistakes do not", () => {
    const forUsers = entries.filter((entry) => !entry.endsWith("/internal"));
    const results = checkTypes(project, forUsers);
    expect(results).toMatchObject([
      { resolution: "nodenext", errors: [] },
      { resolution: "bundler", errors: [] },
    ]);
    for (const { checked } of results) expect(checked).toBeGreaterThan(forUsers.length);
  });
});

describe.each([
  ["npm", "install"],
  ["pnpm", "add"],
])("%s with some of the tarballs", (tool, add) => {
  beforeEach(() => void (machine.registry.downloads.length = 0));

  test("the runtime installs nothing else", async () => {
    const project = machine.createProject(`${tool}-runtime`);
    await project.run(tool, add, getTarball("@mlog/runtime"));
    expect(machine.registry.downloads).toEqual([]);
    expect(fs.readdirSync(project.path("node_modules")).filter((name) => name[0] !== ".")).toEqual(["@mlog"]);
    expect(listScope(project)).toEqual(["@mlog/runtime"]);
    expect(await project.run("node", "-e", `require("@mlog/runtime").mLog.info("alone")`)).toContain("alone");
  });

  test("a peer that was left out is not fetched by its name", async () => {
    const project = machine.createProject(`${tool}-peers`);
    await project.run(tool, add, getTarball("@mlog/collector"));
    expect(listImpostors()).toEqual([]);
    expect(listScope(project)).toEqual(["@mlog/collector"]);
  });
});

test("npx --no-install leaves the registry's mlog alone, where plain npx would run it", async () => {
  const project = machine.createProject("npx");
  const guarded = await project.attempt("npx", "--no-install", "mlog", "run", "--trace", "src/**");
  expect(guarded).toMatchObject({ status: 1, stdout: "" });
  expect(await project.run("npx", "mlog")).toBe("impostor\n");
});

test.each(packages)("the tarball of $name holds the licence and no source", ({ tarball }) => {
  const folder = machine.createFolder(tarball);
  require("tar").extract({ file: vendor.path(tarball), cwd: folder.root, strip: 1, sync: true });
  expect(fs.readdirSync(folder.root).sort()).toEqual(["LICENSE", "README.md", "dist", "package.json"]);
  expect(folder.read("LICENSE")).toBe(fs.readFileSync(path.join(ROOT, "LICENSE"), "utf8"));
});

test("publint and are-the-types-wrong find nothing in any tarball", async () => {
  const found = JSON.parse(await vendor.run("node", require.resolve("./support/lint.mjs"), ...getTarballs()));
  expect(found).toEqual(Object.fromEntries(packages.map(({ name }) => [name, []])));
});
