import type { NodePath, types as t } from "@babel/core";
import { getKeyName, getMemberName, getStringValue, isMember, unwrap } from "../ast/reading";

type Scope = NodePath["scope"];
export type Binding = NonNullable<ReturnType<Scope["getBinding"]>>;

export const RUNTIME = "@mlog/runtime";

/** `mLog` as a global, `mLog` from the runtime, or the runtime's whole module. */
export type Origin = "global" | "import" | "module" | "logger";

function isRuntimeRequire(node: t.Node): boolean {
  return (
    node.type === "CallExpression" &&
    node.callee.type === "Identifier" &&
    node.callee.name === "require" &&
    getStringValue(node.arguments[0]) === RUNTIME
  );
}

/** Tells which expressions are mLog. It goes by binding, so an alias counts and a parameter of that name does not. */
export class References {
  /** Names that may be bound to mLog. Only these are looked up, which keeps ordinary code cheap to visit. */
  readonly #names = new Set(["mLog"]);
  readonly #origins = new Map<t.Node, Origin>();
  /** The bindings that came from the runtime, for removal once nothing uses them. */
  readonly bindings: Set<Binding> = new Set();

  constructor(program: NodePath<t.Program>) {
    for (const path of program.get("body")) {
      const { node } = path;
      if (node.type === "VariableDeclaration")
        for (const declarator of node.declarations) this.#addDeclarator(declarator, path.scope);
      // Babel 8 wraps `export import a = require(…)` in an export.
      const alias = ((node.type === "ExportNamedDeclaration" && node.declaration) || node) as t.Node;
      if (
        alias.type === "TSImportEqualsDeclaration" &&
        alias.moduleReference.type === "TSExternalModuleReference" &&
        alias.moduleReference.expression.value === RUNTIME
      ) {
        this.#add(alias.id, "module", path.scope);
      }
      if (node.type !== "ImportDeclaration" || node.source.value !== RUNTIME) continue;
      for (const specifier of node.specifiers) {
        if (specifier.type !== "ImportSpecifier") this.#add(specifier.local, "module", path.scope);
        else if (getKeyName(specifier.imported, false) === "mLog") this.#add(specifier.local, "import", path.scope);
      }
    }
    // A function may use a name above the line that requires it, so all are found before anything is compiled.
    if (this.#mayRequireDeeper(program))
      program.traverse({ VariableDeclarator: ({ node, scope }) => this.#addDeclarator(node, scope) });
  }

  /** Whether the text names the runtime more often than the top-level declarations explain. */
  #mayRequireDeeper({ scope, hub }: NodePath<t.Program>): boolean {
    if (!scope.hasGlobal("require") && !scope.hasOwnBinding("require")) return false;
    const code = hub.getCode();
    const known = new Set([...this.bindings].map(({ path }) => (path.isModuleSpecifier() ? path.parent : path.node)));
    return !code || code.split(RUNTIME).length - 1 > known.size;
  }

  /** Takes note of `const { mLog } = require(…)` and its other spellings. */
  #addDeclarator({ id, init }: t.VariableDeclarator, scope: Scope): void {
    const value = init && unwrap(init);
    if (!value) return;
    if (id.type === "Identifier") {
      if (isRuntimeRequire(value)) this.#add(id, "module", scope);
      else if (isMember(value) && isRuntimeRequire(unwrap(value.object)) && getMemberName(value) === "mLog")
        this.#add(id, "import", scope);
    } else if (id.type === "ObjectPattern" && isRuntimeRequire(value)) {
      for (const property of id.properties) {
        if (
          property.type === "ObjectProperty" &&
          property.value.type === "Identifier" &&
          getKeyName(property.key, property.computed) === "mLog"
        ) {
          this.#add(property.value, "import", scope);
        }
      }
    }
  }

  getOrigin(wrapped: t.Node, scope: Scope): Origin | undefined {
    const node = unwrap(wrapped);
    if (isMember(node))
      return getMemberName(node) === "mLog" && this.getOrigin(node.object, scope) === "module" ? "import" : undefined;
    if (node.type !== "Identifier") return isRuntimeRequire(node) ? "module" : undefined;
    if (!this.#names.has(node.name)) return undefined;
    const binding = scope.getBinding(node.name);
    // TypeScript's `declare const mLog` describes the global and binds nothing.
    if (!binding || (binding.path.parent as t.VariableDeclaration).declare)
      return node.name === "mLog" ? "global" : undefined;
    return this.#origins.get(binding.identifier);
  }

  /** Whether the declarator is one that gives mLog a name. */
  isAlias({ id }: t.VariableDeclarator): boolean {
    return this.#origins.has(id);
  }

  #add(local: t.Identifier, origin: Origin, scope: Scope): void {
    const binding = scope.getBinding(local.name);
    // A variable that is assigned again may hold anything.
    if (!binding || binding.constantViolations.length > 0) return;
    this.#names.add(local.name);
    this.#origins.set(binding.identifier, origin);
    this.bindings.add(binding);
  }
}
