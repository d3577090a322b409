const { createProject } = require("../support/project");

const DEFAULTS = `configureDefaults("lib", { level: "warn" }); configureDefaults("lib/quiet", { level: "off" });`;

function run(setUp) {
  const source = `
    const { configure, configureDefaults, getLogger } = require("@mlog/runtime");
    ${setUp}
    getLogger("lib").info("first");
    getLogger("lib/db").silly("second");
    getLogger("lib/quiet").debug("third");
    getLogger("app").silly("fourth");`;
  return createProject({ "app.cjs": source }).node("app.cjs").stdout.match(/\w+$/gm);
}

test.each([
  `${DEFAULTS} configure("console");`,
  `${DEFAULTS} configure("console %p %m");`,
  `configure("console"); ${DEFAULTS}`,
  `configure("console %p %m"); ${DEFAULTS}`,
])("the console preset prints everything, whatever a library's default level: %#", (setUp) => {
  expect(run(setUp)).toEqual(["first", "second", "third", "fourth"]);
});

test("a configuration that sets no level leaves a library's default in force", () => {
  expect(run(`${DEFAULTS} configure({ appenders: [{ type: "Console" }] });`)).toEqual(["fourth"]);
});
