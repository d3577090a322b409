import type { Plan } from "../core/envelope";
import type { FileInfo, Source } from "../core/facts";
import { LEVELS, type Level } from "../core/levels";
import type { CallerKeys } from "../values/snapshot";
import { emit } from "./emit";
import { GET_DATA, type HasData } from "./logger-data";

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
  readonly callerKeys: CallerKeys | undefined;
  /** It is `undefined` while the site is off. */
  plan: Plan | undefined;

  constructor(
    { logger, file, library }: FileInfo,
    level: Level,
    line: number | undefined,
    name: string | undefined,
    callerKeys?: CallerKeys,
  ) {
    this.level = level;
    this.rank = LEVELS.indexOf(level);
    this.logger = name ? `${logger}/${name}` : logger;
    this.file = file;
    this.line = line;
    this.name = name;
    this.callerKeys = callerKeys;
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
