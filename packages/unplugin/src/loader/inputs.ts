// What a compiled file depends on besides its own text, and how to tell that it has changed.
import { readdirSync, readFileSync } from "node:fs";
import { createRequire, isBuiltin } from "node:module";
import { dirname, join } from "node:path";
import { getFileStamp } from "@mlog/babel-plugin/internal";
import { findPossibleSources } from "./resolve";
import { isDependency } from "./typescript";

/** A file, or where an import in that file leads. */
export type Input = [file: string, specifier?: string];

const SPECIFIER = /\b(?:from|require|import)\s*\(?\s*["'`]([^"'`\n]+)["'`]/g;
const BABEL_PARTS = ["parser", "traverse", "types", "template", "generator"];

function stampPackage(name: string, folder: string): string {
  const stamp = getFileStamp(join(folder, "node_modules", name, "package.json"));
  return stamp || dirname(folder) === folder ? stamp : stampPackage(name, dirname(folder));
}

function stampImport(specifier: string, importer: string): string {
  const name = /^(@[^/]+\/)?[^./][^/]*/.exec(specifier)?.[0];
  return [...findPossibleSources(specifier, importer), name && stampPackage(name, dirname(importer))].join("\n");
}

const installed = new Map<string, string>();

/** Changes when the input does. Many files share the same installed ones, so a thread looks at those once. */
export function getStamp([file, specifier]: Input): string {
  if (specifier) return stampImport(specifier, file);
  if (!isDependency(file)) return getFileStamp(file);
  if (!installed.has(file)) installed.set(file, getFileStamp(file));
  return installed.get(file)!;
}

/** A file that did not exist was not read, yet adding it may send an import elsewhere. */
export function listImports(file: string, text: string = readFileSync(file, "utf8")): Input[] {
  const specifiers = new Set([...text.matchAll(SPECIFIER)].map((match) => match[1]!));
  return [...specifiers].filter((specifier) => !isBuiltin(specifier)).map((specifier) => [file, specifier]);
}

/** Changes with any of the compilers, without loading one. A version would not show a rebuilt or patched mLog. */
export function stampTools(): string[] {
  const { resolve } = createRequire(import.meta.url);
  const babel = resolve("@babel/core/package.json");
  const builds = [dirname(import.meta.filename), dirname(resolve("@mlog/babel-plugin"))].flatMap((folder) =>
    readdirSync(folder)
      .filter((name) => /\.[cm]js$/.test(name))
      .map((name) => join(folder, name)),
  );
  return [
    process.version,
    ...[...builds, babel].map(getFileStamp),
    ...["esbuild", "@mlog/runtime"].map((name) => stampPackage(name, dirname(import.meta.filename))),
    ...BABEL_PARTS.map((part) => stampPackage(`@babel/${part}`, dirname(babel))),
  ];
}
