import type { NodePath, template, types as t } from "@babel/core";
import type { Level } from "@mlog/runtime/levels";
import { Edits } from "./ast/edits";
import type { Host } from "./host";
import type { Settings } from "./options/settings";

export interface Babel {
  types: typeof t;
  template: typeof template;
}

/** One call or marker, and whether the build keeps it. */
export interface SiteReport {
  kind: "call" | "enabled" | "logFunc" | "logFile" | "trace" | "alsoStrip";
  level: Level;
  logger: string;
  line: number;
  column: number;
  /** The traced function, or for `alsoStrip` the function that is called. */
  name?: string;
  kept: boolean;
}

/** What the plugin leaves in Babel's `metadata.mlog`. */
export interface Metadata {
  sites: SiteReport[];
  warnings: string[];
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
  mlogSource?: { line: number; column: number };
}

const getStart = ({ loc }: t.Node): MappedLocation["mlogSource"] =>
  (loc as MappedLocation | null | undefined)?.mlogSource ?? loc?.start;

export const getLine = (node: t.Node): number => getStart(node)?.line ?? 0;

const getColumn = (node: t.Node): number => (getStart(node)?.column ?? 0) + 1;

export const isOwnName = (node: t.Node | null | undefined): boolean =>
  node?.type === "Identifier" && node.name.startsWith("_mlog");
