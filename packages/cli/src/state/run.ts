import { once } from "node:events";
import { checkState, startState, type CheckedConfig, type State } from "@mlog/state";
import { countOf } from "../counts";
import { UserError } from "../errors";
import { identify } from "../files/stats";
import { printNote } from "../output";
import { feedLog } from "./feed";
import { exitAfterOutput, showChange, showEntries } from "./show";

export interface StateOptions {
  log?: string[];
  fromStart?: boolean;
  check?: boolean;
  quiet?: boolean;
}

const SIGNALS = ["SIGINT", "SIGTERM"] as const;

const countRules = ({ rules }: CheckedConfig): string => countOf(rules.length, "rule");

const hasTicker = ({ rules }: CheckedConfig): boolean =>
  rules.some(({ subscribe }) =>
    subscribe.some((name) => /^(?:#|ticker\/.+|\+\/(?:[#+]|tick|minute|quarter|hour))$/.test(name)),
  );

/** What the library refuses is in the rules file, or is a port or a file that the rules file names. */
function failAsUser(error: unknown): never {
  throw new UserError((error as Error).message, { cause: error });
}

function announce(file: string, config: CheckedConfig, state: State, logs: string[]): void {
  printNote(`Running ${countRules(config)} from ${file}.`);
  if (config.data) printNote(`Saving the state to ${config.data.file.path}.`);
  // The host alone, since the address may hold a password.
  if (config.mqtt) printNote(`Using the broker at ${new URL(config.mqtt.uri).host}.`);
  if (state.url) printNote(`Listening on ${state.url}`);
  if (logs.length === 0 && config.rules.some(({ subscribe }) => subscribe.some((name) => name.startsWith("log/"))))
    printNote("Rules subscribe to log entries, but no log is followed. Add --log FILE.");
}

async function run(file: string, options: StateOptions, config: CheckedConfig, ending: AbortController): Promise<void> {
  const { signal } = ending;
  const ended = once(signal, "abort");
  // One file under two spellings would count each entry twice.
  const logs = [...new Map(options.log?.map((log) => [identify(log), log])).values()];
  showEntries();
  const state = await startState(config, { onChange: options.quiet ? undefined : showChange }).catch(failAsUser);
  // A reader that closes the pipe also ends the process, and the state is then saved by an earlier listener.
  process.on("exit", () => {
    if (state.hasUnsavedChanges()) process.exitCode = 1;
  });
  announce(file, config, state, logs);

  const isEndless = config.mqtt || config.http || hasTicker(config);
  const keepAlive = setInterval(() => {}, 2 ** 30);
  try {
    const fed = Promise.all(logs.map((log) => feedLog(state, log, !!options.fromStart, signal)));
    await Promise.race([ended, fed.then(() => (isEndless ? ended : []))]);
    if (!isEndless && logs.length === 0) printNote("There is no log, broker, server or ticker to wait for.");
  } finally {
    ending.abort();
    clearInterval(keepAlive);
    await state.stop().catch(failAsUser);
  }
  printNote("Stopped.");
}

export async function runState(file: string, options: StateOptions): Promise<void> {
  const config = await Promise.resolve(file).then(checkState).catch(failAsUser);
  if (options.check && config.warnings) throw new UserError(config.warnings.join("\n"));
  if (options.check) return void console.log(`No faults in ${countRules(config)}.`);

  const ending = new AbortController();
  // A second signal ends the process at once.
  const interrupted = new Promise((resolve) => SIGNALS.forEach((name) => process.once(name, resolve)));
  void interrupted.then(() => ending.abort());
  try {
    await run(file, options, config, ending);
  } finally {
    // An open pipe, or a timer that a rule set, would keep the process alive.
    setImmediate(() => exitAfterOutput(interrupted));
  }
}
