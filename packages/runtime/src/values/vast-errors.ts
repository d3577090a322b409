import { isProxy } from "#platform/host";

const MAX_JOINED_ITEMS = 10_000;

/** Whether making text of a value would join more items than a log call has time for. */
export function isVastList(value: unknown): boolean {
  if (!Array.isArray(value)) return false;
  const lists: unknown[][] = [value];
  let room = MAX_JOINED_ITEMS;
  for (const list of lists) {
    // A proxy cannot be measured without running its traps.
    if (isProxy(list)) return true;
    room -= list.length;
    if (room < 0) return true;
    // Items are read by descriptor, because tracing must run no getter.
    for (let index = 0; index < list.length; index++) {
      const item: unknown = Object.getOwnPropertyDescriptor(list, index)?.value;
      if (Array.isArray(item)) lists.push(item);
    }
  }
  return false;
}

/** Node makes text of an error's name and message when its stack is first read, however long that takes. */
export function hasVastHead(error: object): boolean {
  try {
    return isVastList((error as Error).message) || isVastList((error as Error).name);
  } catch {
    // A getter threw, which the copy of that field will show.
    return false;
  }
}
