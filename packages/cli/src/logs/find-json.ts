import { stripVTControlCharacters } from "node:util";
import { asFields, asText, parseObject, type Fields } from "./fields";
import { toStored } from "./layouts";

/** What a line holds, once all that other programs put around it is off. */
export interface Found {
  /** For a line without a whole JSON object: its text, without colours. */
  text: string;
  /** The JSON object as it was written. */
  fields?: Fields;
  /** The same in stored format 1, if it is in one of our layouts. */
  entry?: Fields;
  isBroken?: boolean;
}

/** How our five layouts begin. */
const ENTRY_START = /\{\s*"(?:time"\s*:\s*"|level"\s*:\s*\d|@?timestamp"\s*:\s*")/g;
/** A line in the console's readable form is an entry by itself, and the JSON at its end is only its data. */
const READABLE = /\d\d:\d\d:\d\d\.\d{3} (?:FATAL|ERROR|WARN|INFO|VERBOSE|DEBUG|SILLY) /;
/** `mlog state` prints notes and changes in these forms. Read back as entries, they would let a rule feed itself. */
const OWN_OUTPUT = /(?:^|\s)mlog: |:\d\d\.\d{3}Z .{1,1000} = /;
const MAX_TRIES = 4;

/** Journald gives a message that is not printable as a list of bytes. Collectors put the line under `log`. */
function readWrapped({ MESSAGE, log }: Fields): string | undefined {
  if (Array.isArray(MESSAGE) && !MESSAGE.some(asFields)) return Buffer.from(MESSAGE).toString();
  return asText(MESSAGE) ?? (asText(log)?.startsWith("{") ? (log as string) : undefined);
}

function findBehindPrefix(text: string): Found {
  let isBroken = false;
  ENTRY_START.lastIndex = 0;
  for (let tries = 0, start; tries < MAX_TRIES && (start = ENTRY_START.exec(text)); tries++) {
    const prefix = text.slice(0, start.index);
    if (READABLE.test(prefix) || OWN_OUTPUT.test(prefix)) break;
    const fields = parseObject(text.slice(start.index));
    const entry = fields && toStored(fields);
    if (entry) return { text, fields, entry };
    if (fields) break;
    isBroken = /"(?:message|msg)":"(?:Enter|Exit) /.test(text) || !text.includes("}", start.index);
  }
  return { text, isBroken };
}

/** Finds the JSON in a line: all of it, behind a prefix, or in a field of another program's JSON. */
export function findJson(text: string, isWrapped = false): Found {
  if (text[0] !== "{" || text[1] !== '"') {
    if (text.includes("\x1b")) text = stripVTControlCharacters(text);
    if (!/^\s*\{\s*"/.test(text)) return findBehindPrefix(text);
  }
  const fields = parseObject(text);
  if (!fields) return { text, isBroken: true };
  const entry = toStored(fields);
  const inner = entry || isWrapped ? undefined : readWrapped(fields);
  return inner === undefined ? { text, fields, entry } : findJson(inner, true);
}
