import { createStorage } from "#platform/create-storage";
import type { Data } from "./entry";
import type { Envelope } from "./envelope";
import type { Scope } from "./facts";
import { merge } from "./merge";
import { state } from "./state";

export const getScope = (): Scope | undefined => (state.storage ? state.storage.getStore() : state.scope);

/** Gives an envelope the scope that is current, and in a task the call that it belongs to there. */
export function setScope(envelope: Envelope): void {
  const scope = getScope();
  envelope.scope = scope;
  if (scope?.task) envelope.call = scope.task.adopt(envelope.call);
}

export function runInScope<Result>(scope: Scope, fn: () => Result): Result {
  // The storage is made on first use, because it slows every promise in the program.
  state.storage ??= createStorage();
  if (state.storage) return state.storage.run(scope, fn);
  const outer = state.scope;
  state.scope = scope;
  try {
    return fn();
  } finally {
    state.scope = outer;
  }
}

/**
 * Adds data to every entry that is logged during `fn`, and gives what `fn` gives. In Node it follows awaits, timers
 * and callbacks. In a browser, traced functions carry it across their awaits.
 */
export function withContext<Result>(data: Data, fn: () => Result): Result {
  const outer = getScope();
  return runInScope({ context: merge(outer?.context, data), task: outer?.task }, fn);
}
