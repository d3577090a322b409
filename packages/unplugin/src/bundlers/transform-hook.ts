import { normalize } from "node:path";
import type { UnpluginBuildContext, UnpluginContext, UnpluginMessage, UnpluginOptions } from "unplugin";
import type { Build } from "./build";
import { COMPONENT_FILE } from "./component";
import { compileModule, isCompilable, type Format } from "./module";
import { readError, readWarning, type Problem } from "./problem";

/** The file behind an id, if the module holds that file's own code. */
export function toSourceFile(id: string): string | undefined {
  // By Rollup's convention, such a module is private to the plugin that made it.
  if (id.startsWith("\0")) return undefined;
  const [file = "", search] = id.split("?");
  const query = new URLSearchParams(search);
  if (["raw", "url", "worker", "sharedworker"].some((name) => query.has(name))) return undefined;
  // A component's parts are cut from the whole, which is compiled already.
  if (COMPONENT_FILE.test(file) && query.has("type")) return undefined;
  const isInlineScript = query.has("html-proxy") && id.endsWith(".js");
  return isCompilable(file) || isInlineScript ? normalize(file) : undefined;
}

function toMessage({ message, line, column = 0 }: Problem, file: string): UnpluginMessage {
  return line ? { message, id: file, loc: { file, line, column } } : { message };
}

/** The hook that Rollup, Vite and Vite's dependency bundler share. `getFormat` gives nothing for a file to skip. */
export function createTransformHook(
  getBuild: () => Build,
  getFormat: (file: string) => Format | undefined = () => ({ prefersModule: true }),
  onReads?: (file: string, reads: Set<string>) => void,
): UnpluginOptions["transform"] {
  function compile(context: UnpluginBuildContext & UnpluginContext, code: string, file: string, format: Format) {
    const reads = new Set<string>();
    try {
      return compileModule(code, file, getBuild(), format, reads);
    } catch (error) {
      return void context.error(toMessage(readError(error, file), file));
    } finally {
      for (const read of reads) context.addWatchFile(read);
      onReads?.(file, reads);
    }
  }

  return {
    // Before TypeScript, JSX and components are lowered, wherever the plugin stands in the list.
    ...{ order: "pre" },
    handler(code, id) {
      const file = toSourceFile(id);
      const format = file && getFormat(file);
      const compiled = format && compile(this, code, file, format);
      if (!compiled) return undefined;
      // `vite build` prints only the text of a warning, so the place stays in it.
      for (const message of compiled.warnings) this.warn(toMessage({ ...readWarning(message), message }, file));
      return { code: compiled.code, map: compiled.map ?? null };
    },
  };
}
