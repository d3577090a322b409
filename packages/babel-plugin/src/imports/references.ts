import type { NodePath, types as t } from "@babel/core";
import { getMemberName, isMember, outermost, unwrap } from "../ast/reading";
import { Exports } from "../follow/exports";
import { isDoubtful, isOurs, type Follower } from "../follow/follower";
import { extend, readImport, readLink, readPattern, readPromisedLink, RUNTIME, type Link } from "../follow/links";
import { LOGGER_METHODS } from "../follow/mentions";
import type { Unit } from "../unit";

type Scope = NodePath["scope"];
export type Binding = NonNullable<ReturnType<Scope["getBinding"]>>;

export { RUNTIME };

/** `mLog` as a global, `mLog` from the runtime, an export that the option `loggers` names, or the runtime's module. */
export type Origin = "global" | "import" | "logger" | "module";

const isRuntimeModule = ({ specifier, path }: Link): boolean =>
  specifier === RUNTIME && (path.length === 0 || path.join() === "default");

/** The expression that a chain of members starts with. */
function getRoot(wrapped: t.Node): t.Node {
  const node = unwrap(wrapped);
  return isMember(node) ? getRoot(node.object) : node;
}

/** The member that is read from an expression, if one is. */
function getMemberAbove(path: NodePath): { path: NodePath; name: string } | undefined {
  const { parent, parentPath, key } = outermost(path);
  const name = isMember(parent) && key === "object" ? getMemberName(parent) : undefined;
  return name === undefined ? undefined : { path: parentPath!, name };
}

/** Tells which expressions are loggers. It goes by binding, so an alias counts and a parameter of that name does not. */
export class References {
  /** Names that may be bound to a logger. Only these are looked up, which keeps ordinary code cheap to visit. */
  readonly #names = new Set(["mLog"]);
  /** Every variable that comes from a module, by its declaration. */
  readonly #links = new Map<t.Node, Link>();
  /** Where a logger is only declared, or is exported in a way that importers can follow. Neither is a use of it. */
  readonly #passedOver = new Set<t.Node>();
  /** The right sides of the declarations in `#links`. */
  readonly #declared = new Set<t.Node>();
  readonly #warned = new Set<string>();
  readonly #unit: Unit;
  readonly #follower: Follower;
  #exports: Exports | undefined;
  /** The bindings that hold a logger or its module, for removal once nothing uses them. */
  readonly bindings: Set<Binding> = new Set();

  constructor(unit: Unit, follower: Follower) {
    this.#unit = unit;
    this.#follower = follower;
    const { program } = unit;
    const { scope } = program;
    for (const node of program.node.body) {
      for (const [local, link] of readImport(node)) this.#add(local, link, scope);
      const isExported = node.type === "ExportNamedDeclaration";
      const declaration = isExported ? node.declaration : node;
      if (declaration?.type === "VariableDeclaration")
        for (const declarator of declaration.declarations) this.#addDeclarator(declarator, scope, isExported);
    }
    // A function may use a name above the line that requires it, so all are found before anything is compiled.
    if (this.#mayLoadDeeper(program))
      program.traverse({
        VariableDeclarator: ({ node, scope }) => this.#addDeclarator(node, scope, false),
        Function: (path) => this.#addCallback(path),
      });
  }

  /** Whether the text loads modules more often than the top-level declarations explain. */
  #mayLoadDeeper({ node, hub }: NodePath<t.Program>): boolean {
    const code = hub.getCode();
    if (!code) return true;
    const count = code.match(/\b(require|import)\s*\(/g)?.length ?? 0;
    if (count === 0) return false;
    const declarators = node.body.flatMap((part) => (part.type === "VariableDeclaration" ? part.declarations : []));
    return count > declarators.filter(({ init }) => init && readLink(init, () => undefined)).length;
  }

  #readLink(node: t.Node, scope: Scope): Link | undefined {
    return readLink(node, (name) => this.#links.get(scope.getBinding(name)?.identifier as t.Node));
  }

  /** Takes note of `const { mLog } = require(…)` and its other spellings. */
  #addDeclarator({ id, init }: t.VariableDeclarator, scope: Scope, isExported: boolean): void {
    const link = init && this.#readLink(init, scope);
    if (!link) return;
    // `const log = mLog` passes the logger on, unless it is there to be exported.
    if (id.type === "Identifier" && unwrap(init).type === "Identifier" && !isExported) return;
    this.#declared.add(unwrap(init));
    const before = this.bindings.size;
    for (const [local, value] of readPattern(id, link)) this.#add(local, value, scope);
    // The variable that a logger is taken from may go once the logger has.
    const root = getRoot(init);
    if (this.bindings.size > before && root.type === "Identifier") this.bindings.add(scope.getBinding(root.name)!);
  }

  /** Takes note of `import(…).then(({ mLog }) => …)`. */
  #addCallback({ node, parent, scope }: NodePath<t.Function>): void {
    if (parent.type !== "CallExpression" || parent.arguments[0] !== node || !node.params[0]) return;
    const { callee } = parent;
    const link = isMember(callee) && getMemberName(callee) === "then" && readPromisedLink(unwrap(callee.object));
    if (link) for (const [local, value] of readPattern(node.params[0], link)) this.#add(local, value, scope);
  }

  #add(local: t.Identifier, link: Link, scope: Scope): void {
    const binding = scope.getBinding(local.name);
    // A variable that is assigned again may hold anything.
    if (!binding || binding.constantViolations.length > 0 || this.#links.has(binding.identifier)) return;
    this.#links.set(binding.identifier, link);
    let isUsed = link.specifier === RUNTIME && !!this.#find(link, local);
    for (const reference of binding.referencePaths) isUsed = this.#checkUse(reference, link) || isUsed;
    if (!isUsed) return;
    this.#names.add(local.name);
    if (binding.path.isTSImportEqualsDeclaration()) this.#passedOver.add(local);
    this.bindings.add(binding);
  }

  /** Whether a variable, or a member that is read from it here, is a logger. Other files are read only on a sign of one. */
  #checkUse(path: NodePath, link: Link): boolean {
    const member = getMemberAbove(path);
    const isWorthFollowing =
      link.specifier === RUNTIME ||
      link.path.at(-1) === "mLog" ||
      !!this.#unit.settings.loggers?.length ||
      (!!member && LOGGER_METHODS.includes(member.name));
    const origin = isWorthFollowing ? this.#find(link, path.node) : undefined;
    if (!origin || origin === "module") return !!member && this.#checkUse(member.path, extend(link, member.name));
    if (!member && this.#isReExport(path)) this.#passedOver.add(path.node);
    return true;
  }

  #isReExport({ node, parentPath, scope }: NodePath): boolean {
    const { program, babel } = this.#unit;
    const { values, named } = (this.#exports ??= new Exports(program.node, babel.types));
    const name = values.get(node);
    if (name === undefined || !named.get(name)) return false;
    // In CommonJS the file itself may go on to call the export, and those calls are not compiled.
    const copy =
      parentPath!.isAssignmentExpression() && parentPath.parent.type === "VariableDeclarator" && parentPath.parent.id;
    if (copy && copy.type === "Identifier" && scope.getBinding(copy.name)?.referenced) return false;
    return !program.hub.getCode()?.includes(`exports.${String(name)}.`);
  }

  #find(link: Link, node: t.Node): Origin | undefined {
    if (isRuntimeModule(link)) return "module";
    const finding = this.#follower.find(link);
    if (isOurs(finding)) return finding;
    if (isDoubtful(finding)) this.#warn(link, node, finding.problem);
    return undefined;
  }

  #warn({ specifier, path }: Link, node: t.Node, problem: string): void {
    if (this.#warned.has(specifier)) return;
    this.#warned.add(specifier);
    const from = JSON.stringify(this.#follower.describe(specifier));
    this.#unit.warn(
      node,
      `mLog from ${JSON.stringify(specifier)} cannot be followed, so its calls stay in every build: ${problem}. ` +
        `If it is mLog's, add the option loggers: [{ from: ${from}, name: ${JSON.stringify(path.join("."))} }].`,
    );
  }

  getOrigin(wrapped: t.Node, scope: Scope): Origin | undefined {
    const node = unwrap(wrapped);
    if (this.#passedOver.has(node)) return undefined;
    const root = getRoot(node);
    if (root.type !== "Identifier") return this.#getInlineOrigin(node, root, scope);
    if (!this.#names.has(root.name)) return undefined;
    const binding = scope.getBinding(root.name);
    // TypeScript's `declare const mLog` describes the global and binds nothing.
    if (!binding || (binding.path.parent as t.VariableDeclaration).declare)
      return node === root && root.name === "mLog" ? "global" : undefined;
    const link = this.bindings.has(binding) ? this.#readLink(node, scope) : undefined;
    return link && this.#find(link, node);
  }

  /** `require("./log").mLog` is removed with its call, so loading the module must do nothing, and nothing may wait. */
  #getInlineOrigin(node: t.Node, root: t.Node, scope: Scope): Origin | undefined {
    // Compilers write `(0, log_1.getLogger)(…)`.
    if (node.type === "SequenceExpression" && this.#readLink(node, scope))
      return this.getOrigin(node.expressions[1]!, scope) === "logger" ? "logger" : undefined;
    const link = this.#readLink(node, scope);
    if (!link || (link.specifier !== RUNTIME && link.path.at(-1) !== "mLog")) return undefined;
    const origin = this.#find(link, node);
    if (!origin || (root.type !== "AwaitExpression" && this.isInert(link.specifier))) return origin;
    if (origin === "import" && !this.#declared.has(node) && !this.#warned.has(link.specifier)) {
      this.#warned.add(link.specifier);
      this.#unit.warn(
        node,
        "this mLog is not compiled, since its module is loaded in the same expression. Put it in a const first.",
      );
    }
    return undefined;
  }

  /** Whether the declarator is one that gives mLog a name. */
  isAlias({ id }: t.VariableDeclarator): boolean {
    return this.#links.has(id);
  }

  /** The module that one of `bindings` comes from. */
  getSpecifier({ identifier }: Binding): string | undefined {
    return this.#links.get(identifier)?.specifier;
  }

  /** Whether loading a module is known to do nothing, so that its import may go. */
  isInert(specifier: string): boolean {
    return this.#follower.isInert(specifier);
  }
}
