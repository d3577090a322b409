import { isProxy } from "#platform/host";
import { beginOwnWork } from "../../core/guard";
import { state } from "../../core/state";
import { findProperty } from "../../values/find-property";

type Then = (...callbacks: unknown[]) => unknown;
type Settled = (failed: boolean, outcome: unknown) => void;

// The program may replace `Reflect.apply` later with a function that it traces.
const apply = Reflect.apply;

// The global Promise may be a library's replacement.
const nativePrototype: unknown = /* @__PURE__ */ Object.getPrototypeOf(/* @__PURE__ */ (async () => {})());

const isPlainPromise = (value: object): boolean =>
  Object.getPrototypeOf(value) === nativePrototype &&
  !Object.hasOwn(value, "then") &&
  !Object.hasOwn(value, "constructor");

/** Tells the commonest result from a thenable without looking at descriptors, which would take ten times as long. */
const isPlainData = (value: unknown): boolean =>
  Object(value) !== value ||
  (!isProxy(value) && Object.getPrototypeOf(value) === Object.prototype && !("then" in (value as object)));

/** `await` subscribes to a native promise without calling `then`, and delays no other subscriber. */
async function watch(promise: unknown, settled: Settled): Promise<void> {
  try {
    settled(false, await promise);
  } catch (error) {
    settled(true, error);
  }
}

/**
 * Tells when the value that an async function returned has settled, adding no tick and no call of `then`.
 * A thenable may start work in `then`, which only the engine may call. So the result is a stand-in for the function
 * to return in its place, which passes that one call on.
 */
export function followResult(value: unknown, settled: Settled): object | undefined {
  let then: unknown;
  const outer = beginOwnWork();
  try {
    // A getter or a trap would see a second read of `then`, so such a value counts as settled.
    then = isPlainData(value) ? undefined : findProperty(value, "then")?.value;
    if (typeof then === "function" && isPlainPromise(value as object)) return void watch(value, settled);
  } catch {
    // The program has broken a built-in, so the value cannot be followed and counts as settled too.
    then = undefined;
  } finally {
    state.work = outer;
  }
  return typeof then === "function" ? createStandIn(value, then as Then, settled) : void settled(false, value);
}

function createStandIn(value: unknown, then: Then, settled: Settled): object {
  return {
    then(resolve: (value: unknown) => void, reject: (error: unknown) => void): void {
      let done = false;
      const finish = (failed: boolean, outcome: unknown): void => {
        if (done) return;
        done = true;
        if (!failed) return resolve(followResult(outcome, settled) ?? outcome);
        settled(true, outcome);
        reject(outcome);
      };
      try {
        apply(then, value, [(result: unknown) => finish(false, result), (error: unknown) => finish(true, error)]);
      } catch (error) {
        finish(true, error);
      }
    },
  };
}
