import { chmodSync, readFileSync, realpathSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { relative } from "node:path";
import { withFile } from "../files/file-error";

export interface Replacement {
  file: string;
  /** What the file held when it was read. */
  bytes: Buffer;
  text: string;
}

const getDraft = (file: string): string => `${file}.${process.pid}.tmp`;
const attempt = (file: string, action: () => void): void => withFile("write", relative(".", file), action);

function writeDraft(file: string, content: string | Buffer): void {
  const { mode } = statSync(file);
  writeFileSync(getDraft(file), content, { mode });
  // The umask has narrowed the mode that the draft was made with.
  chmodSync(getDraft(file), mode);
}

function isUnchanged({ file, bytes }: Replacement): boolean {
  return withFile("read", relative(".", file), () => readFileSync(file)).equals(bytes);
}

function restore({ file, bytes }: Replacement): void {
  writeDraft(file, bytes);
  renameSync(getDraft(file), file);
}

/** Replaces all of the files or none. It gives false if another program has written to one since it was read. */
export function replaceFiles(given: Replacement[]): boolean {
  const all = given.map((each) => ({ ...each, file: withFile("read", each.file, () => realpathSync(each.file)) }));
  const done: Replacement[] = [];
  try {
    for (const { file, text } of all) attempt(file, () => writeDraft(file, text));
    if (!all.every(isUnchanged)) return false;
    for (const each of all) {
      attempt(each.file, () => renameSync(getDraft(each.file), each.file));
      done.push(each);
    }
    return true;
  } catch (error) {
    for (const each of done) attempt(each.file, () => restore(each));
    throw error;
  } finally {
    for (const { file } of all) rmSync(getDraft(file), { force: true });
  }
}
