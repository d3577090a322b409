// Which request this is, from headers that anyone may have written.
import type { Trace } from "../../core/facts";
import { getRandomBytes } from "../../core/ids";

/** It admits UUIDs, Base64 and the ids of load balancers, and no space, quote or control character. */
const SANE_ID = /^[\w.:;=+/@|-]{1,128}$/;
const TRACEPARENT = /^(?!ff)([\da-f]{2})-(?!0{32})([\da-f]{32})-(?!0{16})([\da-f]{16})-([\da-f]{2})(-|$)/;
const SAMPLED_FLAG = 1;

const ID_LENGTH = 16;
const IDS_PER_DRAW = 128;

let hexOfByte: string[] | undefined;
let digits = "";
let used = 0;

/** Draws the digits of many ids at a time, because each call for random bytes costs microseconds. */
function createId(): string {
  if (used === digits.length) {
    const table = (hexOfByte ??= Array.from({ length: 256 }, (_, byte) => byte.toString(16).padStart(2, "0")));
    digits = Array.from(getRandomBytes((IDS_PER_DRAW * ID_LENGTH) / 2), (byte) => table[byte]).join("");
    used = 0;
  }
  used += ID_LENGTH;
  return digits.slice(used - ID_LENGTH, used);
}

/** Reads a `traceparent` header by the rules of W3C Trace Context. */
export function parseTrace(header: unknown): Trace | undefined {
  const match = typeof header === "string" && TRACEPARENT.exec(header);
  if (!match) return undefined;
  const [, version, traceId, spanId, flags, more] = match;
  // Only later versions may have more fields.
  if (more && version === "00") return undefined;
  return { traceId: traceId!, spanId: spanId!, isSampled: (parseInt(flags!, 16) & SAMPLED_FLAG) !== 0 };
}

export const chooseId = (header: unknown, trace: Trace | undefined): string =>
  typeof header === "string" && SANE_ID.test(header) ? header : (trace?.traceId ?? createId());
