import { findStats } from "../files/stats";
import { FollowedFile, type Bookmark } from "./followed-file";
import { ignoreMissing, listRolled, listRotated } from "./rolled";

/** Where the following of a log has got to. It is stored as JSON. */
export interface LogPosition {
  /** The files that were open, oldest first. */
  files: Bookmark[];
  /** The files that had rolled by then. */
  rolled: string[];
  /** When this was, in milliseconds since 1970. */
  time: number;
}

export function isLogPosition(value: unknown): value is LogPosition {
  const { files, rolled, time } = (value ?? {}) as LogPosition;
  const isCount = (count: number): boolean => Number.isSafeInteger(count) && count >= 0;
  const isBookmark = (mark: Bookmark | null): boolean => !!mark && [mark.offset, mark.lines, mark.size].every(isCount);
  return isCount(time) && Array.isArray(rolled) && Array.isArray(files) && files.every(isBookmark);
}

/** A file is known by its content, since a copy has another inode and a new file may get an old one. */
async function findFile(names: string[], bookmark: Bookmark): Promise<[string, FollowedFile] | undefined> {
  const sameInode = names.filter((name) => String(findStats(name)?.ino) === bookmark.inode);
  for (const name of new Set([...sameInode, ...names])) {
    const opened = await FollowedFile.open(name).catch(ignoreMissing);
    if (await opened?.resume(bookmark)) return [name, opened!];
    await opened?.close();
  }
  return undefined;
}

/** Opens the files of a position where they were left, and then those that another tool has rotated since. */
export async function* reopen(
  file: string,
  position: LogPosition,
  note: (note: string) => void,
): AsyncGenerator<FollowedFile | undefined> {
  const rotated = await listRotated(file);
  const unused = new Set([file, ...(await listRolled(file)), ...rotated.map(({ name }) => name)]);
  let isLiveKnown = false;
  for (const bookmark of position.files) {
    const found = await findFile([...unused], bookmark);
    if (!found) {
      note("was truncated, replaced or compressed since the last run. What was added to it before that is missed.");
      continue;
    }
    unused.delete(found[0]);
    isLiveKnown ||= found[0] === file;
    yield found[1];
  }
  if (isLiveKnown) return;
  for (const { name, changed } of rotated)
    if (unused.has(name) && changed > position.time) yield await FollowedFile.open(name).catch(ignoreMissing);
}
