import { readFileSync, statSync } from "node:fs";
import path from "node:path";
import { SOURCE_FILE } from "@mlog/unplugin/internal";
import { UserError } from "../errors";
import { withFile } from "../files/file-error";
import { searchFolder } from "../files/search";
import { createSplitter } from "../logs/splitter";

const DECLARATIONS = /\.d\.[cm]?ts$/i;

function isSource(file: string): boolean {
  if (!SOURCE_FILE.test(file) || DECLARATIONS.test(file)) return false;
  return !!withFile("read", file, () => statSync(file, { throwIfNoEntry: false }))?.isFile();
}

/** The source files that the paths name or hold: sorted, each once, and relative to the working folder. */
export function findSources(paths: string[]): string[] {
  const files = paths.flatMap((given) => {
    if (withFile("read", given, () => statSync(given)).isDirectory()) return searchFolder(given, isSource);
    if (SOURCE_FILE.test(given)) return given;
    throw new UserError(`${given} is not JavaScript or TypeScript. Name a .js, .jsx, .ts or .tsx file, or a folder.`);
  });
  if (files.length === 0)
    throw new UserError(
      `There is no JavaScript or TypeScript file in ${paths.join(", ")}. Name the folder of your sources.`,
    );
  return [...new Set(files.map((file) => path.relative(".", file).split(path.sep).join("/")))].sort();
}

/** A file's lines, whatever its encoding and line breaks. */
export function readSource(file: string): string[] {
  const splitter = createSplitter(() => {
    throw new UserError(`${file} has a line that is too long to read. Name the sources in place of a bundle.`);
  });
  return [...splitter.push(withFile("read", file, () => readFileSync(file))), ...splitter.end()];
}
