// Until a page configures something or uses `getLogger`, its entries can only go to the console, which shows objects
// by itself. So it goes without the planner and without copies of values, which would double its logging code.
import { formatHead, printParts } from "../../appenders/browser/console";
import { getEntry } from "../../core/build";
import type { Envelope } from "../../core/envelope";
import { ALL, OFF } from "../../core/levels";
import { findLevelRule } from "../level-rules";
import { tree, type Pipeline } from "../tree";

/** Unicode's object replacement character keeps an object's place in a message. */
const OBJECT_MARK = "\ufffc";
/** `%j` puts the mark in quotes. */
const OBJECT_PLACE = / ?"?\ufffc"? ?/;

const objectsInMessage = /* @__PURE__ */ new WeakMap<Envelope, unknown[]>();

function keepObject(value: unknown, envelope: Envelope): unknown {
  if (Object(value) !== value) return value;
  objectsInMessage.set(envelope, [...(objectsInMessage.get(envelope) ?? []), value]);
  return OBJECT_MARK;
}

function print(envelope: Envelope): void {
  const entry = getEntry(envelope);
  const objects = objectsInMessage.get(envelope) ?? [];
  const parts = formatHead(entry)
    .split(OBJECT_PLACE)
    .flatMap((text, index) => [text, objects[index]]);
  printParts(envelope, parts.concat([entry.data, entry.error]));
}

const CONSOLE_ONLY: Pipeline = {
  createPlan: ({ rank, logger, isQuietByDefault }) =>
    rank <= (findLevelRule(logger) ?? (isQuietByDefault ? OFF : ALL)) ? print : undefined,
  copyValue: keepObject,
};

export const getPipeline = (): Pipeline => tree.pipeline ?? CONSOLE_ONLY;
