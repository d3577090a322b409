// `emitDecoratorMetadata` writes types into the output, and only a type checker knows whether an imported name is a
// class, an enum or an interface. So files with decorators go through the project's own TypeScript before esbuild.
import { createRequire } from "node:module";
import { dirname, resolve } from "node:path";
import type Remapping from "@jridgewell/remapping";
import type { TsConfigResult } from "get-tsconfig";
import type * as TS from "typescript";
import { MAP_COMMENT, toMapComment } from "../inline-map";
import type { Notes } from "./cache";
import { getStamp } from "./inputs";

type Emit = (code: string, file: string, notes: Notes) => string;

const ADVICE = "Build with tsc, run mlog compile on its output, and run that.";

function loadTypeScript(tsconfig: string): typeof TS | undefined {
  try {
    const ts = createRequire(tsconfig)("typescript") as typeof TS;
    return "createProgram" in ts && "canHaveDecorators" in ts ? ts : undefined;
  } catch {
    return undefined;
  }
}

function getOptions(ts: typeof TS, { path, config }: TsConfigResult): TS.CompilerOptions {
  const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, dirname(path), path);
  const isModern = (options.target ?? ts.ScriptTarget.ES5) >= ts.ScriptTarget.ES2022;
  return {
    useDefineForClassFields: isModern,
    pathsBasePath: dirname(path),
    ...options,
    // The syntax and the module system are left to esbuild, as for any other file.
    target: ts.ScriptTarget.ESNext,
    module: ts.ModuleKind.Preserve ?? ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler ?? options.moduleResolution,
    jsx: ts.JsxEmit.Preserve,
    sourceMap: true,
    inlineSources: true,
    inlineSourceMap: false,
    importHelpers: false,
    noEmitHelpers: false,
    noEmit: false,
    noEmitOnError: false,
    emitDeclarationOnly: false,
    declaration: false,
    composite: false,
    outFile: undefined,
    sourceRoot: undefined,
    rewriteRelativeImportExtensions: false,
  };
}

/**
 * TypeScript writes a decorated class as `let A = class A {}`, and this makes it `var A = A = class {}`. In an import
 * cycle, as with Nest's `forwardRef`, metadata names a class that is not defined yet: tsc's CommonJS gives `undefined`
 * there, where `let` would throw. And esbuild would rename the inner `A`, which changes the class's `name`.
 */
function redeclareClasses(ts: typeof TS, file: TS.SourceFile): TS.SourceFile {
  const { factory } = ts;
  function moveName(node: TS.Expression): TS.Expression {
    if (ts.isBinaryExpression(node))
      return factory.updateBinaryExpression(node, node.left, node.operatorToken, moveName(node.right));
    if (!ts.isClassExpression(node) || !node.name) return node;
    const { modifiers, heritageClauses, members } = node;
    const unnamed = factory.updateClassExpression(node, modifiers, undefined, undefined, heritageClauses, members);
    return factory.createAssignment(node.name, unnamed);
  }
  const statements = file.statements.map((node) => {
    if (!ts.isVariableStatement(node) || !ts.isClassDeclaration(ts.getOriginalNode(node))) return node;
    const declarations = node.declarationList.declarations.map(({ name, initializer }) =>
      factory.createVariableDeclaration(name, undefined, undefined, initializer && moveName(initializer)),
    );
    return factory.updateVariableStatement(node, node.modifiers, factory.createVariableDeclarationList(declarations));
  });
  return factory.updateSourceFile(file, statements);
}

/** Stamps each file that TypeScript reads or looks for, since a type in any of them may end up in the metadata. */
function watchFiles(host: TS.CompilerHost): Map<string, string> {
  const stamps = new Map<string, string>();
  const watch =
    <Result>(use: (file: string) => Result) =>
    (file: string) => {
      if (!stamps.has(file)) stamps.set(file, getStamp([file]));
      return use(file);
    };
  host.readFile = watch(host.readFile);
  host.fileExists = watch(host.fileExists);
  return stamps;
}

function createEmit(ts: typeof TS, tsconfig: TsConfigResult): Emit {
  const options = getOptions(ts, tsconfig);
  const host = ts.createCompilerHost(options);
  const remapping = createRequire(import.meta.url)("@jridgewell/remapping") as typeof Remapping;
  const { getSourceFile } = host;
  const stamps = watchFiles(host);
  const parsed = new Map<string, TS.SourceFile | undefined>();
  host.getCurrentDirectory = () => dirname(tsconfig.path);
  host.getSourceFile = (name, ...rest) => {
    if (!parsed.has(resolve(name))) parsed.set(resolve(name), getSourceFile(name, ...rest));
    return parsed.get(resolve(name));
  };
  const hasDecorator = (node: TS.Node): boolean => ts.isDecorator(node) || !!ts.forEachChild(node, hasDecorator);
  let program: TS.Program | undefined;

  return (code, file, notes) => {
    const [text, inputMap] = code.split(new RegExp(`\n${MAP_COMMENT}(?=\\S+\\s*$)`));
    const source = ts.createSourceFile(file, text!, ts.ScriptTarget.ESNext);
    // esbuild reports syntax errors, where TypeScript would emit its best guess.
    const { parseDiagnostics } = source as { parseDiagnostics?: unknown[] };
    if (!hasDecorator(source) || parseDiagnostics?.length) return code;
    parsed.set(file, source);
    // The files that import this one later get its types from here, and TypeScript does not read it.
    stamps.set(file, stamps.get(file) ?? getStamp([file]));
    // With the same roots as before, TypeScript reuses what it has resolved.
    const roots = program?.getSourceFile(file) ? program.getRootFileNames() : [file];
    program = ts.createProgram(roots, options, host, program);
    const output = { code: "", map: "" };
    const write = (name: string, data: string): void => void (output[name.endsWith(".map") ? "map" : "code"] = data);
    program.emit(source, write, undefined, false, {
      after: [() => (node) => redeclareClasses(ts, node as TS.SourceFile)],
    });
    for (const [read, stamp] of stamps) notes.inputs.push([[read], stamp]);
    if (!output.code) throw new Error(`mLog: TypeScript gave no output for ${file}. ${ADVICE}`);
    const map = inputMap
      ? remapping([output.map, Buffer.from(inputMap, "base64").toString()], () => null)
      : { ...(JSON.parse(output.map) as object), sources: [file] };
    const emitted = output.code.replace(/\/\/# sourceMappingURL=.*\s*$/, "");
    return `${emitted}\n${toMapComment(JSON.stringify(map))}`;
  };
}

function createFallback({ path }: TsConfigResult): Emit {
  const warning =
    `mLog: ${path} sets emitDecoratorMetadata, which needs the project's own "typescript" package, version 5 or 6. ` +
    `Without it no metadata is written, and injection by type fails. Install it. Or: ${ADVICE}`;
  return (code, _file, notes) => {
    notes.warnings.push(warning);
    return code;
  };
}

const emitters = new Map<string, Emit>();

/** Lowers a file's decorators with their metadata, if its tsconfig.json asks for that. */
export function addDecoratorMetadata(
  code: string,
  file: string,
  tsconfig: TsConfigResult | null,
  notes: Notes,
): string {
  const { emitDecoratorMetadata, experimentalDecorators } = tsconfig?.config.compilerOptions ?? {};
  const mayHaveDecorator = /(?<!["'\w]|\* )@[\p{ID_Start}_$(]/u.test(code) && !/\.jsx$/i.test(file);
  if (!tsconfig || !emitDecoratorMetadata || !experimentalDecorators || !mayHaveDecorator) return code;
  notes.inputs.push([[tsconfig.path, "typescript"], getStamp([tsconfig.path, "typescript"])]);
  if (!emitters.has(tsconfig.path)) {
    const ts = loadTypeScript(tsconfig.path);
    emitters.set(tsconfig.path, ts ? createEmit(ts, tsconfig) : createFallback(tsconfig));
  }
  return emitters.get(tsconfig.path)!(code, file, notes);
}
