import { existsSync } from "node:fs";
import remapping from "@jridgewell/remapping";
import type { LoaderContext } from "webpack";
import { listOptionsFiles, type Build } from "./build";
import { compileModule, type Format } from "./module";
import { readError } from "./problem";

const FORMATS: Record<string, Format> = { "javascript/esm": { sourceType: "module" } };

/** webpack prints the stack of an error that has one, and this one's would show only mLog's code. */
const toError = (message: string): Error => Object.assign(new Error(message), { stack: "", hideStack: true });

/** Turbopack takes its rules before it tells the project's folder. */
export type LoaderOptions = Omit<Build, "root"> & { root?: string };

export default function loader(this: LoaderContext<LoaderOptions>, source: string, inputMap?: string | object): void {
  const build: Build = { root: this.rootContext, ...this.getOptions() };
  const file = this.resourcePath;
  const type = this._module?.type ?? "";
  const keep = (): void => this.callback(null, source, inputMap as string);
  if (type.startsWith("asset")) return keep();

  // A file without markers depends on the options too, since `trace` may come to cover it.
  for (const optionsFile of listOptionsFiles(build)) {
    if (existsSync(optionsFile)) this.addDependency(optionsFile);
    else this.addMissingDependency(optionsFile);
  }

  const reads = new Set<string>();
  let compiled;
  try {
    compiled = compileModule(source, file, build, FORMATS[type] ?? {}, reads);
  } catch (error) {
    const { message, line, column = 0 } = readError(error, file);
    return this.callback(toError(line ? `${file}:${line}:${column + 1}: ${message}` : message));
  } finally {
    for (const read of reads) this.addDependency(read);
  }
  if (!compiled) return keep();
  // vue-loader asks for the whole component again for each of its parts.
  if (!/[?&]vue&type=/.test(this.resourceQuery))
    for (const warning of compiled.warnings) this.emitWarning(toError(warning));
  const { code, map } = compiled;
  const chained = map && inputMap ? { ...remapping([map, inputMap] as never, () => null) } : (map ?? inputMap);
  // Turbopack drops a map that does not name its file.
  const named = map ? { ...(chained as object), file } : chained;
  this.callback(null, code, this.sourceMap ? (named as string) : undefined);
}
