import type { Plan } from "../core/envelope";
import type { FileInfo, Source } from "../core/facts";
import { LEVELS, type Level } from "../core/levels";
import type { CallerKeys } from "../values/snapshot";
import { emit } from "./emit";
import { GET_DATA, type HasData } from "./logger-data";

/**
 * A site's level and line. A traced function adds its name, the keys by which its caller gives values, what it is given
 * to if it has no name, and whether it is a generator.
 */
export type SiteRow = [
  level: Level,
  line: number | undefined,
  name?: string,
  callerKeys?: CallerKeys,
  label?: string,
  isGenerator?: boolean,
];

/** Reading past the end would find what the program has put on `Array.prototype`. */
export const readItem = <Index extends number>(row: SiteRow, index: Index): SiteRow[Index] | undefined =>
  index < row.length ? row[index] : undefined;

// These are no members of Site, so that a bundle with no traced function leaves them out.
export const getCallerKeys = (site: Site): CallerKeys | undefined => readItem(site.row, 3);
export const getLabel = (site: Site): string | undefined => readItem(site.row, 4);
export const isGenerator = (site: Site): boolean => readItem(site.row, 5) === true;

/** The static descriptor of one log call or traced function. */
export class Site implements Source {
  readonly level: Level;
  readonly rank: number;
  readonly logger: string;
  readonly file: string;
  readonly line: number | undefined;
  readonly name: string | undefined;
  readonly isQuietByDefault: boolean;
  readonly enterMessage: string;
  readonly exitMessage: string;
  readonly row: SiteRow;
  /** It is `undefined` while the site is off. */
  plan: Plan | undefined;

  constructor({ logger, file, library }: FileInfo, row: SiteRow) {
    const level = row[0];
    const name = readItem(row, 2);
    this.level = level;
    this.rank = LEVELS.indexOf(level);
    this.logger = name ? `${logger}/${name}` : logger;
    this.file = file;
    this.line = row[1];
    this.name = name;
    this.row = row;
    this.isQuietByDefault = library === true;
    this.enterMessage = name ? `Enter ${name}: ${file}` : "";
    this.exitMessage = name ? `Exit ${name}: ${file}` : "";
  }

  log(...args: unknown[]): void {
    // Evaluating the arguments may have switched the site off.
    if (this.plan) emit(this, this.plan, args);
  }

  /** Logs a call on a logger that `mLog.with` made. */
  logWith(child: HasData | undefined, ...args: unknown[]): void {
    if (this.plan) emit(this, this.plan, args, child?.[GET_DATA]);
  }
}
