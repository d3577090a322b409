const { compile } = require("../support/compile");

const HEAD = `import { mLog } from "@mlog/runtime";`;
const SOURCES = {
  "an import that only a removed call and a type use": `import Shape, * as all from "./shape";
    export function f(a: Shape, b: all.Kind) { mLog.silly(Shape, all); return a; }`,
  "an import that only logFns uses": `import { sink } from "./sink"; export function f() { mLog.warn("w"); }`,
  "imports that are used, exported, shadowed and unused": `import { gone, a, b, c, d, E, type T } from "./x";
    import old = require("./old"); export { b }; export default d;
    export function f(c: T) { mLog.silly(old, gone); mLog.info(a, c); return <E />; }`,
  "types deep in traced code": `export async function f(this: Window, a?, { b }: any = {}) {
      var v = 1; let late!: number; function inner<T>(x?) { var v; return x as T; }
      { type A = 1; interface B {} enum C { D = 1, E = D + 1 } mLog.info("%d", C.E!, inner<number>(v)); }
      for await (const x of a) { const g = function (this, y?) { return y satisfies 1; }; await g(x); }
    }
    declare const outer; declare function gone(): void;`,
  "classes and namespaces": `abstract class A<T> extends Object implements I {
      bare; private p = 1; abstract m(): void;
      constructor(public x, readonly y = 2) { super(); const z = x; mLog.info(z); }
    }
    export function make() { return class { bare; static s; }; }
    namespace N { export const k = 1; export function g() { mLog.info(k); return k; } }`,
  "a file that is left without imports": `function f() { mLog.silly("s"); } type T = 1; export type { T };`,
};

// With a third transform the plugin crawls every scope, and TypeScript's transform visits every node.
const bystander = () => ({ visitor: { DebuggerStatement() {} } });

describe.each([
  ["untraced", {}],
  ["traced", { trace: { barriers: [], args: true, result: true } }],
])("%s, the short way beside TypeScript gives what the long way gives", (_name, more) => {
  test.each(Object.entries(SOURCES))("for %s", (_title, source) => {
    const options = { level: "debug", logFns: { warn: "sink.warn" }, ...more };
    const settings = { file: "src/app.tsx", presets: [require("@babel/preset-typescript")] };
    expect(compile(HEAD + source, options, settings)).toBe(
      compile(HEAD + source, options, { ...settings, plugins: [bystander] }),
    );
  });
});
