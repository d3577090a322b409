// A slot is a member that holds one value for good: a class's field, or an export of CommonJS as tsc writes it.
import type { NodePath, types as t } from "@babel/core";
import { getKeyName, getMemberName, isMember, isTarget, unwrap, type AnyMember } from "../ast/reading";
import type { Unit } from "../unit";

export interface Slot {
  /** The one expression that is ever stored in it. */
  value: NodePath<t.Expression>;
  /** Its declaration, if no code outside the class can read it. */
  privateField: NodePath | undefined;
  /** Every member expression that may read it. */
  reads: t.Node[];
}

type Field = t.ClassProperty | t.ClassPrivateProperty;

const isField = (node: t.Node): node is Field => node.type === "ClassProperty" || node.type === "ClassPrivateProperty";
const isThis = (node: t.Node): boolean => unwrap(node).type === "ThisExpression";

/** The member of a class that gives `this` its meaning at a place. */
function findClassMember(path: NodePath): NodePath | undefined {
  const owner = path.findParent(
    (parent) => (parent.isFunction() && !parent.isArrowFunctionExpression()) || parent.parent.type === "ClassBody",
  );
  return owner?.parent.type === "ClassBody" ? owner : undefined;
}

const isStatic = (node: t.Node): boolean => node.type === "StaticBlock" || !!(node as Field).static;

/** tsc begins a module with `exports.a = exports.b = void 0`. */
const isPlaceholder = (node: t.Node): boolean =>
  node.type === "AssignmentExpression"
    ? isPlaceholder(node.right)
    : node.type === "UnaryExpression" && node.operator === "void";

/** The statements of a list that assign to a member, as the paths of those assignments. */
const listAssignments = (statements: NodePath<t.Statement>[]): NodePath<t.AssignmentExpression>[] =>
  statements.flatMap((statement) => {
    const expression = statement.isExpressionStatement() && statement.get("expression");
    return expression && expression.isAssignmentExpression({ operator: "=" }) ? [expression] : [];
  });

export class Slots {
  readonly #unit: Unit;
  readonly #known = new Map<t.Node, Map<string, Slot | undefined>>();

  constructor(unit: Unit) {
    this.#unit = unit;
  }

  /** The slot that a member expression at this place reads, if it reads one. */
  find(node: AnyMember, path: NodePath): Slot | undefined {
    const name = getMemberName(node);
    const object = unwrap(node.object);
    if (name === undefined) return undefined;
    if (object.type === "ThisExpression") {
      const member = findClassMember(path);
      return member && this.#getField(member.parentPath as NodePath<t.ClassBody>, name, isStatic(member.node));
    }
    if (object.type !== "Identifier") return undefined;
    const binding = path.scope.getBinding(object.name);
    if (!binding) return object.name === "exports" ? this.#getExport(name) : undefined;
    return binding.constant && binding.path.isClass()
      ? this.#getField(binding.path.get("body") as NodePath<t.ClassBody>, name, true)
      : undefined;
  }

  #remember(owner: t.Node, key: string, find: () => Slot | undefined): Slot | undefined {
    const slots = this.#known.get(owner) ?? new Map<string, Slot | undefined>();
    this.#known.set(owner, slots);
    if (!slots.has(key)) slots.set(key, find());
    return slots.get(key);
  }

  /** The members of that name in a part of the file, on any object. */
  #listUses(root: t.Node, name: string): { reads: t.Node[]; writes: [target: AnyMember, parent: t.Node][] } {
    const reads: t.Node[] = [];
    const writes: [AnyMember, t.Node][] = [];
    this.#unit.babel.types.traverse(root, (node, ancestors) => {
      const parent = ancestors.at(-1);
      if (node.type === "ObjectPattern") reads.push(...node.properties.filter((item) => mayTake(item, name)));
      if (!isMember(node) || getMemberName(node) !== name) return;
      if (isTarget(parent!.node, parent!.key, ancestors.at(-2)?.node)) writes.push([node, parent!.node]);
      else reads.push(node);
    });
    return { reads, writes };
  }

  #getField(body: NodePath<t.ClassBody>, name: string, wantsStatic: boolean): Slot | undefined {
    return this.#remember(body.node, `${wantsStatic} ${name}`, () => {
      const members = body.get("body");
      const field = members.find(
        (member): member is NodePath<Field> =>
          isField(member.node) &&
          isStatic(member.node) === wantsStatic &&
          getKeyName(member.node.key, (member.node as t.ClassProperty).computed) === name,
      );
      // A decorator may put anything there, as an injector does.
      if (field?.node.decorators?.length) return undefined;
      const { reads, writes } = this.#listUses(body.node, name);
      const value = field?.node.value
        ? (field.get("value") as NodePath<t.Expression>)
        : findConstructorValue(members, name, wantsStatic);
      const allowedWrites = field?.node.value ? 0 : 1;
      if (!value || writes.length !== allowedWrites) return undefined;
      if (
        this.#listUses(this.#unit.program.node, name).writes.some(
          ([target]) => !isThis(target.object) && !isExports(target.object),
        )
      )
        return undefined;
      const isPrivate =
        field?.node.value && (name.startsWith("#") || (field.node as t.ClassProperty).accessibility === "private");
      return { value, privateField: isPrivate ? field : undefined, reads };
    });
  }

  #getExport(name: string): Slot | undefined {
    const { program } = this.#unit;
    return this.#remember(program.node, name, () => {
      const { reads, writes } = this.#listUses(program.node, name);
      const real = writes.filter(([target, parent]) => isExports(target.object) && !isPlaceholder(parent));
      const assignment = listAssignments(program.get("body")).find(({ node }) => node === real[0]?.[1]);
      return real.length === 1 && assignment
        ? { value: assignment.get("right"), privateField: undefined, reads }
        : undefined;
    });
  }
}

const isExports = (node: t.Node): boolean => node.type === "Identifier" && node.name === "exports";

const mayTake = (property: t.ObjectPattern["properties"][number], name: string): boolean =>
  property.type === "ObjectProperty" && getKeyName(property.key, property.computed) === name;

/** For targets before ES2022, tsc moves a field's value into the constructor. */
function findConstructorValue(
  members: NodePath[],
  name: string,
  wantsStatic: boolean,
): NodePath<t.Expression> | undefined {
  const constructor = members.find((member): member is NodePath<t.ClassMethod> =>
    member.isClassMethod({ kind: "constructor" }),
  );
  if (!constructor || wantsStatic) return undefined;
  const setsField = ({ node: { left } }: NodePath<t.AssignmentExpression>): boolean =>
    isMember(left) && isThis(left.object) && getMemberName(left) === name;
  return listAssignments(constructor.get("body").get("body")).find(setsField)?.get("right");
}
