import Module, {
  type LoadFnOutput,
  type LoadHookContext,
  type ResolveFnOutput,
  type ResolveHookContext,
} from "node:module";
import { compileTypeScript, isCompiling } from "./compile";
import { addJsonType, compileLoaded, createFacade, getRequest, getRetry, toPath } from "./modules";
import { needsLowering } from "./typescript";

type Hook<Context, Output> = (
  name: string,
  context: Context,
  next: (name: string, context: Partial<Context>) => Output,
) => Output;

const [major = 0, minor = 0] = process.versions.node.split(".").map(Number);

/** Earlier versions of `registerHooks` give imported CommonJS a `require` that lacks `cache` and `extensions`. */
export const hasSyncHooks: boolean = major > 25 || (major === 25 && minor >= 2) || (major === 24 && minor >= 12);

let mainUrl: string | undefined;

const isRequire = ({ conditions }: { conditions: string[] }): boolean => [...conditions].includes("require");

const resolve: Hook<ResolveHookContext, ResolveFnOutput> = (specifier, context, next) => {
  if (isRequire(context)) return next(specifier, context);
  const { parentURL } = context;
  let resolved;
  try {
    resolved = next(getRequest(specifier, context), context);
  } catch (error) {
    resolved = next(...getRetry(error, specifier, context));
  }
  if (!parentURL) mainUrl = resolved.url;
  return addJsonType(resolved, parentURL);
};

const load: Hook<LoadHookContext, LoadFnOutput> = (url, context, next) => {
  const file = toPath(url);
  if (!file || isCompiling()) return next(url, context);
  if (!needsLowering(file)) return compileLoaded(next(url, context), file);
  const compiled = compileTypeScript(file);
  const facade = url === mainUrl || isRequire(context) ? undefined : createFacade(compiled.source, file);
  return { ...(facade ? { format: "module", source: facade } : compiled), shortCircuit: true };
};

/** Hooks that run in the program's own thread, for `import` and `require` alike. */
export function registerSyncHooks(): void {
  (Module as unknown as { registerHooks(hooks: object): void }).registerHooks({ resolve, load });
}
