import Module, { createRequire } from "node:module";
import { compileJavaScript, compileTypeScript, isCompiling } from "./compile";
import { parsesAsCommonJs } from "./format";
import { compileRequiredImports, pinRuntime } from "./required-modules";
import { findSource, isRuntime } from "./resolve";
import { needsLowering } from "./typescript";

/** The parts of the CommonJS loader that every tool of this kind relies on. */
interface Internals {
  _resolveFilename(
    request: string,
    parent: { filename?: string | null } | null | undefined,
    ...rest: unknown[]
  ): string;
  prototype: { _compile(source: string, file: string, format?: string): unknown };
}

const internals = Module as unknown as Internals;

/** Lets `require` find TypeScript, and the runtime where the program has none. */
export function extendRequireResolution(): void {
  const { _resolveFilename } = internals;
  const own = Object.assign(new Module(""), {
    filename: import.meta.filename,
    paths: createRequire(import.meta.url).resolve.paths("@mlog/runtime"),
  });
  internals._resolveFilename = function (request, parent, ...rest) {
    try {
      return _resolveFilename.call(this, request, parent, ...rest);
    } catch (error) {
      if ((error as { code?: string }).code !== "MODULE_NOT_FOUND") throw error;
      if (isRuntime(request)) return _resolveFilename.call(this, request, own, false);
      const file = findSource(request, parent?.filename ?? undefined);
      if (!file) throw error;
      return _resolveFilename.call(this, file, parent, ...rest);
    }
  };
}

/** Compiles what `require` loads, where Node's hooks do not see it. */
export function compileOnRequire(): void {
  const { _compile } = internals.prototype;
  internals.prototype._compile = function (source, file, format) {
    if (isCompiling()) return _compile.call(this, source, file, format);
    // The imports of a required ES module pass no hook, so they could not be TypeScript.
    if (needsLowering(file)) return _compile.call(this, compileTypeScript(file, true).source, file, "commonjs");
    const isModule = format ? format === "module" : /^\s*(import|export)\b/m.test(source) && !parsesAsCommonJs(source);
    const compiled = compileJavaScript(source, file, isModule);
    if (!isModule) return _compile.call(this, compiled, file, format);
    return compileRequiredImports(() => _compile.call(this, pinRuntime(compiled, file), file, format));
  };
}
