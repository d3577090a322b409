// Importing the whole module fixes its named exports, so the program never imports the `openSync` that is put there below.
import fs from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { compileJavaScript } from "./compile";
import { parsesAsCommonJs } from "./format";

/** Spells out the runtime's place in a module whose imports no hook will resolve. */
export function pinRuntime(code: string, file: string): string {
  return code.replace(
    /^((?:import|export|\}).* from )["'](@mlog\/runtime[\w/]*)["']/gm,
    (_all, head: string, name: string) => {
      const entry = createRequire(file)
        .resolve(name)
        .replace(/\.cjs$/, ".mjs");
      return head + JSON.stringify(pathToFileURL(entry).href);
    },
  );
}

function isCalledByLoader(): boolean {
  const { stackTraceLimit, prepareStackTrace } = Error;
  Error.stackTraceLimit = 4;
  Error.prepareStackTrace = (_error, frames) => frames.some((frame) => frame.getFunctionName() === "getSourceSync");
  try {
    return new Error().stack as unknown as boolean;
  } finally {
    Object.assign(Error, { stackTraceLimit, prepareStackTrace });
  }
}

function openText(text: string): number {
  const folder = fs.mkdtempSync(join(tmpdir(), "mlog-"));
  try {
    fs.writeFileSync(join(folder, "source"), text);
    return fs.openSync(join(folder, "source"), "r");
  } finally {
    fs.rmSync(folder, { recursive: true, force: true });
  }
}

/**
 * Before it had `registerHooks`, Node read the imports of a required ES module straight from disk. While `load`
 * runs, the loader's own `openSync` opens their compiled text. Turning them into CommonJS instead would make a second
 * copy of each one that is also imported.
 */
export function compileRequiredImports<Result>(load: () => Result): Result {
  const { openSync } = fs;
  const openCompiled: typeof openSync = (path, ...rest) => {
    if (!(path instanceof URL) || !/\.m?js$/.test(path.pathname) || !isCalledByLoader()) return openSync(path, ...rest);
    const file = fileURLToPath(path);
    const source = fs.readFileSync(file, "utf8");
    // CommonJS is compiled when it runs.
    if (file.endsWith(".js") && parsesAsCommonJs(source)) return openSync(path, ...rest);
    const compiled = pinRuntime(compileJavaScript(source, file, true), file);
    return compiled === source ? openSync(path, ...rest) : openText(compiled);
  };
  fs.openSync = openCompiled;
  try {
    return load();
  } finally {
    // The module may have put a wrapper of its own on top.
    if (fs.openSync === openCompiled) fs.openSync = openSync;
  }
}
