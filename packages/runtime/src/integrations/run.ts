// The runtime's side of `mlog run`.
import type { Writer } from "../appenders/appender";
import { openFile } from "../appenders/file";
import { reportRuleProblems } from "../config/redact";
import type { Rule, Source } from "../core/facts";
import { ALL } from "../core/levels";
import { storedLayout } from "../layouts/json";
import { useFullPipeline } from "../pipeline/full";
import { findLevelRule } from "../pipeline/level-rules";
import { retain } from "../pipeline/lifetime";
import { setCommandSecrets } from "../pipeline/node/secrets";
import { Output } from "../pipeline/output";
import { createPlan, DEFAULT_CONSOLE } from "../pipeline/plan";
import { replan } from "../pipeline/replan";
import { tree, type SourceSettings } from "../pipeline/tree";
import { fs } from "../platform/node/builtins";
import { mainThreadNotice } from "../platform/node/threads";
import { writeAll } from "../platform/node/write-all";
import { createSecrets } from "../values/secrets/secrets";

// The program may replace it later.
const { openSync } = fs;

/**
 * Holds nothing back, so no signal handler is needed: one would keep Ctrl-C from ending a busy loop. The File appender
 * looks at the file before each write, which would inflate the traced times, so it takes over only after a failure.
 */
function openAtOnce(fileName: string): Writer {
  let fd: number | undefined;
  let careful: Writer | undefined;
  return {
    write(envelope, layout) {
      if (!careful) {
        const bytes = Buffer.from(layout!(envelope) + "\n");
        try {
          fd ??= openSync(fileName, "a");
          return writeAll(fd, bytes);
        } catch {
          careful = openFile({ fileName, sync: true });
        }
      }
      careful.write(envelope, layout);
    },
  };
}

function openOutput(fileName: string): Output {
  const traits = { defaultLayout: storedLayout, keepsFormat: true };
  const output = new Output({ path: "--out", traits, target: undefined, open: () => openAtOnce(fileName) });
  retain(output);
  return output;
}

/** Whether only the program's own configuration keeps the source off. `MLOG` and `setLevel` still have their say. */
const isOffByConfiguration = (settings: SourceSettings, source: Source): boolean =>
  !source.isQuietByDefault && findLevelRule(source.logger) === undefined && !createPlan(source, settings);

function sendToFile(output: Output, settings: SourceSettings, source: Source): SourceSettings {
  const configured = settings.destinations.filter((destination) => destination !== DEFAULT_CONSOLE);
  const withFile = { ...settings, destinations: [...configured, output] };
  return isOffByConfiguration(withFile, source) ? { ...settings, level: ALL, destinations: [output] } : withFile;
}

function passTracedCalls(settings: SourceSettings, source: Source): SourceSettings {
  return source.name && isOffByConfiguration(settings, source) ? { ...settings, level: ALL } : settings;
}

/**
 * A file gets every logger's entries, and also those of the sites below the configured level, which the program's own
 * appenders are spared. Without a file, traced functions pass the configured level. Filters, middleware and redaction
 * still hold.
 */
export function capture(fileName: string | undefined): void {
  const output = fileName ? openOutput(fileName) : undefined;
  tree.adapt = output ? (settings, source) => sendToFile(output, settings, source) : passTracedCalls;
  useFullPipeline();
  replan("");
}

/** Adds rules to whatever the program configures. */
export function addRedactRules(rules: Rule[]): void {
  setCommandSecrets(createSecrets(rules));
  useFullPipeline();
  if (!mainThreadNotice?.isInWorker) reportRuleProblems(rules, () => "--redact");
}
