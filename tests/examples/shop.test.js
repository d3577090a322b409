const fs = require("node:fs");
const path = require("node:path");
const { createProject } = require("../support/project");

const shop = path.join(__dirname, "../../examples/shop");

test("the demo traces the development build, strips the production one, then reports on a busy run", () => {
  const { status, stdout, stderr } = createProject().node(path.join(shop, "demo.mjs"));
  expect(status).toBe(0);
  const [development, production, report] = stdout.split(/== Production build|== A busy run/);
  expect(development.match(/ Enter Cart\.add: src\/cart\.ts/g)).toHaveLength(3);
  expect(development.match(/ Exit /g)).toHaveLength(development.match(/ Enter /g).length);
  expect(production).toContain("order A-1 is paid");
  expect(production).not.toContain(" Enter ");
  expect(Number(/dropped (\d+) of/.exec(production)[1])).toBeGreaterThan(1000);
  expect(stderr.match(/order A-2 failed/g)).toHaveLength(2);
  expect(fs.readFileSync(path.join(shop, "out/production/cart.js"), "utf8")).not.toMatch(/mlog/i);

  expect(report).toMatch(/^ +58 +6 .* askBank src\/payments\.ts:5$/m);
  const page = fs.readFileSync(/Flame graph: (.*\.html)\n$/.exec(report)[1], "utf8");
  const { functions, errors } = JSON.parse(/id="report-data">(.*)<\/script>/.exec(page)[1]);
  const failures = errors.map(({ count, path }) => [count, path.map((fn) => functions[fn].name).join(" > ")]);
  expect(failures.sort()).toEqual([
    [2, "checkOut > fillCart > addItem > reserve > find"],
    [6, "checkOut > charge > askBank"],
  ]);
});
