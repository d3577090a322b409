const fs = require("node:fs");
const path = require("node:path");
const { parseSync, types } = require("@babel/core");

const ROOT = path.join(__dirname, "../..");
const PACKAGES = path.join(ROOT, "packages");
const PLATFORMS = ["node", "browser"];
const MAY_IMPORT = {
  runtime: [],
  "babel-plugin": ["runtime"],
  collector: ["runtime"],
  unplugin: ["babel-plugin", "runtime"],
  state: ["runtime"],
  cli: ["runtime", "babel-plugin", "collector", "unplugin", "state"],
};

/** The string that names a module, if the node is any kind of import or re-export. */
function getImported(node) {
  if (node.type === "TSImportType") return node.argument;
  if (node.type === "TSExternalModuleReference") return node.expression;
  if (node.type === "CallExpression" && node.callee.type === "Import") return node.arguments[0];
  return node.source;
}

function parseImports(code, file) {
  const plugins = [["typescript", { dts: file.endsWith(".d.ts") }]];
  const names = [];
  types.traverseFast(parseSync(code, { configFile: false, babelrc: false, parserOpts: { plugins } }), (node) => {
    const imported = getImported(node);
    if (imported?.type === "StringLiteral") names.push(imported.value);
  });
  return names;
}

/** Each source file of a package, by its path inside `src/`, with what it imports, types too. */
function readImports(name) {
  const folder = path.join(PACKAGES, name, "src");
  const files = fs.readdirSync(folder, { recursive: true }).filter((file) => file.endsWith(".ts"));
  const read = (file) => parseImports(fs.readFileSync(path.join(folder, file), "utf8"), file);
  return new Map(files.map((file) => [file.replaceAll(path.sep, "/"), read(file)]));
}

/** The source file that an import means, unless it means another package or the manifest. */
function resolve(file, from, platform) {
  const [, folder, name] = from.match(/^#([^/]+)\/(.+)/) ?? [];
  if (folder) return `${folder}/${platform}/${name}.ts`;
  if (!from.startsWith(".")) return undefined;
  const target = path.posix.join(path.posix.dirname(file), from);
  return target === "../package.json" ? undefined : `${target}.ts`;
}

function findCycles(imports, platform) {
  const cycles = [];
  const done = new Set();
  function visit(file, trail) {
    if (trail.includes(file)) cycles.push([...trail.slice(trail.indexOf(file)), file].join(" > "));
    else if (!done.has(file))
      for (const from of imports.get(file) ?? []) visit(resolve(file, from, platform), [...trail, file]);
    done.add(file);
  }
  for (const file of imports.keys()) visit(file, []);
  return cycles;
}

/** Each package's order of imports, lowest first, from the table in the architecture page. */
function parseOrders(page) {
  const section = page.split(/^## /m).find((text) => /^Order of imports\r?\n/.test(text)) ?? "";
  const rows = [...section.matchAll(/^\|\s*`@mlog\/([^`]+)`\s*\|(.*)\|/gm)];
  return new Map(rows.map(([, name, cell]) => [name, [...cell.matchAll(/`([^`]+)`/g)].map(([, part]) => part)]));
}

/** The files directly in `src/` whose builds the manifest publishes. `index.node.ts` is built as `index.mjs`. */
function findEntries(name, files) {
  const { exports, bin } = require(path.join(PACKAGES, name, "package.json"));
  const published = JSON.stringify([exports, bin]);
  return files.filter((file) => !file.includes("/") && published.includes(`/${file.split(".")[0]}.mjs"`));
}

/** A part of a package is a folder or a file that lies directly in `src/`. */
const getPart = (file) => file.split("/")[0];

function findBreaksOfOrder(imports, order, entries) {
  const breaks = new Set();
  const parts = new Set([...imports.keys()].map(getPart));
  for (const part of parts) {
    if (!order.includes(part) && !entries.includes(part)) breaks.add(`${part} is missing from the order`);
  }
  order.forEach((part, place) => {
    if (!parts.has(part)) breaks.add(`${part} is in the order, but not in src/`);
    if (order.indexOf(part) !== place) breaks.add(`${part} is in the order twice`);
  });

  for (const [file, names] of imports) {
    const place = order.indexOf(getPart(file));
    // What has no place is an entry, which may import anything, or has been reported as missing.
    if (place === -1) continue;
    const allowed = order.slice(0, place + 1);
    for (const from of names) {
      // Both platforms' files lie in the same part, so either platform gives the same answer.
      const target = resolve(file, from, "node");
      if (target && !allowed.includes(getPart(target))) breaks.add(`${file} may not import ${from}`);
    }
  }
  return [...breaks];
}

describe("the checks", () => {
  const toImports = (files) => new Map(Object.entries(files));

  test("see every kind of import, and none in a comment or a string", () => {
    const code = `
      import "./a";
      import type { B } from "./b";
      export * from "./c";
      export type { D } from "./d";
      type E = typeof import("./e");
      await import("./f");
      import g = require("./g");
      // import "./comment";
      const text = 'import "./string"';`;
    expect(parseImports(code, "file.ts")).toEqual(["./a", "./b", "./c", "./d", "./e", "./f", "./g"]);
  });

  test("find a cycle, also one that only one platform has", () => {
    expect(findCycles(toImports({ "a.ts": ["./b"], "b.ts": ["./a"] }), "node")).toEqual(["a.ts > b.ts > a.ts"]);
    const imports = toImports({ "a.ts": ["#low/b"], "low/node/b.ts": [], "low/browser/b.ts": ["../../a"] });
    expect(PLATFORMS.map((platform) => findCycles(imports, platform))).toEqual([
      [],
      ["a.ts > low/browser/b.ts > a.ts"],
    ]);
  });

  test("read the order from its own section alone", () => {
    const row = (cell) => `| \`@mlog/x\`  | ${cell}  |\n`;
    const page = `${row("`before`")}## Order of imports\n\n${row("`low`, `leaf.ts`")}## Next\n${row("`after`")}`;
    expect([...parseOrders(page)]).toEqual([["x", ["low", "leaf.ts"]]]);
  });

  const ORDER = ["low", "leaf.ts", "high"];
  const SOUND = {
    "low/a.ts": ["./node/b", "node:fs", "../../package.json"],
    "low/node/b.ts": [],
    "leaf.ts": ["./low/a"],
    "high/c.ts": ["../leaf", "#low/b"],
    "index.ts": ["./high/c", "./leaf"],
  };

  test.each([
    ["a sound package", {}, []],
    ["an import of a later folder", { "low/a.ts": ["../high/c"] }, ["low/a.ts may not import ../high/c"]],
    ["the same through an alias", { "low/a.ts": ["#high/d"] }, ["low/a.ts may not import #high/d"]],
    ["an import of a later file", { "low/node/b.ts": ["../../leaf"] }, ["low/node/b.ts may not import ../../leaf"]],
    ["a file's import of a later folder", { "leaf.ts": ["./high/c"] }, ["leaf.ts may not import ./high/c"]],
    ["an import of an entry", { "high/c.ts": ["../index"] }, ["high/c.ts may not import ../index"]],
    ["a folder with no place", { "new/e.ts": [] }, ["new is missing from the order"]],
    ["a file with no place", { "new.ts": [] }, ["new.ts is missing from the order"]],
  ])("judge %s", (_, changes, breaks) => {
    expect(findBreaksOfOrder(toImports({ ...SOUND, ...changes }), ORDER, ["index.ts"])).toEqual(breaks);
  });

  test("refuse an order that names a part twice, or one that is gone", () => {
    expect(findBreaksOfOrder(toImports(SOUND), [...ORDER, "low", "gone"], ["index.ts"])).toEqual([
      "low is in the order twice",
      "gone is in the order, but not in src/",
    ]);
  });
});

const orders = parseOrders(fs.readFileSync(path.join(ROOT, "docs/architecture.md"), "utf8"));

test("docs/architecture.md gives an order of imports for each package", () => {
  expect([...orders.keys()].sort()).toEqual(fs.readdirSync(PACKAGES).sort());
});

describe.each(fs.readdirSync(PACKAGES))("%s", (name) => {
  const imports = readImports(name);

  test("has no import cycle", () => {
    expect(PLATFORMS.flatMap((platform) => findCycles(imports, platform))).toEqual([]);
  });

  test("keeps to its order of imports in docs/architecture.md", () => {
    expect(findBreaksOfOrder(imports, orders.get(name) ?? [], findEntries(name, [...imports.keys()]))).toEqual([]);
  });

  test("imports only the packages before it", () => {
    const used = [...imports.values()].flat().flatMap((from) => from.match(/^@mlog\/([^/]+)/)?.[1] ?? []);
    expect(used.filter((other) => other !== name && !MAY_IMPORT[name].includes(other))).toEqual([]);
  });
});
