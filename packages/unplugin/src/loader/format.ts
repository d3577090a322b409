// Decides whether a file runs as an ES module or as CommonJS.
import { existsSync, readFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { compileFunction } from "node:vm";
import { parseJson } from "@mlog/runtime/internal";
import { lower, usesCommonJsVariables } from "./typescript";

export interface Compiled {
  format: "module" | "commonjs";
  source: string;
}

const packageTypes = new Map<string, string | undefined>();

function readType(manifest: string): string | undefined {
  try {
    return (parseJson(readFileSync(manifest)) as { type?: string } | null)?.type;
  } catch (error) {
    throw new Error(`mLog: cannot read ${manifest}: ${(error as Error).message}`, { cause: error });
  }
}

function getPackageType(folder: string): string | undefined {
  if (!packageTypes.has(folder)) {
    const manifest = join(folder, "package.json");
    const isTop = dirname(folder) === folder || basename(folder) === "node_modules";
    if (existsSync(manifest)) packageTypes.set(folder, readType(manifest));
    else packageTypes.set(folder, isTop ? undefined : getPackageType(dirname(folder)));
  }
  return packageTypes.get(folder);
}

/** The module system that a TypeScript file's extension or package asks for, if either does. */
export function getDeclaredType(file: string): string | undefined {
  if (/\.mts$/i.test(file)) return "module";
  return /\.cts$/i.test(file) ? "commonjs" : getPackageType(dirname(file));
}

export function parsesAsCommonJs(code: string): boolean {
  try {
    compileFunction(code.replace(/^\uFEFF?#!/, "//"), ["exports", "require", "module", "__filename", "__dirname"]);
    return true;
  } catch {
    return false;
  }
}

export function lowerToFormat(code: string, file: string, type: string | undefined, mustBeCommonJs: boolean): Compiled {
  const toCommonJs = (): Compiled => ({ format: "commonjs", source: lower(code, file, "cjs") });
  if (mustBeCommonJs || /\.cts$/i.test(file)) return toCommonJs();

  const source = lower(code, file);
  if (type === "module") return { format: "module", source };
  if (parsesAsCommonJs(source)) return { format: "commonjs", source };
  // Many projects write `import` and have tsc turn it into `require`.
  if (!source.includes("import.meta") && (type === "commonjs" || usesCommonJsVariables(source))) {
    try {
      return toCommonJs();
    } catch {
      // It has a top-level await.
    }
  }
  return { format: "module", source };
}
