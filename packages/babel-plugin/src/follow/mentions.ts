import { LEVEL_NAMES } from "@mlog/runtime/levels";
import type { Settings } from "../options/settings";
import { isDependency } from "./files";
import { Follower, isDoubtful, isOurs } from "./follower";

/** A name is worth following if one of these is read from it. */
export const LOGGER_METHODS: string[] = [...LEVEL_NAMES, "enabled", "logFunc", "logFile", "with"];

const METHOD = new RegExp(`\\.(?<!console\\.)(?:${LOGGER_METHODS.join("|")})\\b`, "g");
const RECEIVER = /([\p{IDC}$]+(?:\.[\p{IDC}$]+)*)[\s!?]*$/u;
const SPECIFIER = /\b(from|require|import)\s*\(?\s*["'`]([^"'`\n]+)["'`]/g;
const WORD = /[\p{IDC}$]+/gu;

/** The dotted names that a logger's method is read from, such as `["log_1", "log"]`. */
function findReceivers(code: string): string[][] {
  const names = new Set<string>();
  for (const { index } of code.matchAll(METHOD)) {
    const name = RECEIVER.exec(code.slice(Math.max(index - 120, 0), index))?.[1];
    if (name) names.add(name);
  }
  return [...names].map((name) => name.split("."));
}

/** Whether a name that is used as a logger is imported from a file that passes on one of ours. */
function importsLogger(code: string, follower: Follower): boolean {
  const receivers = findReceivers(code);
  if (receivers.length === 0) return false;
  let end = 0;
  for (const match of code.matchAll(SPECIFIER)) {
    // The names that a statement declares stand before its specifier, and `require(…).name` has one after it.
    const before = code.slice(Math.max(end, match.index - 2000), match.index);
    end = match.index + match[0].length;
    const words =
      before
        .split(/\b(?:import|const|let|var)\s/)
        .at(-1)!
        .match(WORD) ?? ([] as string[]);
    const member = /^\s*\)+\.([\w$]+)/.exec(code.slice(end, end + 100))?.[1];
    for (const [local, ...rest] of receivers) {
      const at = words.lastIndexOf(local!);
      if (at < 0) continue;
      const renamed = words[at - (words[at - 1] === "as" ? 2 : 1)];
      const names = [local, renamed, member, "default"].filter((name) => name !== undefined);
      const paths = [rest, ...names.map((name) => [name, ...rest])];
      const findings = paths.map((path) => follower.find({ specifier: match[2]!, path }));
      if (findings.some((finding) => isOurs(finding) || isDoubtful(finding))) return true;
    }
  }
  return false;
}

/** A word that a file holds if it imports the logger directly. */
function getTelltale(logger: NonNullable<Settings["loggers"]>[number]): string {
  if (typeof logger === "string") return logger;
  const name = logger.name.split(".").at(-1)!;
  return name === "default" ? (/([^/.]+)(\/index)?(\.\w+)?$/.exec(logger.from)?.[1] ?? "") : name;
}

/** A test on the text spares files without loggers a traversal. A tree may come without its text. */
export function mayNeedWork(code: string, settings: Settings, follower: Follower = new Follower(settings)): boolean {
  const { trace, alsoStrip = [], loggers = [], filename } = settings;
  if (!code || trace || /\bmLog\b/.test(code)) return true;
  if (alsoStrip.some((name) => code.includes(name.split(".").at(-1)!))) return true;
  if (isDependency(filename)) return false;
  const isNamed = (word: string): boolean =>
    new RegExp(`(?<![\\w$]|console\\.)${word.replace(/\W/g, "\\$&")}(?![\\w$])`).test(code);
  return loggers.map(getTelltale).some(isNamed) || importsLogger(code, follower);
}
