import { createFaultReporter, describeError, report } from "./reports";
import type { Run } from "./run";
import { createRunner, getChildOutputs, type Host } from "./runner";
import { looseSnapshot, snapshot } from "./snapshot";
import { indexSubscribers } from "./subscriptions";
import { startTickers } from "./tickers";
import type { Change, Engine, EngineOptions } from "./types";

const DEFAULT_LIMITS = { keys: 100_000, runMs: 1000 };
const MAX_WAITING = 10_000;
const MAX_CONSEQUENCES = 1_000_000;

interface Queued {
  name: string;
  value: unknown;
  stores: boolean;
  cause: Run | undefined;
}

export function createEngine({ rules, values: saved, limits: given, log = {} }: EngineOptions): Engine {
  const limits = { keys: given?.keys ?? DEFAULT_LIMITS.keys, runMs: given?.runMs ?? DEFAULT_LIMITS.runMs };
  const noRoom = `the limit of ${limits.keys} stored keys is reached. Use fewer keys, or raise limits.keys`;
  const tooMany = `one event has led to ${MAX_CONSEQUENCES} others, which is the limit. Narrow the subscriptions`;
  const values = new Map(saved);
  const rulesByKey = new Map(rules.map((rule) => [rule.key, rule]));
  const longestKey = rules.reduce((most, { key }) => Math.max(most, key.length), 0);
  const listeners: ((change: Change) => void)[] = [];
  const faults = { event: createFaultReporter(), room: createFaultReporter(), listener: createFaultReporter() };
  // All that follows from one event runs before the next event from outside, so a burst gives the same as a trickle.
  let waiting: Queued[] = [];
  let consequences: Queued[] = [];
  let scheduled: NodeJS.Immediate | undefined;
  let draining = false;
  let closed = false;
  let version = 0;

  const host: Host = { values, limits, current: undefined, stopped: false, commit, drain };
  const runners = rules.map((rule) => createRunner(rule, host));
  const findRunners = indexSubscribers(runners, ({ status }) => status.rule.subscribe);
  const wants = (name: string): boolean => findRunners(name).length > 0;
  const stopTickers = startTickers(wants, (name, value) => {
    emit(name, value, false);
    drain();
  });

  function store(key: string, value: unknown): boolean {
    if (value === undefined) {
      if (values.delete(key)) version++;
      return true;
    }
    // A rule's own key always has room, so that a flood of topics cannot silence an alert.
    if (values.size >= limits.keys && !values.has(key) && !rulesByKey.has(key)) return false;
    values.set(key, value);
    version++;
    return true;
  }

  function schedule(): void {
    if (!draining) scheduled ??= setImmediate(drain);
  }

  function commit(change: Change, run: Run): string | undefined {
    const { key, value } = change;
    if (change.subkey !== undefined && rulesByKey.has(key)) return "that is another rule's key. Use another subkey";
    if (consequences.length >= MAX_CONSEQUENCES) return tooMany;
    if (!store(key, value)) return noRoom;
    if (wants(key)) {
      consequences.push({ name: key, value, stores: false, cause: run });
      schedule();
    }
    const outer = host.current;
    host.current = run;
    try {
      announce(change);
    } finally {
      host.current = outer;
    }
    return undefined;
  }

  function announce(change: Change): void {
    const { key, value } = change;
    if (log.changes) report("info", `${key} is now ${JSON.stringify(value)}`, key);
    for (const listener of listeners) {
      try {
        listener(change);
      } catch (error) {
        faults.listener.add(`a listener failed on ${JSON.stringify(key)}: ${describeError(error)}`, key);
      }
    }
  }

  function emit(name: string, given: unknown, stores = true): void {
    if (closed) return;
    const cause = host.current;
    try {
      if (typeof name !== "string") throw new TypeError("its name must be a string");
      if (cause && consequences.length >= MAX_CONSEQUENCES) throw new RangeError(tooMany);
      const value = stores ? snapshot(given ?? null) : looseSnapshot(given);
      (cause ? consequences : waiting).push({ name, value, stores, cause });
    } catch (error) {
      const key = describeError(name);
      return faults.event.add(`the event ${JSON.stringify(key)} is refused: ${describeError(error)}`, key);
    }
    // A full queue makes the sender wait, so nothing is dropped.
    if (waiting.length >= MAX_WAITING) drain();
    else schedule();
  }

  function clear(name: string): void {
    if (closed) return;
    waiting.push({ name, value: undefined, stores: true, cause: undefined });
    schedule();
  }

  function dispatch({ name, value, stores, cause }: Queued): void {
    if (stores && !store(name, value)) faults.room.add(`${JSON.stringify(name)} is not stored: ${noRoom}`, name);
    for (const runner of findRunners(name)) {
      const { rule, stopped } = runner.status;
      if (log.rules && !stopped) {
        host.current = cause;
        report("info", `rule ${JSON.stringify(rule.key)} runs on ${name}`, rule.key);
        host.current = undefined;
      }
      runner.run({ key: name, name, value }, cause);
    }
  }

  function settle(): void {
    if (consequences.length === 0) return;
    // The loop also reaches what is added while it runs.
    for (const event of consequences) dispatch(event);
    consequences = [];
  }

  function drain(): void {
    if (draining || host.current) return;
    if (scheduled) clearImmediate(scheduled);
    scheduled = undefined;
    draining = true;
    const batch = waiting;
    waiting = [];
    try {
      settle();
      for (const event of batch) {
        dispatch(event);
        settle();
      }
    } finally {
      draining = false;
    }
    // These came from reports on the batch. Leaving them for the next turn keeps every drain finite.
    if (waiting.length > 0) schedule();
  }

  function describe(key: string): Omit<Change, "value"> | undefined {
    const own = rulesByKey.get(key);
    if (own) return { key, rule: own, outputs: own };
    for (let end = key.lastIndexOf("/", longestKey); end > 0; end = key.lastIndexOf("/", end - 1)) {
      const rule = rulesByKey.get(key.slice(0, end));
      const subkey = key.slice(end + 1);
      if (rule?.source.includes("setChild")) return { key, rule, subkey, outputs: getChildOutputs(rule, subkey) };
    }
    return undefined;
  }

  function stop(): void {
    if (host.stopped) return;
    // A listener may ask in the middle of a batch, whose other events must still run.
    if (draining || host.current) return void Promise.resolve().then(stop);
    stopTickers();
    drain();
    host.stopped = true;
    for (const runner of runners) runner.release();
    closed = true;
    drain();
    for (const runner of runners) runner.close();
    for (const reporter of Object.values(faults)) reporter.flush();
  }

  return {
    emit,
    clear,
    wants,
    drain,
    values,
    get version() {
      return version;
    },
    onChange: (listener) => void listeners.push(listener),
    describe,
    getStatuses: () => runners.map(({ status }) => ({ ...status })),
    stop,
  };
}
