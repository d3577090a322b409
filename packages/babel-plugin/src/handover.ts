import type { types as t } from "@babel/core";
import type { Unit } from "./unit";

/** Nodes that TypeScript's transform may change, or learn from, even if they hold no type. */
const MATTERS_TO_TYPESCRIPT = /^(TS|Class|Import|Export|Decorator)/;

interface Survey {
  /** Statements with no TypeScript in them. */
  plain: Set<t.Node>;
  /** Identifiers that bear the name of an import. */
  mentions: Set<t.Node>;
}

function hasTypeScriptMark(node: t.Node): boolean {
  if (node.type === "VariableDeclaration") return !!node.declare;
  return node.type === "Identifier" && (!!node.optional || node.name === "this");
}

function survey({ babel: { types }, program }: Unit, imported: Set<string>): Survey {
  const found: Survey = { plain: new Set(), mentions: new Set() };

  function isPlain(node: t.Node): boolean {
    const { type } = node;
    if ((type === "Identifier" || type === "JSXIdentifier") && imported.has(node.name)) found.mentions.add(node);
    let plain = !MATTERS_TO_TYPESCRIPT.test(type) && !hasTypeScriptMark(node);
    for (const key of types.VISITOR_KEYS[type] ?? []) {
      const value = node[key as keyof t.Node] as unknown as t.Node | (t.Node | null)[] | null | undefined;
      if (Array.isArray(value)) for (const child of value) plain = (!child || isPlain(child)) && plain;
      else if (value) plain = isPlain(value) && plain;
    }
    if (plain && (type.endsWith("Statement") || type.endsWith("Declaration"))) found.plain.add(node);
    return plain;
  }

  isPlain(program.node);
  return found;
}

/** An import is only added for a use, so the program stands in for the paths of its uses. */
function registerAddedImports({ program }: Unit): void {
  const { scope } = program;
  for (const path of program.get("body")) {
    if (!path.isImportDeclaration()) continue;
    for (const specifier of path.get("specifiers")) {
      const { name } = specifier.node.local;
      if (typeof specifier.node.start === "number" || scope.hasOwnBinding(name)) continue;
      scope.registerBinding("module", specifier);
      scope.getOwnBinding(name)!.reference(program);
    }
  }
}

/**
 * TypeScript's transform asks the scopes one thing that compiling changes: whether an import is still used. So only
 * that is brought up to date, and the statements that it has nothing to do in are named. See bench/suites/compile.mjs.
 */
function handOverToTypeScript(unit: Unit): Set<t.Node> {
  const { scope } = unit.program;
  const imports = Object.values(scope.bindings).filter(
    ({ kind, path }) => kind === "module" || path.isTSImportEqualsDeclaration(),
  );
  const { plain, mentions } = survey(unit, new Set(imports.map(({ identifier }) => identifier.name)));
  // An added use, as `logFns` makes, has no path yet. Only a crawl finds which binding it belongs to.
  if ([...mentions].some((node) => typeof node.start !== "number")) scope.crawl();
  else {
    for (const binding of imports) {
      binding.referencePaths = binding.referencePaths.filter(
        (path) => mentions.has(path.node) || path.isExportDeclaration(),
      );
      binding.references = binding.referencePaths.length;
      binding.referenced = binding.references > 0;
    }
    registerAddedImports(unit);
  }
  return plain;
}

/** Readies the compiled tree for the transforms that follow. It gives the statements that they need not visit. */
export function handOver(unit: Unit): Set<t.Node> | undefined {
  const { host, program } = unit;
  if (host.isBesideTypeScriptOnly) return handOverToTypeScript(unit);
  if (host.isOnlyTransform) program.skip();
  // Any other transform may need any scope to match the new tree.
  else program.scope.crawl();
  return undefined;
}
