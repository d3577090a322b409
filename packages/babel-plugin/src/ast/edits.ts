import type { NodePath, types as t } from "@babel/core";
import { block, sequence, number } from "./nodes";

/**
 * Changes the tree directly. Babel's own path methods requeue and rescan scopes on every edit, which takes several
 * times as long as the whole build without them. The plugin updates the scopes once when it is done.
 */
export class Edits {
  /** Code that is not in the output. It is still visited, so that a mistake in it fails every build alike. */
  readonly #gone = new Set<t.Node>();
  readonly #holes = new Set<t.Node>();
  readonly #inserted = new Map<t.Node, t.Node>();
  readonly #lists = new Map<t.Node[], t.Node>();

  drop(node: t.Node | null | undefined): void {
    if (node) this.#gone.add(node);
  }

  isDropped(path: NodePath): boolean {
    if (this.#gone.size === 0) return false;
    for (let at: NodePath | null = path; at; at = at.parentPath) if (this.#gone.has(at.node)) return true;
    return false;
  }

  /** The new node takes over the old one's comments and its place in the source map. */
  replace(path: NodePath, node: t.Node): void {
    const old = this.current(path);
    node.loc ??= old.loc;
    if (old.leadingComments) node.leadingComments = [...old.leadingComments, ...(node.leadingComments ?? [])];
    if (old.trailingComments) node.trailingComments = [...(node.trailingComments ?? []), ...old.trailingComments];
    old.leadingComments = old.trailingComments = null;
    this.put(path, node);
  }

  put(path: NodePath, node: t.Node | null): void {
    (path.container as unknown as Record<string | number, t.Node | null>)[path.key!] = node;
  }

  current(path: NodePath): t.Node {
    return (path.container as unknown as Record<string | number, t.Node>)[path.key!]!;
  }

  removeStatement(path: NodePath): void {
    // The comment is shared with the statement before. Left in, it would let a minifier delete the next call.
    for (const comment of this.current(path).leadingComments ?? [])
      if (/[@#]__(PURE|NO_SIDE_EFFECTS)__/.test(comment.value)) comment.ignore = true;
    if (path.key === "alternate") return this.put(path, null);
    // Lists keep their length until the end, because the paths of later statements hold their index.
    const hole: t.Node = path.inList ? { type: "EmptyStatement" } : block([]);
    this.replace(path, hole);
    this.#holes.add(hole);
    if (path.inList) this.#lists.set(path.container as t.Node[], path.parent);
  }

  removeDeclarator(path: NodePath<t.VariableDeclarator>): void {
    const declaration = path.parent as t.VariableDeclaration;
    if (declaration.declarations.length === 1) this.removeStatement(path.parentPath);
    else declaration.declarations = declaration.declarations.filter((node) => node !== path.node);
  }

  removeMember(path: NodePath): void {
    const body = path.parent as t.ClassBody;
    body.body = body.body.filter((node) => node !== path.node);
  }

  /** Whether the statement was removed, or is a block of nothing but removed ones. */
  isEmptied(node: t.Node): boolean {
    if (this.#holes.has(node)) return true;
    return node.type === "BlockStatement" && node.body.length > 0 && node.body.every((part) => this.isEmptied(part));
  }

  insertBefore(path: NodePath, node: t.Statement): void {
    this.#inserted.set(this.current(path), node);
    this.#lists.set(path.container as t.Node[], path.parent);
  }

  /** Has `finish` close the holes in a block that was given statements from another. */
  adopt(node: t.BlockStatement): void {
    this.#lists.set(node.body, node);
  }

  /** Closes the holes that removed statements left. Their comments move to a neighbour. */
  finish(): void {
    for (const [list, parent] of this.#lists) {
      let comments: t.Comment[] = [];
      let length = 0;
      for (const node of list.flatMap((node) =>
        this.#inserted.has(node) ? [this.#inserted.get(node)!, node] : node,
      )) {
        if (this.#holes.has(node)) {
          comments.push(...(node.leadingComments ?? []), ...(node.trailingComments ?? []));
          continue;
        }
        if (comments.length) node.leadingComments = [...new Set([...comments, ...(node.leadingComments ?? [])])];
        comments = [];
        list[length++] = node;
      }
      list.length = length;
      const [first, last] = [list[0], list.at(-1)];
      if (last && comments.length)
        last.trailingComments = [...new Set([...(last.trailingComments ?? []), ...comments])];
      else if (comments.length) parent.innerComments = [...new Set(comments)];
      // A string that has become the first statement would now be a directive.
      if (first?.type === "ExpressionStatement" && first.expression.type === "StringLiteral") {
        first.expression = sequence(number(0), first.expression);
      }
    }
  }
}
