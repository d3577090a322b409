import { relative, sep } from "node:path";
import type { NodePath, template, types as t } from "@babel/core";
import { Edits } from "./ast/edits";
import type { Host } from "./host";
import type { Metadata, SiteReport } from "./metadata";
import type { Settings } from "./options/settings";

export interface Babel {
  types: typeof t;
  template: typeof template;
}

/** The file that is being compiled, with what every step needs to read and change it. */
export class Unit {
  readonly edits: Edits = new Edits();
  readonly metadata: Metadata = { sites: [], warnings: [] };
  readonly #names = new Map<string, string>();

  constructor(
    readonly babel: Babel,
    readonly program: NodePath<t.Program>,
    readonly settings: Settings,
    readonly host: Host,
  ) {}

  /** The file's one unused name for a role. All start with `_mlog`, by which a second pass knows its own output. */
  name(role: string): string {
    let name = this.#names.get(role);
    if (!name) this.#names.set(role, (name = this.program.scope.generateUid("mlog" + role)));
    return name;
  }

  /** The path from the root of the file that a node was written in. A bundle has many. */
  getFile(node: t.Node): string {
    const source = getStart(node)?.file;
    return source ? relative(this.settings.root, source).split(sep).join("/") : this.settings.file;
  }

  report(node: t.Node, site: Omit<SiteReport, "line" | "column" | "logger">): void {
    const { logger } = this.settings;
    const isFunction = site.name && site.kind !== "alsoStrip";
    this.metadata.sites.push({
      ...site,
      logger: isFunction ? `${logger}/${site.name}` : logger,
      line: getLine(node),
      column: getColumn(node),
    });
  }

  warn(node: t.Node, message: string): void {
    this.metadata.warnings.push(`mLog: ${this.settings.file}:${getLine(node)}: ${message}`);
  }

  fail(node: t.Node, message: string): never {
    const error = this.program.hub.buildError(node, `mLog: ${message}`, SyntaxError);
    throw Object.assign(error, { mlogPlace: `${this.settings.file}:${getLine(node)}:${getColumn(node)}` });
  }
}

/** In a file that another compiler wrote, the host adds where each node starts in the source. */
export interface MappedLocation extends t.SourceLocation {
  mlogSource?: {
    line: number;
    column: number;
    /** The absolute path of the source, if that is not the file which the settings name. */
    file?: string;
    /** What an identifier was called before it was minified. */
    name?: string;
  };
}

const getStart = ({ loc }: t.Node): MappedLocation["mlogSource"] =>
  (loc as MappedLocation | null | undefined)?.mlogSource ?? loc?.start;

export const getLine = (node: t.Node): number => getStart(node)?.line ?? 0;

/** Gives each part of a function's name, such as `t.add`, the spelling that it has in the source. */
export function restoreName(path: NodePath, name: string): string {
  if (!getStart(path.node)?.file) return name;
  const originals = new Map<string, string>();
  function note(node: t.Node | null | undefined): void {
    if (node?.type === "MemberExpression") [node.object, node.property].forEach(note);
    if (node?.type === "PrivateName") note(node.id);
    if (node?.type !== "Identifier" || originals.has(node.name)) return;
    const original = getStart(node)?.name;
    originals.set(node.name, original && /^[\p{IDC}$]+$/u.test(original) ? original : node.name);
  }
  // A name is made of the function's own, and those of the classes, properties and variables that hold it.
  path.find((at) => {
    const { id, key, left } = at.node as { id?: t.Node; key?: t.Node; left?: t.Node };
    [id, key, left].forEach(note);
    return at.isStatement();
  });
  return name.replace(/[\p{IDC}$]+/gu, (part) => originals.get(part) ?? part);
}

const getColumn = (node: t.Node): number => (getStart(node)?.column ?? 0) + 1;

export const isOwnName = (node: t.Node | null | undefined): boolean =>
  node?.type === "Identifier" && node.name.startsWith("_mlog");
