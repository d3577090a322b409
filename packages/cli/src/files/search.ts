import { readdirSync, type Dirent } from "node:fs";
import { join } from "node:path";
import { withFile } from "./file-error";

/** Skips dependencies and dot folders. Links to folders are not followed, since they may form a cycle. */
export function searchFolder(folder: string, isWanted: (file: string, entry: Dirent) => boolean): string[] {
  return withFile("read", folder, () => readdirSync(folder, { withFileTypes: true })).flatMap((entry) => {
    const file = join(folder, entry.name);
    if (!entry.isDirectory()) return isWanted(file, entry) ? file : [];
    return entry.name === "node_modules" || entry.name[0] === "." ? [] : searchFolder(file, isWanted);
  });
}
