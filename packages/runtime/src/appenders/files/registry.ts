import path from "node:path";
import { getShared } from "../../platform/shared";
import { FileWriter, type User } from "./file-writer";
import { createFolderOf, getRealFolderOf } from "./folders";

const getWriters = (): Map<string, FileWriter> => getShared("fileWriters", () => new Map());

/** The one writer of a file, so that entries stay in order across appenders, configurations and copies of the runtime. */
export function openWriter(fileName: string, user: User): FileWriter {
  const file = path.resolve(fileName);
  createFolderOf(file);
  const key = path.join(getRealFolderOf(file), path.basename(file));
  const writers = getWriters();
  const writer = writers.get(key) ?? new FileWriter(file, key, () => writers.delete(key));
  writer.acquire(user);
  writers.set(key, writer);
  return writer;
}

/** Where a closed writer's late entries go: behind those of its successor, if it has one. */
export const findWriter = (closed: FileWriter): FileWriter => getWriters().get(closed.key) ?? closed;
