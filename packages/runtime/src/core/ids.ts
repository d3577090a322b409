import { random, randomize } from "#platform/host";
import { getShared } from "../platform/shared";

const PREFIX_LENGTH = 8;

const ids = /* @__PURE__ */ getShared("ids", () => ({ prefix: "", count: 0 }));

export function getRandomBytes(length: number): Uint8Array {
  const bytes = new Uint8Array(length);
  try {
    return randomize(bytes);
  } catch {
    // React Native has no `crypto`. `Math.random` comes second, since it uses up a seeded program's numbers.
    return bytes.map(() => random() * 256);
  }
}

/** The prefix is random, so that processes can share a log. */
const createPrefix = (): string =>
  getRandomBytes(PREFIX_LENGTH).reduce((text, byte) => text + (byte % 36).toString(36), "") + "-";

/** The next call's number. Its text is only made for an entry that is written. */
export const countCall = (): number => ++ids.count;

/** `000` to `999`. */
let tails: string[] | undefined;
let lastThousands = 0;
let lastHead = "";

/** Joins two known texts, because turning a large number into text would be a fifth of a traced call's cost. */
function formatLargeId(id: number): string {
  const thousands = Math.floor(id / 1000);
  if (thousands !== lastThousands) {
    lastThousands = thousands;
    lastHead = [ids.prefix, thousands].join("");
  }
  tails ??= Array.from({ length: 1000 }, (_, count) => String(count).padStart(3, "0"));
  return lastHead + tails[id % 1000]!;
}

/** A prefix for this thread, a hyphen, and the call's number. */
export function formatId(id: number): string {
  ids.prefix ||= createPrefix();
  return IS_NODE && id >= 1000 ? formatLargeId(id) : ids.prefix + id;
}
