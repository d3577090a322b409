/** Objects that can be visited, and that leave the collection once nothing else refers to them. */
export interface WeakCollection<Item> {
  add(item: Item): void;
  forEach(visit: (item: Item) => void): void;
}

export function createWeakCollection<Item extends object>(): WeakCollection<Item> {
  // Some engines, such as Hermes, cannot tell when an object is gone. There the items stay.
  if (typeof FinalizationRegistry === "undefined") return new Set<Item>();
  const references = new Set<WeakRef<Item>>();
  const registry = new FinalizationRegistry<WeakRef<Item>>((reference) => references.delete(reference));
  return {
    add(item) {
      const reference = new WeakRef(item);
      references.add(reference);
      registry.register(item, reference);
    },
    forEach(visit) {
      references.forEach((reference) => {
        const item = reference.deref();
        if (item) visit(item);
      });
    },
  };
}
