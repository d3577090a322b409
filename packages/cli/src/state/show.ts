import { Console } from "node:console";
import { Writable } from "node:stream";
import { inspect } from "node:util";
import { configure, type Entry } from "@mlog/runtime";
import { escapeText } from "@mlog/runtime/internal";
import { countOf } from "../counts";
import { printNote } from "../output";
import { createOutlet } from "./outlet";

const EXIT_WAIT_MS = 2000;

const changes = createOutlet(process.stdout, "standard output");
const notes = createOutlet(process.stderr, "standard error");
let unwritten = 0;
const countWritten = (): void => void unwritten--;

export async function waitForReader(): Promise<void> {
  await changes.waitForReader();
  await notes.waitForReader();
}

/** Ends the process once its output is written. After a signal, a reader gets only a moment more. */
export function exitAfterOutput(interrupted: Promise<unknown>): void {
  changes.reportDropped();
  notes.reportDropped();
  process.stdout.write("", () => process.stderr.write("", () => process.exit()));
  void interrupted.then(() =>
    setTimeout(() => {
      if (unwritten) printNote(`Up to ${countOf(unwritten, "line")} still waited for standard output at the end.`);
      process.exit();
    }, EXIT_WAIT_MS),
  );
}

function formatValue(value: unknown): string {
  try {
    return JSON.stringify(value) ?? String(value);
  } catch {
    return inspect(value, { breakLength: Infinity });
  }
}

/** The line begins with a time, so it is never taken for an entry if it reaches a followed file. */
export function showChange(key: string, value: unknown): void {
  if (!changes.admit()) return;
  unwritten++;
  process.stdout.write(`${new Date().toISOString()} ${escapeText(`${key} = ${formatValue(value)}`)}\n`, countWritten);
}

/** Every line gets a prefix, so a rule that prints an entry cannot feed itself through a followed file. */
function showLines(label: string, text: string): void {
  for (const line of text.trimEnd().split("\n")) if (notes.admit()) printNote(`${label}: ${line}`);
}

function showEntry({ level, message, error }: Entry): void {
  showLines(level, error?.message && !message.includes(error.message) ? `${message} (${error.message})` : message);
}

/** Puts the engine's own entries, such as faults, and what rules write to `console` on standard error. */
export function showEntries(): void {
  configure({ loggers: [{ root: true, level: "all", appenders: [showEntry] }] });
  const stdout = new Writable({
    write(bytes: Buffer, _, done) {
      showLines("console", bytes.toString());
      done();
    },
  });
  globalThis.console = new Console({ stdout });
}
