import { readFileSync } from "node:fs";
import { mayNeedWork } from "@mlog/babel-plugin/internal";
import { detectEncoding } from "@mlog/runtime/internal";
import { withCache } from "./cache";
import { addDecoratorMetadata } from "./decorator-metadata";
import { getDeclaredType, lowerToFormat, type Compiled } from "./format";
import { compileMarkers, describeSettings, findSettings } from "./markers";
import { asCompileTime } from "./run";
import { findTsconfig, isDependency } from "./typescript";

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

/** Compiles a file that `needsLowering`, and chooses its module system. */
export function compileTypeScript(file: string, mustBeCommonJs = false): Compiled {
  return whileBusy(() => {
    const type = getDeclaredType(file);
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
