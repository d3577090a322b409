// The hooks for `import` where Node runs them on a thread of their own.
import type { LoadHook, ResolveHook } from "node:module";
import { compileTypeScript } from "./loader/compile";
import { addJsonType, compileLoaded, createFacade, getRequest, getRetry, toPath } from "./loader/modules";
import { needsLowering } from "./loader/typescript";

let mainUrl: string | undefined;

export const resolve: ResolveHook = async (specifier, context, next) => {
  const { parentURL } = context;
  let resolved;
  try {
    resolved = await next(getRequest(specifier, context), context);
  } catch (error) {
    resolved = await next(...getRetry(error, specifier, context));
  }
  if (!parentURL) mainUrl = resolved.url;
  return addJsonType(resolved, parentURL);
};

export const load: LoadHook = async (url, context, next) => {
  const file = toPath(url);
  if (!file) return next(url, context);
  if (!needsLowering(file)) {
    const loaded = await next(url, context);
    return loaded.format === "module" ? compileLoaded(loaded, file) : loaded;
  }
  const { format, source } = compileTypeScript(file);
  if (format === "module") return { format, source, shortCircuit: true };
  const facade = url === mainUrl ? undefined : createFacade(source, file);
  // Without a source, CommonJS goes to the real `require`, with its cache and `require.main`.
  return facade ? { format: "module", source: facade, shortCircuit: true } : { format, shortCircuit: true };
};
