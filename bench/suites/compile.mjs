// Babel's time with the plugin, as a ratio to its time without, on files where every function has markers.
import assert from "node:assert";
import babel from "@babel/core";
import { median, printTable } from "../table.mjs";

const marked = (n) => `
export ${n % 3 ? "" : "async "}function handle${n}(order, options) {
  mLog.logFunc("verbose");
  mLog.info("handling %s", order.id, { items: order.items.length });
  let total = 0;
  for (const item of order.items) {
    if (item.quantity > options.limit) throw new RangeError("too many of " + item.sku);
    total += item.price * item.quantity;
  }
  mLog.debug(\`total is \${total}\`);
  const receipt = ${n % 3 ? "" : "await "}options.charge(order.customer, total);
  return { id: order.id, total, receipt };
}`;

const createSource = (count) =>
  `import { mLog } from "@mlog/runtime";${Array.from({ length: count }, (_, n) => marked(n)).join("")}`;
const typed = (source) =>
  source
    .replaceAll("(order, options)", "(order: Order, options: Options)")
    .replaceAll("let total", "let total: number");
const unmarked = (source) => source.replace(/import .*?;/, "").replaceAll("mLog", "other");

function measure(source, options, presets, rounds) {
  const run = (plugins) => {
    const start = performance.now();
    const { code } = babel.transformSync(source, {
      filename: "app.ts",
      configFile: false,
      compact: false,
      cwd: import.meta.dirname,
      plugins,
      presets,
    });
    return { code, ms: performance.now() - start };
  };
  const pairs = Array.from({ length: rounds + 3 }, () => [run([]), run([["@mlog/babel-plugin", options]])]).slice(3);
  assert(!pairs[0][1].code.includes("mLog."));
  return [
    median(pairs.map(([base]) => base.ms)),
    median(pairs.map(([, ours]) => ours.ms)),
    median(pairs.map(([base, ours]) => ours.ms / base.ms)),
  ];
}

const rows = [];
for (const [name, prepare, options, presets] of [
  ["no markers", unmarked, {}, []],
  ["all kept", String, { level: "all" }, []],
  ["production", String, { level: "info" }, []],
  ["all kept, beside the TypeScript preset", String, { level: "all" }, ["@babel/preset-typescript"]],
  ["the same, with types in every function", typed, { level: "all" }, ["@babel/preset-typescript"]],
]) {
  for (const count of [200, 2000]) {
    const [base, ours, ratio] = measure(prepare(createSource(count)), options, presets, count > 200 ? 7 : 31);
    rows.push([name, count, base.toFixed(0), ours.toFixed(0), ratio.toFixed(2)]);
  }
}
printTable(["File", "Functions", "Babel, ms", "With mLog, ms", "Ratio"], rows);
