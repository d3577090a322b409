export const MAX_DEPTH = 12;
/** For the items of a list, the fields of an object, and the characters of a key. */
export const MAX_ITEMS = 1000;
/** For a message, and for all the text in one value. */
export const MAX_LENGTH = 1e6;

/** Room for the mark at the end of a text that is cut. */
const MARK_LENGTH = 20;

export const markCut = (count: number): string => `[+${count} more]`;

/** Whether a cut at this index would divide a character that takes two units, as an emoji does. */
export const isInsidePair = (text: string, index: number): boolean =>
  index > 0 && text.codePointAt(index - 1)! > 0xffff;

/** The mark fits within the limit, so cutting twice changes nothing. */
export function cutText(text: string, limit: number): string {
  if (text.length <= limit) return text;
  const end = limit - MARK_LENGTH;
  const kept = isInsidePair(text, end) ? end - 1 : end;
  return text.slice(0, kept) + markCut(text.length - kept);
}
