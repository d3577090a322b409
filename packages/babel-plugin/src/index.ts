import { resolve } from "node:path";
import type { ConfigAPI, NodePath, PluginObj, traverse, types as t } from "@babel/core";
import { compile } from "./compile";
import { Follower } from "./follow/follower";
import { mayNeedWork } from "./follow/mentions";
import type { Parser } from "./follow/source-file";
import { handOver } from "./handover";
import { getHost } from "./host";
import { findConfigFile, getFingerprint, getStamp } from "./options/config-file";
import { checkOptions, type Options } from "./options/options";
import { getSettings } from "./options/settings";
import { Unit, type Babel } from "./unit";

export type { Options } from "./options/options";
export type { Metadata, SiteReport } from "./metadata";

type Api = Babel & Parser & ConfigAPI & { traverse: typeof traverse; addExternalDependency(file: string): void };

const FINISHED = "finished";

// The signature names no type of Babel's: Babel 7 ships none, and Babel 8 has other names for them.
function mLogPlugin(api: object, options: Options, dirname: string): { name: string; visitor: object } {
  const babel = api as Api;
  const inline = checkOptions(options);
  const isProduction = babel.env("production");

  // Babel takes a plugin's dependencies before it tells the root, which is nearly always one of these folders.
  for (const folder of new Set([dirname, process.cwd()])) {
    const find = (): string | undefined => findConfigFile(resolve(folder, inline.root ?? "."), inline.configFile);
    babel.cache.invalidate(() => getStamp(find() ?? folder));
    const file = find();
    if (file) babel.addExternalDependency(file);
  }

  return {
    name: "mlog",
    visitor: {
      // All the work is done on entering the program, before other plugins lower the syntax that markers stand in.
      Program(program: NodePath<t.Program>, state) {
        const { file } = state;
        const settings = getSettings(inline, file.opts.root ?? dirname, file.opts.filename, isProduction);
        const { mlogOutputFile } = (file.opts.caller ?? {}) as { mlogOutputFile?: string };
        const follower = new Follower(settings, mlogOutputFile, babel);
        if (!mayNeedWork(file.code, settings, follower)) return;
        const unit = new Unit(babel, program, settings, getHost(file));
        compile(unit, follower, file.ast.comments ?? [], file.code, (visitors) =>
          babel.traverse.visitors.merge(visitors),
        );
        Object.assign(file.metadata, { mlog: unit.metadata });
        if (!unit.host.showsWarnings) for (const warning of unit.metadata.warnings) console.warn(warning);
        const finished = handOver(unit);
        if (finished) state.set(FINISHED, finished);
      },
      Statement(path, state) {
        if ((state.get(FINISHED) as Set<t.Node> | undefined)?.has(path.node)) path.skip();
      },
    },
  } satisfies PluginObj;
}

// babel-jest ignores a plugin's dependencies, but keys its cache on the JSON of Babel's options, which hold the plugin.
Object.defineProperty(mLogPlugin, "toJSON", { value: () => getFingerprint(process.cwd()) });

export default mLogPlugin;
