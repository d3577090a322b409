import type { types as t } from "@babel/core";
import { getDottedName, getKeyName, getMemberName, getStringValue, isMember, unwrap } from "../ast/reading";
import { EXPORT_STAR, getHelperName, getReturned, readImport, readLink, readPattern, type Link } from "./links";

/** The name under which `module.exports = value` is noted. No export can have it, since it is not a string. */
export const WHOLE: unique symbol = Symbol("module.exports");
type Name = string | typeof WHOLE;

/** The variables in which tsc keeps its helpers. */
const HELPER = /^__(createBinding|exportStar|setModuleDefault|importStar|importDefault)$/;
const INERT = /^(EmptyStatement|FunctionDeclaration|TS(Interface|TypeAlias)Declaration|TSDeclareFunction)$/;

const isExportsObject = (node: t.Node | undefined): boolean =>
  !!node && /^(module\.)?exports$/.test(getDottedName(node) ?? "");
const isVoid = (node: t.Node): boolean => node.type === "UnaryExpression" && node.argument.type === "NumericLiteral";
const getLastValue = (node: t.Node): t.Node => (node.type === "AssignmentExpression" ? getLastValue(node.right) : node);

function getExportName(target: t.Node): Name | undefined {
  if (getDottedName(target) === "module.exports") return WHOLE;
  return isMember(target) && isExportsObject(target.object) ? getMemberName(target) : undefined;
}

/** What a file exports, as an ES module, or as the CommonJS that people and compilers write. */
export class Exports {
  /** An export has no link if the file makes its value, or may change it. */
  readonly named: Map<Name, Link | undefined> = new Map();
  /** The modules whose exports are all passed on. */
  readonly stars: Link[] = [];
  /** The specifiers of the modules that loading this one loads. */
  readonly loads: Set<string> = new Set();
  /** The expressions that are exported as they are, and by which name. */
  readonly values: Map<t.Node, Name> = new Map();
  isModule = false;
  /** Whether the file runs nothing of its own. */
  isInert = true;

  readonly #variables = new Map<string, Link>();
  readonly #writes = new Map<t.Node, Name>();
  readonly #assigned = new Set<string>();
  readonly #getters: [Name, t.Node | undefined][] = [];
  readonly #types: typeof t;

  constructor(program: t.Program, types: typeof t) {
    this.#types = types;
    types.traverseFast(program, (node) => this.#noteWrite(node));
    for (const [local, link] of program.body.flatMap(readImport)) this.#variables.set(local.name, link);
    for (const statement of program.body) if (!this.#readStatement(statement)) this.isInert = false;
    // A getter, like an `export` list, may stand above the variable that it gives.
    for (const [name, value] of this.#getters) this.#export(name, value);
    // The writes that are left stand in a branch or a function.
    if (!this.isModule || this.named.has("__esModule"))
      for (const name of this.#writes.values()) this.named.set(name, undefined);
  }

  #noteWrite(node: t.Node): void {
    if (node.type === "UpdateExpression") this.#assigned.add(getDottedName(node.argument) ?? "");
    if (node.type !== "AssignmentExpression" && node.type !== "ForOfStatement" && node.type !== "ForInStatement")
      return;
    const name = getExportName(node.left);
    if (name !== undefined) this.#writes.set(node, name);
    for (const variable of Object.keys(this.#types.getBindingIdentifiers(unwrap(node.left))))
      this.#assigned.add(variable);
  }

  #link(node: t.Node): Link | undefined {
    const link = readLink(getLastValue(node), (name) => this.#variables.get(name));
    if (link) this.loads.add(link.specifier);
    return link;
  }

  #export(name: Name, value: t.Node | undefined): void {
    this.named.set(name, this.named.has(name) ? undefined : value && this.#link(value));
    if (value) this.values.set(unwrap(value), name);
  }

  /** Each of the readers below says whether the code is known to do nothing but import and export. */
  #readStatement(node: t.Node): boolean {
    const { importKind, exportKind, declare } = node as { importKind?: string; exportKind?: string; declare?: boolean };
    if (importKind === "type" || exportKind === "type" || declare) return true;
    this.isModule ||= node.type.startsWith("Export");
    switch (node.type) {
      case "ImportDeclaration":
        this.loads.add(node.source.value);
        return true;
      case "TSImportEqualsDeclaration":
        for (const [, link] of readImport(node)) this.loads.add(link.specifier);
        if (node.isExport) this.#export(node.id.name, node.id);
        return true;
      case "ExportAllDeclaration":
        this.loads.add(node.source.value);
        this.stars.push({ specifier: node.source.value, path: [] });
        return true;
      case "ExportDefaultDeclaration":
        this.#export("default", node.declaration);
        return !!this.named.get("default");
      case "ExportNamedDeclaration":
        return this.#readNamedExport(node);
      case "TSExportAssignment":
        return this.#readWhole(node.expression);
      case "VariableDeclaration":
        return node.declarations.map((declarator) => this.#readDeclarator(declarator)).every(Boolean);
      case "ExpressionStatement":
        return this.#readExpression(node.expression);
      default:
        return INERT.test(node.type);
    }
  }

  #readNamedExport({ declaration, specifiers, source }: t.ExportNamedDeclaration): boolean {
    if (source) this.loads.add(source.value);
    for (const part of specifiers) {
      if ((part as t.ExportSpecifier).exportKind === "type") continue;
      const name = getKeyName(part.exported, false)!;
      const local = part.type === "ExportSpecifier" ? part.local : undefined;
      if (!source) this.#getters.push([name, local]);
      else this.named.set(name, { specifier: source.value, path: local ? [getKeyName(local, false)!] : [] });
    }
    if (!declaration) return true;
    const isInert = this.#readStatement(declaration);
    for (const [name, id] of Object.entries(this.#types.getOuterBindingIdentifiers(declaration)))
      this.#export(name, id);
    return isInert;
  }

  #readDeclarator({ id, init }: t.VariableDeclarator): boolean {
    if (!init || (id.type === "Identifier" && HELPER.test(id.name))) return true;
    const isInert = this.#readExpression(init);
    const link = this.#link(init);
    const variables = link ? readPattern(id, link) : [];
    for (const [{ name }, value] of variables) {
      if (this.#variables.has(name)) this.#assigned.add(name);
      if (this.#assigned.has(name)) this.#variables.delete(name);
      else this.#variables.set(name, value);
    }
    return isInert && (id.type !== "ObjectPattern" || id.properties.length === variables.length);
  }

  #readExpression(wrapped: t.Node): boolean {
    const node = unwrap(wrapped);
    if (node.type === "AssignmentExpression") return this.#readAssignment(node);
    if (node.type === "CallExpression" && this.#readCall(node)) return true;
    // SWC writes `0 && (module.exports = …)` to tell Node the names.
    if (node.type === "LogicalExpression" && node.operator === "&&" && (node.left as t.NumericLiteral).value === 0) {
      this.#writes.delete(unwrap(node.right));
      return true;
    }
    return isVoid(node) || !!this.#link(node);
  }

  #readAssignment(node: t.AssignmentExpression): boolean {
    const name = this.#writes.get(node);
    if (name === undefined || node.operator !== "=") return false;
    this.#writes.delete(node);
    if (name === WHOLE) return this.#readWhole(node.right);
    const value = getLastValue(node);
    // Compilers first set every export to `void 0`.
    if (!isVoid(value)) this.#export(name, value);
    return name === "__esModule" || this.#readExpression(node.right);
  }

  #readWhole(wrapped: t.Node): boolean {
    const node = unwrap(wrapped);
    // What was exported before is gone, unless the two are the same object.
    for (const name of this.named.keys()) this.named.set(name, undefined);
    this.stars.length = 0;
    if (node.type !== "ObjectExpression") {
      this.#export(WHOLE, node);
      return !!this.named.get(WHOLE);
    }
    const links = node.properties.map((property) => {
      if (property.type === "SpreadElement") {
        const link = this.#link(property.argument);
        if (link) this.stars.push(link);
        for (const name of this.named.keys()) this.named.set(name, undefined);
        return link;
      }
      const name = getKeyName(property.key, property.computed);
      if (name !== undefined) this.#export(name, property.type === "ObjectProperty" ? property.value : undefined);
      return name !== undefined && this.named.get(name);
    });
    return links.every(Boolean);
  }

  #readCall(node: t.CallExpression): boolean {
    const [first, second, third] = node.arguments;
    const helper = getHelperName(node);
    if (EXPORT_STAR.test(helper) && isExportsObject(second)) return this.#addStar(first);
    if (isMember(node.callee) && getMemberName(node.callee) === "forEach") return this.#readCopyLoop(node);
    if (!isExportsObject(first)) return false;
    if (helper === "_export" && second?.type === "ObjectExpression") {
      for (const property of second.properties) {
        const name = property.type !== "SpreadElement" && getKeyName(property.key, property.computed);
        if (name) this.#getters.push([name, getReturned("value" in property ? property.value : property)]);
      }
      return true;
    }
    const name = getDottedName(node.callee) === "Object.defineProperty" && getStringValue(second);
    if (!name || third?.type !== "ObjectExpression") return false;
    const getter = third.properties.find((part) => "key" in part && getKeyName(part.key, part.computed) === "get");
    this.#getters.push([name, getReturned(getter && "value" in getter ? getter.value : getter)]);
    return !!getter || name === "__esModule";
  }

  /** Babel writes `export *` as `Object.keys(_log).forEach(…)`, which defines a getter for each key. */
  #readCopyLoop({ callee, arguments: [callback] }: t.CallExpression): boolean {
    const keys = isMember(callee) && callee.object;
    if (!keys || keys.type !== "CallExpression" || getDottedName(keys.callee) !== "Object.keys") return false;
    const statements = callback?.type === "FunctionExpression" ? callback.body.body : [];
    const last = statements.at(-1);
    const copy = last?.type === "ExpressionStatement" && last.expression;
    const skips = statements.slice(0, -1).every((part) => "consequent" in part && "argument" in part.consequent);
    const defines = copy && copy.type === "CallExpression" && getDottedName(copy.callee) === "Object.defineProperty";
    return !!defines && skips && isExportsObject(copy.arguments[0]) && this.#addStar(keys.arguments[0]);
  }

  #addStar(node: t.Node | undefined): boolean {
    const link = node && this.#link(node);
    if (link) this.stars.push(link);
    return !!link;
  }
}
