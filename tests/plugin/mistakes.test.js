const fs = require("node:fs");
const { compile, transform } = require("../support/compile");
const { createProject } = require("../support/project");

let warn;
beforeEach(() => void (warn = jest.spyOn(console, "warn").mockImplementation(() => {})));
afterEach(() => warn.mockRestore());

const getWarnings = () => warn.mock.calls.map(([text]) => text);
const inProject = (project, file = "a.js", root = ".") => ({ root: project.path(root), filename: project.path(file) });

describe("the options file", () => {
  test.each([
    ["mlog.config.ts", "mlog.config.mjs"],
    ["mlog.config.cts", "mlog.config.cjs"],
    ["mlog-config.js", "mlog.config.js"],
    [".mlog.config.json", "mlog.config.json"],
    ["mlog.config.yaml", "mlog.config.json"],
    ...(process.platform === "linux" ? [["mLog.config.js", "mlog.config.js"]] : []),
  ])("named %s earns one warning, which names %s", (name, right) => {
    const project = createProject({ [name]: "", ".mlogrc.json": "{}" });
    for (const file of ["a.js", "b.js"]) compile("f();", {}, inProject(project, file));
    expect(getWarnings()).toEqual([expect.stringContaining(`${project.path(name)} is not read`)]);
    expect(getWarnings()[0].endsWith(` ${right}`)).toBe(true);
  });

  test("earns none beside a real one, or when none is wanted", () => {
    compile("f();", {}, inProject(createProject({ "mlog.config.ts": "", "mlog.config.json": "{}" })));
    compile("f();", { configFile: false }, inProject(createProject({ "mlog.config.ts": "" })));
    expect(getWarnings()).toEqual([]);
  });

  test.each(["module.exports = {};", "exports.level = 'info';", "module.exports = require('./x');"])(
    "with %s in a package of ES modules is told to be .cjs",
    (text) => {
      const project = createProject({ "package.json": '{ "type": "module" }', "mlog.config.js": text });
      expect(() => compile("f();", {}, inProject(project))).toThrow("Name it mlog.config.cjs");
    },
  );
});

describe("trace.include", () => {
  let project;
  beforeAll(() => {
    project = createProject({ "app/src/a.js": "", "lib/src/b.js": "", "ui/c.js": "" });
    fs.mkdirSync(project.path("app/node_modules/@acme"), { recursive: true });
    const links = { "node_modules/lib": "lib", "node_modules/@acme/ui": "ui", "node_modules/app": "app", shared: "ui" };
    for (const [link, to] of Object.entries(links))
      fs.symlinkSync(project.path(to), project.path("app", link), "junction");
  });
  const [A, B, C] = ["app/src/a.js", "lib/src/b.js", "ui/c.js"];
  const getTraced = (trace) =>
    [A, B, C].filter((file) => compile("function f() {}", { trace }, inProject(project, file, "app")).includes("try"));

  test.each([
    [{ include: "node_modules/lib" }, [B]],
    [{ include: "./node_modules/lib/src/*.js" }, [B]],
    [{ include: "node_modules/lib/src/b.js" }, [B]],
    [{ include: "**/node_modules/lib/**" }, [B]],
    [{ include: "node_modules/@acme/*/**" }, [C]],
    [{ include: "node_modules/**" }, [B, C]],
    [{ include: "node_modules/**", exclude: "node_modules/lib" }, [C]],
    [{ include: "shared/**" }, [C]],
    [{ include: "../**" }, [A, B, C]],
    [{ include: "../*/src/**" }, [A, B]],
    [{ include: "../app/src" }, [A]],
    [{ include: "../**", exclude: ["**/node_modules/**", "../app/**"] }, [B, C]],
  ])("%j traces %j", (trace, files) => {
    expect(getTraced(trace)).toEqual(files);
    expect(getWarnings()).toEqual([]);
  });

  test.each([
    ["scr/**", "Globs start at"],
    ["src/**/*.ts", "Globs start at"],
    ["lib", 'write "node_modules/lib"'],
  ])("%s matches nothing, and warns once", (glob, advice) => {
    project.write("lib/package.json", "{}");
    expect(getTraced({ include: ["src", glob, "!none"] })).toEqual([A]);
    expect(getWarnings()).toEqual([expect.stringContaining(`"${glob}" in option "trace.include" matches no file`)]);
    expect(getWarnings()[0]).toContain(advice);
  });
});

describe("callbacks that become worklets", () => {
  const countTraced = (source) => transform(source, { trace: { barriers: [] } }).metadata.mlog.sites.length;

  test.each([
    "useAnimatedStyle(() => [1].map((n) => n));",
    "Reanimated.useAnimatedReaction(() => 1, function () {});",
    "withTiming(1, {}, () => {});",
    "scheduleOnRuntime(runtime, () => {});",
    "useAnimatedScrollHandler({ onScroll() {}, onEndDrag: () => {} });",
    "function style() {} const same = style; useAnimatedStyle(same);",
    "const onUpdate = () => {}; const config = { onUpdate }; usePanGesture(config);",
    "Gesture.Pan().minDistance(1).onStart(() => {}).onEnd(() => {});",
    "FadeIn.duration(1).withCallback(() => {});",
    "class A { __workletClass = true; m() {} }",
    "const context = { __workletContextObject: true, m() {} };",
  ])("%s is left alone", (source) => expect(countTraced(source)).toBe(0));

  test.each([
    "useEffect(() => {});",
    "form.onChange(() => {});",
    "schema.custom(() => {});",
    "function done() {} runOnUI(() => runOnJS(done)());",
    "var a = () => {}; var b = a; a = b;",
  ])("%s has one function traced", (source) => expect(countTraced(source)).toBe(1));
});

test.each([
  'jest.spyOn(mLog, "warn")',
  'vi.spyOn(mLog, "warn")',
  'spyOn(mLog, "warn")',
  'sinon.stub(mLog, "warn")',
  "sinon.mock(mLog)",
  't.mock.method(mLog, "warn")',
])("%s earns a warning that names createCapture", (spy) => {
  compile(`import { mLog } from "@mlog/runtime"; ${spy};`);
  expect(getWarnings()).toEqual([expect.stringMatching(/src\/app\.js:1: a spy .*createCapture/)]);
});

test.each(["preload", "preload.js", "src/renderer/electron-log-preload"])(
  "a call or a trace that would go to electron-log/%s is refused",
  (entry) => {
    const options = { backend: `electron-log/${entry}`, level: "debug" };
    for (const source of ['mLog.info("a");', "function f() { mLog.logFunc(); }"])
      expect(() => compile(source, options)).toThrow(/exports no logger\. Use electron-log\/renderer/);
    expect(compile('mLog.silly("a"); f();', options)).toBe("f();");
  },
);
