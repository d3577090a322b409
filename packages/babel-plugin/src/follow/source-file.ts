import { statSync } from "node:fs";
import type * as Babel from "@babel/core";
import { Exports } from "./exports";
import { cacheByFile, findSource, loadLibrary, readText } from "./files";

export type Parser = Pick<typeof Babel, "parseSync" | "types">;

const MAX_BYTES = 1_000_000;

function parse(file: string, text: string, { parseSync, types }: Parser): Exports | undefined {
  const language: Babel.ParserOptions["plugins"] = /\.[cm]?tsx?$/i.test(file) ? ["typescript"] : ["flow"];
  // In a .ts file, `<T>value` is a cast.
  if (!/\.[cm]?ts$/i.test(file)) language.push("jsx");
  for (const decorators of ["decorators-legacy", "decorators"] as const) {
    try {
      const { program } = parseSync(text, {
        configFile: false,
        babelrc: false,
        browserslistConfigFile: false,
        sourceType: "unambiguous",
        parserOpts: { plugins: [...language, decorators], allowReturnOutsideFunction: true },
      })!;
      const exports = new Exports(program, types);
      // Only the file that is being compiled needs its nodes, and the cache should not keep a tree alive.
      exports.values.clear();
      return exports;
    } catch {
      // The two kinds of decorators have grammars of their own.
    }
  }
  return undefined;
}

/** A file that an import leads to. It is parsed only when its text cannot answer. */
export class SourceFile {
  /** Missing if the file is not a script, is too large, or cannot be read. */
  readonly text: string | undefined;
  readonly #file: string;
  #parsed: { exports: Exports | undefined } | undefined;

  constructor(file: string) {
    this.#file = file;
    try {
      if (/\.[cm]?[jt]sx?$/i.test(file) && statSync(file).size <= MAX_BYTES) this.text = readText(file);
    } catch {
      this.text = undefined;
    }
  }

  getExports(parser: Parser | undefined): Exports | undefined {
    if (this.text === undefined) return undefined;
    this.#parsed ??= { exports: parse(this.#file, this.text, parser ?? loadLibrary<Parser>("@babel/core")) };
    return this.#parsed.exports;
  }

  getSource(): string | undefined {
    return findSource(this.#file, this.text ?? "");
  }
}

export const openFile: (file: string) => SourceFile = cacheByFile((file) => new SourceFile(file));
