import { existsSync, readFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { compileFunction } from "node:vm";
import { mayNeedWork } from "@mlog/babel-plugin/internal";
import { detectEncoding, parseJson } from "@mlog/runtime/internal";
import { withCache } from "./cache";
import { addDecoratorMetadata } from "./decorator-metadata";
import { compileMarkers, describeSettings, findSettings } from "./markers";
import { asCompileTime } from "./run";
import { findTsconfig, isDependency, lower, usesCommonJsVariables } from "./typescript";

export interface Compiled {
  format: "module" | "commonjs";
  source: string;
}

let isBusy = false;

/** The compiler's own modules load while it runs, and must load as they are. */
export const isCompiling = (): boolean => isBusy;

function whileBusy<Result>(work: () => Result): Result {
  isBusy = true;
  try {
    return asCompileTime(work);
  } finally {
    isBusy = false;
  }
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

export function parsesAsCommonJs(code: string): boolean {
  try {
    compileFunction(code.replace(/^\uFEFF?#!/, "//"), ["exports", "require", "module", "__filename", "__dirname"]);
    return true;
  } catch {
    return false;
  }
}

export function compileJavaScript(source: string, file: string, isModule: boolean): string {
  if (isBusy) return source;
  return whileBusy(() => {
    const settings = findSettings(source, file);
    // In the project's own files, even this test may follow imports, which takes Babel.
    if (!settings || (isDependency(file) && !mayNeedWork(source, settings))) return source;
    const changed = withCache({ file, source, key: [describeSettings(settings), isModule] }, (notes) => {
      const compiled = compileMarkers(source, settings, isModule, notes);
      return compiled === source ? null : compiled;
    });
    return changed ?? source;
  });
}

/** TypeScript allows UTF-16, which Node would read as UTF-8. */
function readSource(file: string): string {
  const bytes = readFileSync(file);
  return new TextDecoder(detectEncoding(bytes)).decode(bytes);
}

function lowerToFormat(code: string, file: string, type: string | undefined, mustBeCommonJs: boolean): Compiled {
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

/** Compiles a file that `needsLowering`, and chooses its module system. */
export function compileTypeScript(file: string, mustBeCommonJs = false): Compiled {
  return whileBusy(() => {
    const type = /\.mts$/i.test(file) ? "module" : /\.cts$/i.test(file) ? "commonjs" : getPackageType(dirname(file));
    const source = readSource(file);
    const settings = findSettings(source, file);
    const tsconfig = findTsconfig(file);
    const key = [describeSettings(settings), type, mustBeCommonJs, tsconfig?.path, tsconfig?.config.compilerOptions];
    return withCache({ file, source, key }, (notes) => {
      const marked = settings ? compileMarkers(source, settings, type === "module", notes) : source;
      return lowerToFormat(addDecoratorMetadata(marked, file, tsconfig, notes), file, type, mustBeCommonJs);
    });
  });
}
