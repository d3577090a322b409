const { createEmitted, readPlaces } = require("../support/emitted");

const SOURCES = {
  log: `export { mLog } from "@mlog/runtime";`,
  all: `export * from "./log.js";`,
  shared: `import { mLog } from "./all.js";\n\nmLog.debug("debug text");\nmLog.info("shared");`,
  app: `import { getLogger, mLog } from "@mlog/runtime";\nexport const log = getLogger("app");\nmLog.silly("made");`,
  listed: `import { log } from "./app.js";\n\nlog.debug("debug text");\nlog.info("listed");`,
  whole: `import * as runtime from "@mlog/runtime";\n\nruntime.mLog.debug("debug text");\nruntime.mLog.info("whole");`,
  child: `import { mLog } from "@mlog/runtime";
const log = mLog.with({ id: 1 });
log.debug("debug text");
log.info("child");`,
  field: `import { getLogger } from "@mlog/runtime";
class Cart {
  private readonly log = getLogger("cart");
  add() {
    this.log.debug("debug text");
    this.log.info("field");
  }
}
new Cart().add();`,
};

describe.each([
  ["tsc's CommonJS", { esModuleInterop: true }],
  ["tsc's CommonJS for ES2021", { target: "es2021" }],
  ["tsc's ES modules", { module: "esnext" }],
  ["SWC's CommonJS", { swc: true }],
])("%s", (_name, options) => {
  const names = ["print", "shared", "listed", "whole", "child", "field"];
  let project, places;
  beforeAll(() => {
    project = createEmitted({ ...SOURCES, main: names.map((name) => `import "./${name}.js";`).join("\n") }, options);
    project.write("mlog.config.json", `{ "loggers": ["getLogger", { "from": "./src/app", "name": "log" }] }`);
    expect(project.mlog(["compile", "dist", "--level", "info"])).toMatchObject({ status: 0, stderr: "" });
    places = readPlaces(project.node("dist/main.js"));
  });

  test.each([
    ["shared", "src/shared src/shared.ts:4 shared"],
    ["listed", "app src/listed.ts:4 listed"],
    ["whole", "src/whole src/whole.ts:4 whole"],
    ["child", "src/child src/child.ts:4 child"],
    ["field", "cart src/field.ts:6 field"],
  ])("compiles the %s logger", (name, place) => {
    expect(project.read(`dist/${name}.js`)).not.toContain("debug text");
    expect(places).toContain(place);
  });
});
