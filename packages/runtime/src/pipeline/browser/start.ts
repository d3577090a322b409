// Until a page configures something or uses `getLogger`, its entries can only go to the console, which shows objects
// by itself. So it goes without the planner and without copies of values, which would double its logging code.
import { formatHead, printParts } from "../../appenders/browser/console";
import { getEntry } from "../../core/build";
import type { Envelope } from "../../core/envelope";
import { ALL, OFF } from "../../core/levels";
import { fillPlaceholders } from "../../values/placeholders";
import { findLevelRule } from "../level-rules";
import { tree, type Pipeline } from "../tree";

/** The arguments that the console gets as they are, after the message. */
const liveValues = /* @__PURE__ */ new WeakMap<Envelope, unknown[]>();

const isObject = (value: unknown): boolean => Object(value) === value;

function readArguments(envelope: Envelope, args: unknown[]): void {
  const live: unknown[] = [];
  function keepLive(value: unknown): unknown {
    if (!isObject(value)) return value;
    live.push(value);
    return "[Object]";
  }
  const [first] = args;
  let next = 0;
  if (typeof first === "string") {
    const filled = args.length > 1 ? fillPlaceholders(first, args, 1, keepLive) : { message: first, next: 1 };
    envelope.message = filled.message;
    next = filled.next;
  }
  liveValues.set(envelope, live.concat(args.slice(next)));
}

function print(envelope: Envelope): void {
  const entry = getEntry(envelope);
  printParts(envelope, formatHead(entry), liveValues.get(envelope) ?? [], entry);
}

const CONSOLE_ONLY: Pipeline = {
  createPlan: ({ rank, logger, isQuietByDefault }) =>
    rank <= (findLevelRule(logger) ?? (isQuietByDefault ? OFF : ALL)) ? print : undefined,
  readArguments,
};

export const getPipeline = (): Pipeline => tree.pipeline ?? CONSOLE_ONLY;
