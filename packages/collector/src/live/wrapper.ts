import { isCausedByRuntime } from "@mlog/runtime/live";
import { ownDescriptor } from "../reflect";
import { originals, silently, unwrap } from "../silence";
import { apply, construct, functionToString, get, hasClassShape, set, sourceOf } from "./built-ins";
import { lendMetadata } from "./metadata";

export type Fn = (...args: unknown[]) => unknown;

/** Hears how a call ended. It never throws. */
export type End = (failed: boolean, outcome: unknown) => void;

/** Hears that a call starts, and gives nothing if the call is not logged. It never throws. */
export type Begin = (args: unknown[], thisArg: unknown, constructed: boolean) => End | undefined;

/** Stands in for `Function.prototype.toString`, which hides a proxy's source. Injectors read parameter names there. */
function toString(this: object): string {
  return silently(() => sourceOf(this));
}

/** Whether a static member is a method that could tell its class from the wrapper, as `this.#count` does. */
export function needsRealReceiver(value: unknown): value is Fn {
  return typeof value === "function" && !hasClassShape(value) && /\b(?:this|super)\b/.test(sourceOf(value));
}

/** A proxy must give the true value of such a property. */
export function isFixed(object: object, key: PropertyKey): boolean {
  const descriptor = ownDescriptor(object, key);
  return descriptor?.writable === false && !descriptor.configurable;
}

/** The engine looks traps up through the handler's prototype, which a program may have added `get` or `set` to. */
const createProxy = (fn: Fn, traps: ProxyHandler<Fn>): Fn => new Proxy(fn, Object.setPrototypeOf(traps, null));

/**
 * A proxy shares the original's name, length, prototype and statics, and stays in step with them. The original never
 * sees it, as `new.target` or as the receiver of a static member. The hot paths call no built-in that could be wrapped.
 */
export function createWrapper(original: Fn, getBegin: () => Begin | undefined): Fn {
  let statics: WeakMap<object, Fn> | undefined;
  /** The way back from a stand-in to its static method. */
  let methods: WeakMap<object, Fn> | undefined;

  function run(thisArg: unknown, args: unknown[], newTarget?: Fn): unknown {
    const end = isCausedByRuntime() ? undefined : getBegin()?.(args, thisArg, !!newTarget);
    if (!end) return newTarget ? construct(original, args, newTarget) : apply(original, thisArg, args);
    let result;
    try {
      result = newTarget ? construct(original, args, newTarget) : apply(original, thisArg, args);
    } catch (error) {
      end(true, error);
      throw error;
    }
    end(false, result);
    return result;
  }

  function adapt(method: Fn): Fn {
    if (method === functionToString || unwrap(method) === functionToString) return toString as Fn;
    if (!needsRealReceiver(method)) return method;
    const adapted = createProxy(method, {
      apply(_, thisArg, args) {
        if (thisArg !== wrapper) return apply(method, thisArg, args);
        const result: unknown = apply(method, original, args);
        return result === original ? wrapper : result;
      },
    });
    originals.set(adapted, unwrap(method));
    (methods ??= new WeakMap()).set(adapted, method);
    lendMetadata(method, adapted);
    return adapted;
  }

  const wrapper: Fn = createProxy(original, {
    apply: (_, thisArg, args) => run(thisArg, args),
    construct: (_, args, newTarget) =>
      run(undefined, args, newTarget === wrapper ? original : (newTarget as Fn)) as object,
    get(_, key, receiver) {
      const value: unknown = get(original, key, receiver === wrapper ? original : receiver);
      if (typeof value !== "function") return value;
      return silently(() => {
        statics ??= new WeakMap();
        let adapted = statics.get(value);
        if (!adapted) statics.set(value, (adapted = adapt(value as Fn)));
        // What stands under a symbol, such as `promisify.custom`, is a hook that others take away and compare.
        const isHook = typeof key === "symbol" && Symbol.keyFor(key) !== undefined;
        return adapted === value || isHook || isFixed(original, key) ? value : adapted;
      });
    },
    // A program that saves a static method and puts it back must not leave our stand-in behind.
    set: (_, key, value, receiver) =>
      set(
        original,
        key,
        silently(() => methods?.get(value as object)) ?? value,
        receiver === wrapper ? original : receiver,
      ),
  });
  originals.set(wrapper, unwrap(original));
  return wrapper;
}
