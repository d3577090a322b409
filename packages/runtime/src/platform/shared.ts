/** The number changes whenever a shared value changes its shape. Copies with another number then work by themselves. */
export const SHARED_PREFIX = "mlog.2.";

/**
 * A value that all copies of the runtime in one program share, such as its `import` and `require` builds. It lies on a
 * prototype, because after a test file Jest strips each global of its own properties while a write may be pending.
 */
export function getShared<Value>(name: string, create: () => Value): Value {
  const holders = globalThis as Record<symbol, { value: Value } | undefined>;
  const symbol = Symbol.for(SHARED_PREFIX + name);
  holders[symbol] ??= Object.create({ value: create() });
  return holders[symbol]!.value;
}
