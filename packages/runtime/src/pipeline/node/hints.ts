// Someone who switches a level on and sees nothing cannot tell why. These hints say why, and only to one who asked.
import type { Destination } from "../../core/envelope";
import type { FileInfo, Source } from "../../core/facts";
import { DEBUG, LEVEL_NAMES, LEVELS, OFF, parseLevel, parseThreshold } from "../../core/levels";
import type { LevelRules } from "../../core/levels";
import { findNearestName, isInBranch, normalizeName } from "../../core/names";
import { fs } from "../../platform/node/builtins";
import { isExiting, onExit } from "../../platform/node/exit";
import { mainThreadNotice } from "../../platform/node/threads";
import { getShared } from "../../platform/shared";
import { escapeText } from "../../values/text";

/** The names of the rules that have had a hint. One each is enough. */
const explained = /* @__PURE__ */ getShared("explained", () => new Set<string>());
/** The names in `MLOG` that have not yet decided a level. */
const unused = /* @__PURE__ */ getShared("unusedRules", () => new Set<string>());

function explain(names: string[], text: string): void {
  if (names.every((name) => explained.has(name))) return;
  names.forEach((name) => explained.add(name));
  try {
    fs.writeSync(2, `mLog: ${escapeText(text)}\n`);
  } catch {
    // A hint is no entry, so it may be lost with a closed stderr.
  }
}

/** It is one line, since a stack would look like a crash. */
export function hintAtWrongFilter(error: unknown): void {
  explain(["MLOG"], `ignored MLOG: ${(error as Error).message}. A filter looks like info,src/db=debug.`);
}

function hintAtUnusedRules(): void {
  if (!isExiting()) return;
  unused.forEach((name) =>
    explain(
      [name],
      `MLOG names ${name}, but no log call or traced function ran under that name. A name is a file's path without ` +
        `its extension, then perhaps a function, as in src/db/Pool.query. If the name is right, the build may lack ` +
        `the plugin or have removed the calls. "mlog sites" lists the names and what a build keeps.`,
    ),
  );
}

/** Names, when the program ends, those of these rules that never decided a level. It forgets earlier ones. */
export function watchRules(rules: LevelRules): void {
  unused.clear();
  rules.forEach((rank, name) => {
    if (name && rank !== OFF) unused.add(name);
  });
  if (unused.size) onExit(hintAtUnusedRules);
}

export function noteUsedRule(name: string): void {
  unused.delete(name);
}

/** Speaks if a rule asks a file for more than its build kept. */
export function hintAtRemovedLevel(
  rules: LevelRules,
  { logger, file, library, level }: FileInfo,
  sites: Source[],
): void {
  if (!level || !rules.size) return;
  const builtRank = parseThreshold(level);
  const fileName = normalizeName(logger);
  const nearest = findNearestName(rules, logger);
  rules.forEach((rank, name) => {
    if (rank <= builtRank) return;
    // A level for everything is not aimed at someone else's library.
    const isAimedAtFile = name === nearest ? name !== "" || !library : isInBranch(name, fileName);
    if (!isAimedAtFile) return;
    // The build's own filter may have kept more of one function.
    if (sites.some((site) => site.rank > builtRank && isInBranch(normalizeName(site.logger), name))) return;
    const rule = name ? `${name}=${LEVELS[rank]}` : LEVELS[rank];
    explain(
      [name],
      `${rule} is switched on, but ${file} was built at level ${level}, and what is below that is gone. ` +
        `To keep it, build with the plugin's option "level": "${rule}".`,
    );
  });
}

/** Speaks if a Recorder is there to hold a file's debug entries, and the build has removed them. */
export function hintAtEmptyRecorder(
  { file, library, level }: FileInfo,
  getDestinations: (rank: number) => readonly Destination[],
): void {
  if (!level || library || parseThreshold(level) >= DEBUG) return;
  if (!getDestinations(DEBUG).some((destination) => destination.target && destination.takes(DEBUG))) return;
  explain(
    ["(recorder)"],
    `a Recorder is set to hold debug entries and traced calls, but ${file} was built at level ${level}, and what is ` +
      `below that is gone. To keep it, build with the plugin's option "level": "debug".`,
  );
}

/** Speaks if a logger is silent only because the main thread's configuration does not reach this worker. */
export function hintAtSilentWorker(): void {
  if (!mainThreadNotice?.isInWorker || !mainThreadNotice.getVersion()) return;
  explain(
    ["(worker)"],
    `this worker thread's loggers write nowhere. Of the main thread's configuration it gets only the redact rules. ` +
      `Call configure in the worker too.`,
  );
}

/** Speaks if a rule could have switched on a marker that was never compiled. */
export function hintAtMissingPlugin(rules: LevelRules, level: unknown): void {
  if (!rules.size) return;
  const known = LEVEL_NAMES.find((name) => typeof level === "string" && name === level.toLowerCase());
  const markerRank = known ? parseLevel(known) : DEBUG;
  explain(
    Array.from(rules.keys()).filter((name) => rules.get(name)! >= markerRank),
    `a trace marker ran without being compiled, so it traces nothing. Add @mlog/babel-plugin or @mlog/unplugin to ` +
      `the build, or start the program with "mlog run".`,
  );
}
