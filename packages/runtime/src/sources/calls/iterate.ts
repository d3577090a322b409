import type { Call } from "./call";

type Holder = Record<PropertyKey, unknown>;

// The program may replace `Reflect.apply` later with a function that it traces.
const apply = Reflect.apply;

const isObject = (value: unknown): boolean =>
  typeof value === "object" ? value !== null : typeof value === "function";

/** Reads and calls an iterator's method as the engine asks, with the call running meanwhile and paused afterwards. */
function forward(call: Call, iterator: Holder, key: string, line: number | undefined): unknown {
  const method = iterator[key];
  if (typeof method !== "function") {
    // Leaving `for await` waits even for a synchronous iterator that has no `return`, as an array's has not.
    call.pause(line);
    return method;
  }
  return (...args: unknown[]): unknown => {
    call.resume();
    try {
      return apply(method, iterator, args);
    } finally {
      call.pause(line);
    }
  };
}

function open(call: Call, iterable: Holder, key: PropertyKey, line: number | undefined): unknown {
  const method = iterable[key];
  if (typeof method !== "function") return method;
  return (): unknown => {
    const iterator: Holder = apply(method, iterable, []);
    if (!isObject(iterator)) return iterator;
    return {
      get next() {
        return forward(call, iterator, "next", line);
      },
      get return() {
        return forward(call, iterator, "return", line);
      },
      get throw() {
        return forward(call, iterator, "throw", line);
      },
    };
  };
}

/**
 * Stands in for the operand of `for await` or `yield*`, where a function pauses between the engine's calls of the
 * iterator and no compiled code can stand. Each property is read when the engine reads it, and as often.
 */
export function iterate(call: Call | undefined, iterable: unknown, line?: number): unknown {
  if (!call || iterable === null || iterable === undefined) return iterable;
  return {
    get [Symbol.asyncIterator]() {
      return open(call, iterable as Holder, Symbol.asyncIterator, line);
    },
    get [Symbol.iterator]() {
      return open(call, iterable as Holder, Symbol.iterator, line);
    },
    // Babel's helpers use these names on an engine that lacks the symbols, as Hermes lacks `Symbol.asyncIterator`.
    get "@@asyncIterator"() {
      return open(call, iterable as Holder, "@@asyncIterator", line);
    },
    get "@@iterator"() {
      return open(call, iterable as Holder, "@@iterator", line);
    },
  };
}

/** A resource that pauses the call when it is disposed of, just before an `await using` waits. */
export const pauser = (call: Call | undefined): object | undefined =>
  call && { [Symbol.dispose ?? Symbol.for("Symbol.dispose")]: () => call.pause() };
