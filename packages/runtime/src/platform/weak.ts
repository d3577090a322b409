/** Objects filed under keys. An object leaves once nothing else refers to it. */
export interface WeakIndex<Item> {
  add(item: Item, keys: string[]): void;
  forEach(key: string, visit: (item: Item) => void): void;
}

interface Reference<Item> {
  deref(): Item | undefined;
}

export function createWeakIndex<Item extends object>(): WeakIndex<Item> {
  const byKey = new Map<string, Set<Reference<Item>>>();
  // Some engines, such as Hermes, cannot tell when an object is gone. There the items stay.
  const registry =
    typeof FinalizationRegistry === "undefined"
      ? undefined
      : new FinalizationRegistry<() => void>((remove) => remove());

  /** This is a function of its own because a closure that `add` made would keep the item alive. */
  function file(reference: Reference<Item>, keys: string[]): () => void {
    keys.forEach((key) => byKey.set(key, (byKey.get(key) ?? new Set<Reference<Item>>()).add(reference)));
    return () =>
      keys.forEach((key) => {
        const references = byKey.get(key)!;
        references.delete(reference);
        if (!references.size) byKey.delete(key);
      });
  }

  return {
    add(item, keys) {
      const remove = file(registry ? new WeakRef(item) : { deref: () => item }, keys);
      registry?.register(item, remove);
    },
    forEach(key, visit) {
      byKey.get(key)?.forEach((reference) => {
        const item = reference.deref();
        if (item) visit(item);
      });
    },
  };
}
