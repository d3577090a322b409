import { collectReads } from "@mlog/babel-plugin/internal";
import { SOURCE_FILE, transform, type Transformed, type TransformSettings } from "../transform";
import { readOptions, type Build } from "./build";
import { COMPONENT_FILE, transformComponent } from "./component";

export type Format = Pick<TransformSettings, "sourceType" | "prefersModule">;

export interface Compiled {
  code: string;
  /** A component has none: its lines keep their numbers. */
  map?: Transformed["map"];
  warnings: string[];
}

export const isCompilable = (file: string): boolean => SOURCE_FILE.test(file) || COMPONENT_FILE.test(file);

// Every bundle holds the runtime, which names mLog throughout and has nothing to compile.
const isRuntime = (code: string, file: string): boolean =>
  code.startsWith("// mlog-ignore-file") && /[\\/]runtime[\\/]dist[\\/]/.test(file);

/**
 * Compiles one of the host's modules, or gives nothing if it needs no change. Either way, and also if it throws,
 * `reads` gains the other files that the answer depends on.
 */
export function compileModule(
  code: string,
  file: string,
  build: Build,
  format: Format,
  reads: Set<string>,
): Compiled | undefined {
  return collectReads(reads, () => compileSource(code, file, build, format));
}

function compileSource(code: string, file: string, build: Build, format: Format): Compiled | undefined {
  if (isRuntime(code, file)) return undefined;
  const { options, root, isProduction } = build;
  const settings = { options, root, envName: isProduction ? "production" : "development", ...format };
  if (!COMPONENT_FILE.test(file)) return transform(code, file, settings);
  // One script may import mLog for both, and the other must not take it for the global.
  if (/\bmLog\b[^;"'.]*from\s*["']@mlog\/runtime["']/.test(code))
    settings.options = { ...options, backend: readOptions(build).backend ?? "runtime" };
  return transformComponent(code, file, settings);
}
